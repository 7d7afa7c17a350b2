import { dayOf, partsOf, tariffYearOfDay, type Day } from "../../../../core/calendar";
import { countText, dayText, numberText, quoted } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { locate } from "../../../../tables/location";
import { TARIFF_PERIOD_YEARS } from "../../../sst";
import { CONTRACT_CODES } from "../../finding-codes";
import type { Contract } from "../../tables/contracts";
import {
  COST_CHANGES,
  EXTRA_AMOUNTS,
  type CostChange,
  type ExtraAmount,
} from "../../tables/supplements";
import { byContract, type ContractScope } from "../contracts-in-case";
import type { ContractYear } from "./contract-years";
import { concessionEnd } from "./terms";

/** An amount with its own term, or a change of the annual cost, in one tariff year. */
export type Supplement = {
  readonly of: ContractYear;
  readonly facility: string;
  readonly label: string;
  readonly start: Day;
} & (
  | { readonly kind: "amount"; readonly row: ExtraAmount }
  | { readonly kind: "change"; readonly row: CostChange }
);

function checkStart(
  { findings }: ContractScope,
  contract: Contract,
  row: ExtraAmount | CostChange,
): void {
  const { start, end, facility } = contract;
  if (row.start === null || (row.start >= start && (end === null || row.start < end))) return;
  const message = `El ${dayText(row.start)} ${facility} no está en servicio. Corrija esta fecha o las de Contratos.`;
  findings.add("FECHAS_INCOHERENTES", locate(row, "start"), message);
}

function endOf(row: ExtraAmount | CostChange, start: Day): Day {
  if ("change" in row) return dayOf(tariffYearOfDay(start) + 1, 5, 1);
  const { year, month, dayOfMonth } = partsOf(start);
  return dayOf(year + row.years, month, dayOfMonth);
}

/** SCT and BOOT tolls take the next year's cost for every year of their horizon. */
function checkHorizon(
  scope: ContractScope,
  contract: Contract,
  row: ExtraAmount | CostChange,
): void {
  if (contract.regime === "SGT" || contract.payer === "Generación") return;
  const opening = Math.max(contract.start, dayOf(scope.year, 5, 1));
  const closing = Math.min(
    concessionEnd(contract),
    contract.regime === "BOOT" ? Infinity : dayOf(scope.year + TARIFF_PERIOD_YEARS, 5, 1),
  );
  const start = row.start ?? contract.start;
  if (![start, endOf(row, start)].some((day) => day > opening && day < closing)) return;
  const { cost } = scope.regime.words;
  const message = `El peaje de ${row.facility} repite el ${cost} de ${scope.year} en los años siguientes, pero este importe no rige por igual en todos ellos. El saldo es exacto; el peaje, aproximado hasta las próximas liquidaciones.`;
  scope.findings.add(CONTRACT_CODES.PEAJE_APROXIMADO, locate(row), message);
}

function amountsOf(
  scope: ContractScope,
  years: readonly ContractYear[],
  row: ExtraAmount,
): Supplement[] {
  const message = `${row.facility} recupera ${quoted(row.concept)} en ${countText(row.years, "año")}, además de la inversión de Contratos, que no debe incluirlo.`;
  if (years.length > 0) scope.findings.add(CONTRACT_CODES.CONDICION_PROPIA, locate(row), message);
  return years.flatMap((of): Supplement[] => {
    const start = row.start ?? of.contract.start;
    return tariffYearOfDay(start) > of.year
      ? []
      : [{ kind: "amount", row, of, facility: row.facility, label: row.concept, start }];
  });
}

function changeOf(
  scope: ContractScope,
  years: readonly ContractYear[],
  row: CostChange,
): Supplement[] {
  const { facility, start } = row;
  const { cost } = scope.regime.words;
  const year = tariffYearOfDay(start);
  const of = years.find((each) => each.year === year);
  if (!of) {
    const message = `Este cambio es del año tarifario ${year}, que no entra en la liquidación de ${scope.year} de ${facility}: no se usa. Revise su fecha.`;
    scope.findings.add(CONTRACT_CODES.REVISION_NO_USADA, locate(row, "start"), message);
    return [];
  }
  const message = `El ${cost} anual de ${facility} varía en USD ${numberText(row.change, 2)} del ${dayText(start)} al 30/04/${year + 1}. Después vale lo que digan Contratos y Revisiones: si el cambio es permanente, debe constar en ellas.`;
  scope.findings.add(CONTRACT_CODES.CONDICION_PROPIA, locate(row), message);
  return [{ kind: "change", row, of, facility, label: `Cambio del ${dayText(start)}`, start }];
}

/** The supplements of the tariff years that the liquidation needs, contract by contract. */
export function supplementsOf(scope: ContractScope, items: readonly ContractYear[]): Supplement[] {
  const [amounts, changes] = [scope.data.table(EXTRA_AMOUNTS), scope.data.table(COST_CHANGES)];
  for (const row of [...amounts.rows, ...changes.rows]) scope.book.inputs.watch(row, "start");
  const [amountRows, changeRows] = [
    byContract(scope, amounts.rows),
    byContract(scope, changes.rows),
  ];
  return scope.contracts.items.flatMap((contract) => {
    const years = items.filter((item) => item.contract === contract);
    for (const row of [...amountRows(contract), ...changeRows(contract)]) {
      checkStart(scope, contract, row);
      checkHorizon(scope, contract, row);
    }
    return [
      ...amountRows(contract).flatMap((row) => amountsOf(scope, years, row)),
      ...changeRows(contract).flatMap((row) => changeOf(scope, years, row)),
    ];
  });
}

/** The new total, typed in place of the difference, would nearly double the remuneration. */
export function checkChanges(
  { findings, regime }: ContractScope,
  supplements: readonly Supplement[],
  own: Column<ContractYear>,
): void {
  if (findings.hasErrors) return;
  for (const { kind, row, of } of supplements) {
    if (kind !== "change" || own(of).value.gte(2 * Math.abs(row.change))) continue;
    const { cost } = regime.words;
    const message = `Esta variación pasa de la mitad del ${cost} de ${row.facility}. Aquí va el ${cost} nuevo menos el que regía, no el nuevo total.`;
    findings.add(CONTRACT_CODES.CAMBIO_DUDOSO, locate(row, "change"), message);
  }
}
