import { groupByFields, indexBy } from "../../../core/grouping";
import { listText, quoted } from "../../../core/wording";
import { rowText } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import { SST_CODES } from "../finding-codes";
import { belongsToPeriod, scheduleOf, TARIFF_PERIOD_YEARS, type Schedule } from "../rules/schedule";
import { KIND_HEADER, pliegosApart } from "../rules/toll-kinds";
import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "../tables/cost-tables";
import { FORMATO_1 } from "../tables/formats/formato1";
import { areasOf, type SST_PARAMETERS } from "../tables/parameters";
import { REASSIGNED } from "../tables/reassigned-tables";
import { FIXED_TOLLS, TOLL_KINDS, TOLLS } from "../tables/toll-tables";
import {
  AREA_KEY,
  holderKey,
  holdingOf,
  ownerKey,
  ownerText,
  PART_KEY,
  type Holding,
  type SstScope,
  type SstContext,
} from "./accounts";

// Which holders and areas a case liquidates, and the doubts about them.

function allHoldings({ data }: SstContext, schedule: Schedule): Holding[] {
  const apart = new Set(pliegosApart(data.table(TOLLS).rows).map(ownerKey));
  const rows = [
    ...data.table(COSTS).rows,
    ...data.table(REASSIGNED).rows,
    ...data.table(TOLLS).rows,
    ...data.table(TARIFF_INCOMES).rows,
    ...data.table(PREVIOUS_BALANCES).rows,
    ...(schedule.isLast ? data.table(FIXED_TOLLS).rows : []),
  ].filter((row) => !apart.has(ownerKey(row)));
  const holdings = groupByFields(rows, ["area", "holder"]).map(([row]) => holdingOf(row));
  return holdings.sort((a, b) => a.area - b.area || a.holder.localeCompare(b.holder, "es"));
}

/** Costs or a balance under a code that is not liquidated would be lost. */
function checkPliegosApart({ data, book, findings }: SstContext): void {
  const { rows, layout } = data.table(TOLLS);
  if (layout && "kind" in layout.columns) for (const row of rows) book.inputs.watch(row, "kind");
  const own = [
    ...data.table(COSTS).rows,
    ...data.table(REASSIGNED).rows,
    ...data.table(TARIFF_INCOMES).rows,
    ...data.table(PREVIOUS_BALANCES).rows,
  ];
  const owners = indexBy(own, ownerKey);
  for (const row of pliegosApart(rows).filter(({ kind }) => kind !== null)) {
    const other = owners.get(ownerKey(row));
    if (!other) continue;
    owners.delete(ownerKey(row));
    const message = `${ownerText(row)} es ${row.kind} y no se liquida con los SST, pero también figura en ${rowText(other)}. Quite sus filas de esa tabla o, si es un titular, dé otro código a este pliego.`;
    findings.add(SST_CODES.PLIEGO_CONTRADICTORIO, locate(row, "kind"), message, other);
  }
}

function parameterError(
  { parameters, findings }: SstContext,
  key: keyof typeof SST_PARAMETERS,
  message: string,
): void {
  const row = parameters.rows[key];
  if (row) findings.add("PARAMETRO_INCOHERENTE", locate(row, "value"), message);
}

function chosenHoldings(context: SstContext, all: readonly Holding[]): Holding[] {
  const { holder, areas: list } = context.parameters.values;
  const ofHolder = all.filter((holding) => holder === null || holding.holder === holder);
  if (holder !== null && ofHolder.length === 0) {
    const known = listText([...new Set(all.map((holding) => holding.holder))].sort(), "o");
    parameterError(
      context,
      "holder",
      `El titular ${quoted(holder)} no figura en CMA ni en Peajes. Déjelo vacío o escriba ${known}.`,
    );
  }
  if (list === null || ofHolder.length === 0) return ofHolder;
  const areas = areasOf(list);
  for (const area of areas) {
    if (ofHolder.some((holding) => holding.area === area)) continue;
    const whose = holder === null ? "" : ` de ${holder}`;
    parameterError(
      context,
      "areas",
      `El área ${area} no tiene CMA ni peajes${whose}. Quítela de la lista o agregue sus datos.`,
    );
  }
  return ofHolder.filter((holding) => areas.includes(holding.area));
}

