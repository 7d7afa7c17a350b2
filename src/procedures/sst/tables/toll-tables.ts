import { groupByFields, keyOf } from "../../../core/grouping";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import { defineTable, type Field, type Row, type Values } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { choice, code } from "../../../tables/types/text";
import type { Part } from "../../common/rules/parts";
import { area, toll } from "../../common/tables/fields";
import { SST_CODES } from "../finding-codes";
import { holder } from "./fields";

function accumulatedToll(level: Part): Field<number, true> {
  return {
    header: level,
    aliases: [`Acumulado en ${level}`],
    unit: "ctm S/ por kWh",
    help: `Peaje acumulado en ${level}, en ctm S/ por kWh.`,
    type: toll,
    required: true,
  };
}

const tolls = { MAT: accumulatedToll("MAT"), AT: accumulatedToll("AT"), MT: accumulatedToll("MT") };

/** What a pliego charges for. All are billed; the SST's liquidation takes only the first. */
export const TOLL_KINDS = {
  holder: "SST-SCT",
  contract: "Contrato SCT",
  charge: "Otro cargo",
} as const;
export type TollKind = (typeof TOLL_KINDS)[keyof typeof TOLL_KINDS];

const TOLL_FIELDS = {
  area,
  holder,
  start: {
    header: "Vigente desde",
    aliases: ["Vigencia", "Desde"],
    help: "Primer día del pliego. Rige hasta el siguiente del mismo titular.",
    type: date,
    required: true,
  },
  ...tolls,
  kind: {
    header: "Clase de pliego",
    help: "Contrato SCT, u Otro cargo si no es ingreso de ningún titular: se facturan, pero no se liquidan con los SST. Basta en una fila del titular. Vacío: SST-SCT.",
    type: choice(Object.values(TOLL_KINDS), {
      SST: TOLL_KINDS.holder,
      Contrato: TOLL_KINDS.contract,
    }),
    required: false,
  },
  payee: {
    header: "Se transfiere a",
    help: "Código de la empresa que cobra este peaje, como la concesionaria de un contrato. Basta en una fila del titular. Vacío: el mismo Titular.",
    type: code(4),
    required: false,
    codeList: "Empresas",
  },
} as const;

/** One row speaks for all those of its holder in its area, so no two may disagree. */
function checkMarks(rows: readonly Row<typeof TOLL_FIELDS>[], findings: Findings): void {
  for (const own of groupByFields(rows, ["area", "holder"])) {
    for (const field of ["kind", "payee"] as const) {
      const [first, ...others] = own.filter((row) => row[field] !== null);
      const other = others.find((row) => row[field] !== first?.[field]);
      if (!first || !other) continue;
      const message = `La fila ${first.line} dice ${first[field]} para ${first.holder} en la misma área. Ponga lo mismo en ambas; si cambió, cierre ese código con un pliego en cero y siga con otro.`;
      findings.add(
        SST_CODES.PLIEGO_CONTRADICTORIO,
        locate(other, field),
        message,
        first,
        setCell(other, field),
      );
    }
    const paid = own.find(({ payee }) => payee !== null);
    if (!paid || !own.some(({ kind }) => kind === TOLL_KINDS.charge)) continue;
    const message = `${paid.holder} es ${TOLL_KINDS.charge}, que no se transfiere a ningún titular. Borre este código o corrija su clase.`;
    findings.add(SST_CODES.PLIEGO_CONTRADICTORIO, locate(paid, "payee"), message);
  }
}

export const TOLLS = defineTable({
  name: "Peajes",
  title: "Peajes vigentes",
  description:
    "Un pliego por fila: el peaje que rigió, con su Cargo Unitario y sus actualizaciones (numeral 5.6.b).",
  key: ["area", "holder", "start"],
  fields: TOLL_FIELDS,
  check: checkMarks,
});

export const FIXED_TOLLS = defineTable({
  name: "PeajeFijado",
  title: "Peaje fijado",
  description:
    "Peajes del nuevo Periodo Tarifario. Solo se usa en la última liquidación de un periodo (numeral 5.7.c).",
  key: ["area", "holder"],
  fields: { area, holder, ...tolls },
});

/** A row of the liquidation's `Peajes` table. */
export type TollRow = Values<typeof TOLLS.fields>;

export function pliegoKey({ area, holder, start }: TollRow): string {
  return keyOf(area, holder, start);
}
