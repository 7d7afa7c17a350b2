import { groupBy, keyOf } from "../../../core/grouping";
import { plain } from "../../../core/plain-text";
import { dayText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { defineTable, type Row, type Values } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { text } from "../../../tables/types/text";
import { exchangeRate, year, area, part } from "../../common/tables/fields";
import { tariffYear } from "../../common/tables/investment-fields";
import { ACTA_FIELDS, checkActaOrder, checkActas } from "./acta-fields";
import { holder } from "./fields";

const COST_FIELDS = {
  area,
  holder,
  part,
  element: {
    header: "Elemento",
    help: "Nombre del Elemento o del grupo de Elementos.",
    type: text(200),
    required: true,
  },
  year: {
    header: "Año tarifario",
    help: "Año en cuyo mayo empieza a regir. Vacío: todo año que no tenga su propia fila.",
    type: year,
    required: false,
    affectsResult: true,
  },
  cost: {
    header: "CMA (Soles)",
    aliases: ["Costo Medio Anual"],
    help: "Costo Medio Anual del año completo.",
    type: number(),
    required: true,
  },
  rate: {
    header: "Tipo de Cambio",
    help: "El de la fijación del CMA; para el SST, el de 2009 (3.161).",
    type: exchangeRate,
    required: true,
  },
  start: {
    header: "Fecha de Alta",
    aliases: ["Alta"],
    help: "Primer día en servicio, según su Acta. Vacío: ya operaba.",
    type: date,
    required: false,
    affectsResult: true,
  },
  end: {
    header: "Fecha de Baja",
    aliases: ["Baja"],
    help: "Primer día fuera de servicio, según su Acta. Vacío: sigue operando.",
    type: date,
    required: false,
    affectsResult: true,
  },
  ...ACTA_FIELDS,
} as const;

export type CostRow = Row<typeof COST_FIELDS>;

/** Spelling must not split an element, or its year's row would add to its general one. */
export function elementKey(row: Pick<CostRow, "area" | "holder" | "part" | "element">): string {
  return keyOf(
    row.area,
    row.holder,
    row.part,
    plain(row.element.replace(/[°º]/g, "").replace(/(\d)\D(?=\d)/g, "$1x")),
  );
}

function checkElements(rows: readonly CostRow[], findings: Findings): void {
  for (const element of groupBy(rows, elementKey).values()) {
    const [first] = element;
    if (first.start !== null && first.end !== null && first.end <= first.start) {
      const message = `La baja (${dayText(first.end)}) no es posterior al alta (${dayText(first.start)}). Corrija una de las dos.`;
      findings.add("FECHAS_INCOHERENTES", locate(first, "end"), message);
    }
    for (const row of element) {
      const differing = (["start", "end", "startActa", "endActa"] as const).find(
        (field) => row[field] !== first[field],
      );
      if (differing) {
        const message = `La fila ${first.line} da otra fecha para el mismo Elemento. Ponga las mismas fechas en todas sus filas.`;
        findings.add("FECHAS_INCOHERENTES", locate(row, differing), message);
      }
      const twin = element.find(
        (other) => other.year === row.year && other.element !== row.element,
      );
      if (twin && twin.line < row.line) {
        const message = `La fila ${twin.line} ya da el CMA de este Elemento para el mismo año. Deje una sola o distinga sus nombres.`;
        findings.add("FILA_DUPLICADA", locate(row, "element"), message);
      }
    }
  }
}

export const COSTS = defineTable({
  name: "CMA",
  title: "Costo Medio Anual",
  description: "CMA de cada Elemento, con sus altas y bajas (numerales 4.6 y 5.5).",
  key: ["area", "holder", "part", "element", "year"],
  fields: COST_FIELDS,
  checkRow(row, findings) {
    checkActas(row, findings);
    checkActaOrder(row, findings);
  },
  check: checkElements,
});

export const TARIFF_INCOMES = defineTable({
  name: "IT",
  aliases: ["Ingreso Tarifario"],
  title: "Ingreso Tarifario",
  description: "Ingreso Tarifario fijado para cada año. Sin fila, es cero (numeral 5.6.b).",
  key: ["area", "holder", "part", "year"],
  fields: {
    area,
    holder,
    part,
    year: tariffYear,
    income: {
      header: "Ingreso Tarifario (Soles)",
      aliases: ["IT"],
      help: "Monto del año completo.",
      type: number(),
      required: true,
    },
    rate: {
      header: "Tipo de Cambio",
      help: "El de la fijación que lo determinó (numeral 5.7.g).",
      type: exchangeRate,
      required: true,
    },
  },
});

export const PREVIOUS_BALANCES = defineTable({
  name: "SaldoAnterior",
  title: "Saldo anterior",
  description:
    "Saldo de Liquidación Acumulado del año anterior. Sin fila, es cero (numeral 5.7.a).",
  key: ["area", "holder", "part"],
  fields: {
    area,
    holder,
    part,
    balance: {
      header: "Saldo (USD)",
      aliases: ["Saldo acumulado", "Saldo anterior"],
      help: "Saldo acumulado al 1 de mayo del año anterior; positivo si es a favor del titular.",
      type: number(),
      required: true,
    },
  },
});

/** The row of each element that holds in a tariff year. */
export function costsIn<R extends Values<typeof COSTS.fields>>(
  rows: readonly R[],
  year: number,
): R[] {
  return [...groupBy(rows, elementKey).values()].flatMap(
    (own) => own.find((row) => row.year === year) ?? own.find((row) => row.year === null) ?? [],
  );
}
