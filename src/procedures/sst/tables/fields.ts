import { period as periodType } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, code } from "../../../tables/types/text";
import { companyField, part } from "../../common/tables/fields";

// Fields that several tables of 056-2020 share.

export const holder = {
  header: "Titular",
  aliases: ["Titular de Transmisión"],
  help: "Código del titular, igual en todas las tablas.",
  type: code(60),
  required: true,
} as const;

export const USER_TYPES = ["L", "R"] as const;
export type UserType = (typeof USER_TYPES)[number];

export const userType = {
  header: "Tipo de Usuario",
  help: "L (Libre) o R (Regulado).",
  type: choice(USER_TYPES, { Libre: "L", Regulado: "R" }),
  required: true,
} as const;

export const period = {
  header: "Periodo",
  aliases: ["Mes"],
  help: "Mes del consumo, como AAAAMM; por ejemplo, 201802.",
  type: periodType,
  required: true,
} as const;

/** `12.2` in the norm. */
export const soles = number({ digits: 12, decimals: 2 });

export const kwh = number({ digits: 12, decimals: 0 });

export const supplier = companyField(
  "Suministrador",
  "Código del Suministrador; por ejemplo, LDS.",
);

export const holderCode = companyField(
  "Titular",
  "Código del titular; por ejemplo, REP.",
  "Titular de Transmisión",
);

/** The part, as the official formats head it. */
export const level = {
  ...part,
  header: "Parte del Sistema Eléctrico Equivalente",
  aliases: ["Parte"],
  help: "Nivel de entrega: MAT, AT o MT.",
} as const;
