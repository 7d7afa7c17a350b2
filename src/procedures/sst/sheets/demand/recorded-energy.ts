import type { Period } from "../../../../core/calendar";
import { indexBy, keyOf } from "../../../../core/grouping";
import { countText, listText, periodsText } from "../../../../core/wording";
import type { FieldValues } from "../../../../sheets/template";
import type { Case } from "../../../../tables/case";
import { locate } from "../../../../tables/location";
import { addRows } from "../../../../tables/remedy";
import { PARTS } from "../../../common/rules/parts";
import { SST_CODES } from "../../finding-codes";
import { DEMAND } from "../../tables/demand-tables";
import { levelEnergies, MONTHLY_ENERGY, type LevelEnergy } from "../../tables/energy-tables";
import { FORMATO_1 } from "../../tables/formats/formato1";
import type { AreaScope } from "../accounts";

// What `EnergiaMensual` gives in place of Formato 1.

/** For the months that have no row yet: one for each user type, or a total if the area gives totals. */
export function monthRows(data: Case, area: number, months: readonly Period[]): FieldValues[] {
  const own = data.table(MONTHLY_ENERGY).rows.filter((row) => row.area === area);
  const types = own.length > 0 ? [...new Set(own.map((row) => row.userType))] : ["R", "L"];
  const absent = months.filter((month) => !own.some(({ period }) => period === month));
  return types.flatMap((userType) => absent.map((period) => ({ area, period, userType })));
}

function checkRepeats({ data, findings, schedule }: AreaScope, all: readonly LevelEnergy[]): void {
  const key = (one: Omit<LevelEnergy, "row">): string =>
    keyOf(one.area, one.period, one.part, one.userType);
  const given = indexBy(data.table(DEMAND).rows, key);
  for (const one of all.filter(({ period }) => !schedule.liquidated.includes(period))) {
    const twin = given.get(key(one));
    if (!twin) continue;
    const message = `La fila ${twin.line} de Demanda ya da esta energía. Deje una sola de las dos.`;
    findings.add("FILA_DUPLICADA", locate(one.row, one.part), message, twin);
  }
}

function noteTotals({ findings }: AreaScope, used: readonly LevelEnergy[]): void {
  const totals = used.filter(({ row }) => row.userType === null);
  if (!totals[0]) return;
  findings.add(
    SST_CODES.DEMANDA_SUPUESTA,
    locate(totals[0].row, "userType"),
    `La energía sin Tipo de Usuario figura como regulada y se proyecta entera con Crecimiento. Áreas: ${listText([...new Set(totals.map(({ area }) => area))])}.`,
  );
}

/** In the liquidated year an area has one source, and Formato 1 comes first. */
export function usableLevels(scope: AreaScope, billedAreas: ReadonlySet<number>): LevelEnergy[] {
  const { book, data, findings, schedule } = scope;
  const { rows } = data.table(MONTHLY_ENERGY);
  // No formula reads a blank, so Control must notice if it is filled.
  for (const row of rows) book.inputs.watch(row, ...PARTS.filter((part) => row[part] === null));
  const all = levelEnergies(rows);
  const isDisplaced = ({ area, period }: LevelEnergy): boolean =>
    billedAreas.has(area) && schedule.liquidated.includes(period);
  const report = (unused: readonly LevelEnergy[], cause: string): void => {
    if (!unused[0]) return;
    const message = `Se dejó sin usar ${countText(unused.length, "cifra")}, desde esta, ${cause}.`;
    findings.add("FUERA_DE_PERIODO", locate(unused[0].row, unused[0].part), message);
  };
  report(all.filter(isDisplaced), "porque su área tiene ese año en el Formato 1. Deje una fuente");
  const isLater = ({ period }: LevelEnergy): boolean => period >= schedule.year * 100;
  report(
    all.filter(isLater),
    `por ser posterior a ${schedule.year - 1}. Las proyecciones van en Demanda o en DemandaLibre`,
  );
  const used = all.filter((one) => !isDisplaced(one) && !isLater(one));
  checkRepeats(scope, used);
  noteTotals(scope, used);
  return used;
}

/** Whether the user gives this area's energy by level, or is left no other way. */
export function isByLevel({ data }: AreaScope, area: number): boolean {
  const sales = data.table(FORMATO_1).rows;
  const hasRows = data.table(MONTHLY_ENERGY).rows.some((row) => row.area === area);
  return sales.length === 0 || (hasRows && !sales.some((row) => row.area === area));
}

export function reportEmptyMonths(scope: AreaScope, area: number, months: readonly Period[]): void {
  const { data, findings, exclusion } = scope;
  const rows = monthRows(data, area, months);
  findings.add(
    SST_CODES.FALTA_ENERGIA,
    { sheet: data.table(MONTHLY_ENERGY).sheet },
    `Falta la energía del área ${area} en ${periodsText(months)}. Escríbala, o excluya el área ${exclusion}.`,
    rows.length > 0 ? addRows(MONTHLY_ENERGY, rows) : undefined,
  );
}
