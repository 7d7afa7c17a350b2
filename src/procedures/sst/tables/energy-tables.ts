import { groupBy } from "../../../core/grouping";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import {
  defineTable,
  type Field,
  type Row,
  type RowOf,
  type TableDefinition,
} from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { COMMON_CODES } from "../../common/finding-codes";
import { PARTS, type Part } from "../../common/rules/parts";
import { area, part, year } from "../../common/tables/fields";
import { GROWTH } from "./demand-tables";
import { period, userType, type UserType } from "./fields";
import { FORMATO_1 } from "./formats/formato1";

// The short ways to give demand, for a holder who has no supplier's billing.

const kwh = number({ min: 0, format: "#,##0" });

function levelEnergy(level: Part): Field<number, false> {
  return {
    header: `Energía en ${level} (kWh)`,
    help: `Entregada solo en ${level}, sin acumular. Vacío: no hay consumo en ese nivel.`,
    type: kwh,
    required: false,
    affectsResult: true,
  };
}

const MONTHLY_FIELDS = {
  area,
  period,
  userType: {
    ...userType,
    help: "L (Libre) o R (Regulado). Vacío: el total, que se proyecta como regulado.",
    required: false,
    affectsResult: true,
  },
  MAT: levelEnergy("MAT"),
  AT: levelEnergy("AT"),
  MT: levelEnergy("MT"),
} as const;

type MonthRow = Row<typeof MONTHLY_FIELDS>;

/** One filled cell of `EnergiaMensual`. */
export interface LevelEnergy {
  readonly area: number;
  readonly period: number;
  readonly part: Part;
  readonly userType: UserType;
  readonly energy: number;
  readonly row: MonthRow;
}

export function levelEnergies(rows: readonly MonthRow[]): LevelEnergy[] {
  return rows.flatMap((row) =>
    PARTS.flatMap((level) => {
      const [{ area, period }, energy] = [row, row[level]];
      return energy === null
        ? []
        : { area, period, part: level, userType: row.userType ?? "R", energy, row };
    }),
  );
}

/** A total beside its own parts would be counted twice. */
function checkTotals(rows: readonly MonthRow[], findings: Findings): void {
  for (const own of groupBy(levelEnergies(rows), (one) => one.area).values()) {
    const total = own.find(({ row }) => row.userType === null)?.row;
    const typed = own.find(({ row }) => row.userType !== null)?.row;
    if (!total || !typed) continue;
    const message = `Esta fila no tiene Tipo de Usuario y la fila ${typed.line}, de la misma área, sí. Indíquelo en todas las filas con energía, o en ninguna.`;
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(total, "userType"), message, typed);
  }
}

export const MONTHLY_ENERGY = defineTable({
  name: "EnergiaMensual",
  title: "Energía por mes y nivel",
  description:
    "Energía registrada de un área que no tiene filas en el Formato 1, sin datos de facturación (numerales 4.17.ii y 5.6.b).",
  key: ["area", "period", "userType"],
  oneOf: PARTS,
  fields: MONTHLY_FIELDS,
  check: checkTotals,
});

export const ENERGY_SUBSTITUTES = new Map<TableDefinition, TableDefinition>([
  [FORMATO_1, MONTHLY_ENERGY],
]);

export const FREE_DEMAND = defineTable({
  name: "DemandaLibre",
  title: "Demanda futura de los Usuarios Libres",
  description:
    "Por año, su energía o su crecimiento; Liquida la reparte entre los meses. Un mes que figure en Demanda prevalece (numeral 4.17.iii.b).",
  key: ["area", "year", "part"],
  oneOf: ["growth", "energy"],
  fields: {
    area,
    year: { header: "Año", help: "Año calendario.", type: year, required: true },
    part: {
      ...part,
      help: "Nivel de entrega. Vacío: todos los que no tengan su propia fila ese año.",
      required: false,
      affectsResult: true,
    },
    growth: {
      header: "Crecimiento libre",
      help: "Sobre el año anterior: 3% o 0.03. Llene esta columna o la siguiente.",
      type: GROWTH.fields.rate.type,
      required: false,
      affectsResult: true,
    },
    energy: {
      header: "Energía del año (kWh)",
      help: "De enero a diciembre. Se reparte como la del año liquidado.",
      type: kwh,
      required: false,
      affectsResult: true,
    },
  },
  checkRow(row, findings) {
    if (row.growth === null || row.energy === null) return;
    const message = "Indique el crecimiento o la energía del año, no los dos. Borre uno.";
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, "energy"), message);
  },
});

export type FreeDemandRow = RowOf<typeof FREE_DEMAND>;
