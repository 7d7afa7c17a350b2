import { smallCase } from "../sst/small-case";
import { table } from "./small-case";

export function project(holder: string, share: number) {
  return {
    "Área de Demanda": 1,
    Titular: holder,
    Parte: "MT",
    Proyecto: "SET Norte",
    "Inversión máxima (USD)": 2_000_000,
    "COyM máximo (USD)": 60_000,
    FAXC: 0.9,
    "IPP inicial": 200,
    Plazo: 25,
    Tasa: 0.1,
    Alícuota: share,
    "Fecha de Alta": "16/09/2022",
  };
}

/** The small SST case, with a project shared by its holder and by one that has nothing else. */
export function reassignedCase(): Record<string, any[][]> {
  return {
    ...smallCase(2023, 2021),
    Reasignados: table([project("REP", 0.4), project("NUEVO", 0.6)]),
    RevisionesReasignados: [
      ["Año tarifario", "IPP", "Tipo de Cambio"],
      [2022, 210, 3.7],
      [2023, 220, 3.8],
    ],
  };
}
