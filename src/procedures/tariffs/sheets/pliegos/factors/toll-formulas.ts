import { identityOf } from "../../../tables/dated-table";
import { INDEX_WEIGHTS } from "../../../tables/fields";
import { isSameName } from "../../../../common/published-names";
import {
  BASE_INDICES,
  FOR_TOLLS,
  INDEX_NAMES,
  TOLL_FORMULAS,
} from "../../../tables/transmission-tables";
import { updateFactor } from "../../../rules/factors";
import { meaning } from "../../../../../sheets/book/meaning";
import type { Indices } from "./indices";
import { nameColumn, sourceColumn } from "../../key-columns";
import { UNKNOWN, type TariffScope } from "../tariff-year";
import type { Factor } from "./updates";
import { TARIFF_UNITS } from "../../units";

export interface TollFormulas {
  has(name: string): boolean;
  /** FA of an area, a compensated system or a CPSEE's holder. Reports one that is missing. */
  factor(name: string | number, label: string): Factor;
}

export function layOutTollFormulas(scope: TariffScope, indices: Indices): TollFormulas {
  const items = scope.track(TOLL_FORMULAS);
  const base = scope.fixed(
    BASE_INDICES,
    identityOf(FOR_TOLLS),
    "los índices iniciales de los peajes",
  );
  const sheet = scope.book.columns(
    {
      name: "Fórmulas del FA",
      title: "Coeficientes e índices iniciales del FA",
      note: "FA = a·TC/TCo + b·IPM/IPMo + c·Pcu/Pcuo + d·Pal/Palo, a cuatro decimales (Resolución 061-2017-OS/CD). Los números son Áreas de Demanda.",
    },
    {
      items,
      keys: [nameColumn("Área o sistema", items, ({ row }) => row.name), sourceColumn(items)],
    },
  );
  const weights = sheet.block(
    meaning("Coeficiente", TARIFF_UNITS.factor, "061, anexos 6 y 9"),
    INDEX_WEIGHTS,
    String,
    ({ row }, weight) => scope.value(row, weight),
  );
  const bases = sheet.block(
    meaning("Índice inicial", TARIFF_UNITS.index, "061, cuadro 6.3"),
    INDEX_NAMES,
    String,
    (_, index) => (base ? scope.value(base, index) : UNKNOWN),
  );
  return {
    has: (name) => items.some(({ row }) => isSameName(row.name, name)),
    factor(name, label) {
      const formula = scope.fixed(TOLL_FORMULAS, identityOf(name), `los coeficientes de ${label}`);
      const item = items.find(({ row }) => row === formula);
      return {
        label,
        base,
        at: (step) =>
          item ? updateFactor(weights.row(item), indices.current(step), bases.row(item)) : UNKNOWN,
      };
    },
  };
}
