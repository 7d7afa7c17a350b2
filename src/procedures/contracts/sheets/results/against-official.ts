import { toNumber } from "../../../../core/decimal";
import { minus, round, type Term } from "../../../../core/term";
import { numberText } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { Outcome } from "../../../../sheets/results";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { CONTRACT_CODES } from "../../finding-codes";
import type { Contract } from "../../tables/contracts";
import { OFFICIAL_FIGURES } from "../../tables/official-figures";
import { byContract, FACILITY_KEY } from "../contracts-in-case";
import type { Balances } from "../incomes/balances";
import type { Ledger } from "../incomes/ledger";

const FIGURES = ["expected", "billed", "balance", "carried", "next"] as const;

/** In USD: Osinergmin adds up months that it has rounded to the cent, and results to the dollar. */
const TOLERANCE = 1;

interface Pair {
  readonly contract: Contract;
  readonly facility: string;
  readonly row: RowOf<typeof OFFICIAL_FIGURES>;
  readonly field: (typeof FIGURES)[number];
  readonly label: string;
}

type Checked = Pick<Outcome, "results" | "highlights">;

function pairsOf(ledger: Ledger): Pair[] {
  const { data, book, contracts, regime } = ledger;
  const { rows } = data.table(OFFICIAL_FIGURES);
  // A figure typed into a blank cell needs a row of its own.
  for (const row of rows) book.inputs.watch(row, ...FIGURES.filter((field) => row[field] === null));
  const labels = {
    expected: regime.words.yearly,
    billed: "IAF",
    balance: "Saldo",
    carried: "Saldo capitalizado",
    next: `Siguiente ${regime.words.cost}`,
  };
  const rowsOf = byContract(ledger, rows);
  return contracts.items.flatMap((contract) =>
    rowsOf(contract).flatMap((row) =>
      FIGURES.filter((field) => row[field] !== null).map((field) => ({
        contract,
        facility: contract.facility,
        row,
        field,
        label: labels[field],
      })),
    ),
  );
}

const amountText = ({ value }: Term): string => numberText(toNumber(value), 2);

function noteDifferences({ findings }: Ledger, apart: readonly Pair[], ours: Column<Pair>): void {
  if (findings.hasErrors) return;
  for (const pair of apart) {
    const message = `${pair.label} de ${pair.facility}: Liquida obtiene USD ${amountText(ours(pair))}, que difiere de esta cifra en más de USD ${TOLERANCE}. Revise la digitación y compare mes a mes con la hoja Mensual.`;
    findings.add(CONTRACT_CODES.DIFIERE_DE_OSINERGMIN, locate(pair.row, pair.field), message);
  }
}

/** Writes «Cotejo», when the case has figures of Osinergmin to put beside ours. */
export function layOutCrossCheck(ledger: Ledger, balances: Balances): Checked {
  const { book, regime } = ledger;
  const items = pairsOf(ledger);
  if (items.length === 0) return { results: {}, highlights: [] };
  const sheet = book.columns(
    {
      name: "Cotejo",
      title: "Liquida frente a Osinergmin",
      note: `Las cifras de Osinergmin son las de la hoja ${OFFICIAL_FIGURES.name}. Diferencia = Liquida − Osinergmin; hasta USD ${TOLERANCE} se atribuye al redondeo.`,
      isResult: true,
    },
    {
      items,
      keys: [FACILITY_KEY, { label: "Cifra", width: 22, of: ({ label }) => label }],
    },
  );
  const usd = (label: string, compute: Column<Pair>): Column<Pair> =>
    sheet.column(meaning(label, { ...UNITS.usd, width: 18 }, regime.numerals.balance), compute);
  const ours = usd("Liquida", ({ contract, field }) => round(balances[field](contract), 2));
  const theirs = usd("Osinergmin", ({ row, field }) => book.inputs.cell(row, field));
  const gap = usd("Diferencia", (pair) => round(minus(ours(pair), theirs(pair)), 2));
  const apart = items.filter((pair) => gap(pair).value.abs().gt(TOLERANCE));
  noteDifferences(ledger, apart, ours);
  return {
    results: {
      cotejo: items.map((pair) => ({
        instalacion: pair.facility,
        cifra: pair.label,
        liquida: toNumber(ours(pair).value),
        osinergmin: toNumber(theirs(pair).value),
        diferencia: toNumber(gap(pair).value),
      })),
    },
    highlights: [
      [
        `Iguales a Osinergmin (±\u00a0USD\u00a0${TOLERANCE})`,
        `${items.length - apart.length} de ${items.length} cifras`,
      ],
      ...items
        .filter(({ field }) => field === "balance")
        .flatMap((pair): [string, string][] => [
          [`${pair.facility}: saldo`, `USD ${amountText(ours(pair))}`],
          [`${pair.facility}: Osinergmin`, `USD ${amountText(theirs(pair))}`],
        ]),
    ],
  };
}