/** A mistyped area takes its rows out of the right one without any other sign. */
function checkAreas({ data, findings, parameters }: SstContext, all: readonly Holding[]): void {
  const sales = groupByFields(data.table(FORMATO_1).rows, ["area"]).map(([row]) => row);
  const unowned = sales
    .map((row) => row.area)
    .filter((area) => !all.some((holding) => holding.area === area));
  if (unowned.length > 0 && parameters.values.areas === null && parameters.values.holder === null) {
    const areas = listText(unowned.sort((a, b) => a - b));
    findings.add(
      SST_CODES.AREA_SIN_TITULAR,
      { sheet: data.table(FORMATO_1).sheet },
      `Hay energía de áreas sin CMA ni peajes, que no se liquidan: ${areas}.`,
    );
  }
}

/** Undefined, with an error among the findings, when the parameters leave nothing to liquidate. */
export function scopeOf(context: SstContext): SstScope | undefined {
  const { year, firstYear, areas, holder } = context.parameters.values;
  if (!belongsToPeriod(year, firstYear)) {
    const message = `La liquidación de ${year} cierra ${year - 1}, así que su Periodo Tarifario empezó entre ${year - TARIFF_PERIOD_YEARS} y ${year - 1}, no en ${firstYear}. Corrija uno de los dos años.`;
    parameterError(context, "firstYear", message);
    return undefined;
  }
  const schedule = scheduleOf(year, firstYear);
  const all = allHoldings(context, schedule);
  checkPliegosApart(context);
  checkAreas(context, all);
  const holdings = chosenHoldings(context, all);
  if (context.findings.hasErrors) return undefined;
  const accounts = {
    items: holdings.flatMap((holding) => holding.accounts),
    keys: [AREA_KEY, holderKey(holdings), PART_KEY],
  };
  return {
    ...context,
    schedule,
    exclusion: "en Parametros",
    isNarrowed: areas !== null || holder !== null,
    holdings,
    accounts,
    areas: [...new Set(holdings.map(({ area }) => area))],
  };
}

/** A code spelled two ways shows as one holder with only costs and another with only tolls. */
export function checkCompleteness({ data, findings, holdings }: SstScope): void {
  const owners = Object.entries({
    CMA: new Set([...data.table(COSTS).rows, ...data.table(REASSIGNED).rows].map(ownerKey)),
    Peajes: new Set(data.table(TOLLS).rows.map(ownerKey)),
  });
  for (const holding of holdings) {
    const lacks = owners.filter(([, keys]) => !keys.has(ownerKey(holding))).map(([table]) => table);
    if (lacks.length === 0) continue;
    const { row } = holding;
    const hasOnlyTolls = row.layout.definition === TOLLS;
    const allowance = lacks.includes("Peajes")
      ? " Es lo correcto si es un titular nuevo, que aún no tiene peaje."
      : "";
    const mark = hasOnlyTolls
      ? ` Si es un contrato SCT u otro cargo, no debe liquidarse aquí ni llevar Cargo Unitario (numeral 5.7.b): escriba ${TOLL_KINDS.contract} u ${TOLL_KINDS.charge} en la columna «${KIND_HEADER}»; agréguela si falta.`
      : "";
    const message = `${ownerText(holding)} no tiene filas en ${lacks.join(" ni en ")}, y se liquida con cero.${allowance} Revise que su código sea el mismo en todas las tablas.${mark}`;
    const remedy = hasOnlyTolls ? setCell(row, "kind") : undefined;
    findings.add(SST_CODES.TITULAR_INCOMPLETO, locate(row, "holder"), message, remedy);
  }
}
