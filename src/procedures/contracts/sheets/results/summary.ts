import { toNumber } from "../../../../core/decimal";
import { at, minus, round, sum } from "../../../../core/term";
import { countText, numberText, periodText, tariffYearLabel } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Meaning } from "../../../../sheets/book/meaning";
import type { Outcome } from "../../../../sheets/results";
import { locate } from "../../../../tables/location";
import { CONTRACT_CODES } from "../../finding-codes";
import type { Contract } from "../../tables/contracts";
import { FACILITY_KEY } from "../contracts-in-case";
import { layOutCrossCheck } from "./against-official";
import type { Balances } from "../incomes/balances";
import type { Ledger } from "../incomes/ledger";
import { layOutCostBridge } from "./bridge";
import { layOutContractCharts } from "./charts";
import { holdersOf } from "./holders";

/** A result, under the name that `--json` gives it. */
export interface Published {
  readonly key: string;
  readonly meaning: Meaning;
  readonly exact: Column<Contract>;
  /** Money has none. */
  readonly places?: number;
  readonly isToll?: true;
}

export function wholeDollars(
  key: string,
  label: string,
  numeral: string,
  exact: Column<Contract>,
): Published {
  return { key, meaning: meaning(label, { ...UNITS.wholeUsd, width: 13 }, numeral), exact };
}

function balanceResults({ regime, year }: Ledger, balances: Balances): Published[] {
  const { words, numerals } = regime;
  return [
    wholeDollars(words.yearly.toLowerCase(), words.yearly, numerals.expected, balances.expected),
    wholeDollars("iaf", "IAF", numerals.billed, balances.billed),
    wholeDollars("ajuste_auditoria", "Ajuste de auditoría", numerals.audit, balances.audit),
    wholeDollars("saldo", "Saldo", numerals.balance, balances.balance),
    wholeDollars("saldo_capitalizado", "Saldo capitalizado", numerals.carry, balances.carried),
    wholeDollars("saldo_de_cierre", "Saldo de cierre", numerals.balance, balances.closing),
    wholeDollars(
      `${words.cost.toLowerCase()}_siguiente`,
      `${words.cost} ${tariffYearLabel(year)}`,
      numerals.carry,
      balances.next,
    ),
  ];
}

function checkTolls({ contracts, findings }: Ledger, results: readonly Published[]): void {
  if (findings.hasErrors) return;
  for (const contract of contracts.items) {
    if (!results.some(({ isToll, exact }) => isToll && exact(contract).value.lt(0))) continue;
    const message = `El siguiente cobro de ${contract.facility} resulta negativo. Revise su facturación, su saldo incluido y su Ingreso Tarifario.`;
    findings.add(CONTRACT_CODES.PEAJE_NEGATIVO, locate(contract), message);
  }
}

function highlightsOf({ contracts, regime }: Ledger, balances: Balances): Outcome["highlights"] {
  const total = (column: Column<Contract>): string => {
    const rounded = contracts.items.map((contract) => round(column(contract), 0));
    return `USD ${numberText(toNumber(sum(rounded).value))}`;
  };
  return [
    ["Alcance", countText(contracts.items.length, "instalación", "instalaciones")],
    [regime.words.yearly, total(balances.expected)],
    ["IAF", total(balances.billed)],
    ["Saldo", total(balances.balance)],
    [`Siguiente ${regime.words.cost}`, total(balances.next)],
  ];
}

/** Writes «Resumen», where the results are rounded, and gives its figures. */
export function publish(
  ledger: Ledger,
  balances: Balances,
  tolls: readonly Published[],
  stage = "Liquidación",
): Outcome {
  const { book, contracts, regime, year, months, opening } = ledger;
  checkTolls(ledger, tolls);
  const charts = layOutContractCharts(ledger, balances, tolls);
  const checked = layOutCrossCheck(ledger, balances);
  const bridges = layOutCostBridge(ledger, balances);
  const title = `${stage} Anual ${year} de los Contratos ${regime.name}`;
  const width = Math.min(
    45,
    Math.max(12, ...contracts.items.map(({ name }) => (name?.length ?? 0) + 3)),
  );
  const sheet = book.columns(
    {
      name: "Resumen",
      title,
      note: `Periodo de Liquidación: ${periodText(opening)} a ${periodText(at(months, 11))}, según ${regime.words.source}. Los nuevos valores rigen del 1 de mayo de ${year} al 30 de abril de ${year + 1}. Un saldo positivo es a favor de la concesionaria. Solo aquí se redondea, por lo que un saldo puede diferir en 1 de la resta de sus columnas.`,
      isResult: true,
    },
    { ...contracts, keys: [FACILITY_KEY, { label: "Nombre", width, of: ({ name }) => name }] },
  );
  const columns = [...balanceResults(ledger, balances), ...tolls].map((result) => ({
    key: result.key,
    column: sheet.column(result.meaning, (one) => round(result.exact(one), result.places ?? 0)),
  }));
  const { cost } = regime.words;
  const change = (label: string, compute: Column<Contract>): Column<Contract> =>
    sheet.column(meaning(label, UNITS.wholeUsd, regime.numerals.carry), compute);
  const inForce = change(`${cost} vigente`, bridges.opening);
  change(`Variación del ${cost}`, (one) => minus(round(balances.next(one), 0), inForce(one)));
  return {
    title,
    charts,
    holders: holdersOf(
      ledger,
      balances,
      bridges,
      tolls.filter(({ isToll }) => isToll),
    ),
    results: {
      liquidacion: contracts.items.map((contract) => ({
        instalacion: contract.facility,
        ...Object.fromEntries(
          columns.map(({ key, column }) => [key, toNumber(column(contract).value)]),
        ),
      })),
      ...checked.results,
    },
    highlights: [...highlightsOf(ledger, balances), ...checked.highlights],
  };
}
