import { monthOf, partsOf, periodOf, periodsBetween } from "../../../core/calendar";
import { at, constant, minus, over, sum, times, ZERO, type Term } from "../../../core/term";
import { listText, periodLabel } from "../../../core/wording";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import type { RowOf } from "../../../tables/table";
import { addRows } from "../../../tables/remedy";
import { CONTRACT_CODES } from "../finding-codes";
import { capitalised } from "../rules/remuneration";
import { byContract, FACILITY_KEY } from "../sheets/contracts-in-case";
import type { Balances } from "../sheets/incomes/balances";
import type { Entry, Ledger } from "../sheets/incomes/ledger";
import type { Contract } from "../tables/contracts";
import { BOOT_HISTORY } from "../tables/toll-tables";

/** An amount due and the one collected, `months` before the new toll starts. */
interface Flow {
  readonly contract: Contract;
  readonly facility: string;
  readonly label: string;
  readonly due: Term;
  readonly collected: Term;
  readonly months: number;
}

type OwnFlow = Omit<Flow, "contract" | "facility">;

function earlierFlows(
  ledger: Ledger,
  contract: Contract,
  rows: readonly RowOf<typeof BOOT_HISTORY>[],
): OwnFlow[] {
  const { book, data, findings, year } = ledger;
  const first = partsOf(contract.start).year + 1;
  const wanted = Array.from({ length: Math.max(0, year - first) }, (_, index) => first + index);
  const missing = wanted.filter((each) => !rows.some((row) => row.year === each));
  if (missing.length > 0) {
    const message = `Faltan las liquidaciones de ${contract.facility} de ${listText(missing)}: su peaje descuenta todo lo cobrado desde la puesta en servicio. Agregue una fila por año.`;
    findings.add(
      CONTRACT_CODES.FALTA_HISTORIA,
      { sheet: data.table(BOOT_HISTORY).sheet },
      message,
      addRows(
        BOOT_HISTORY,
        missing.map((each) => ({ facility: contract.facility, year: each })),
      ),
    );
  }
  return rows
    .filter((row) => row.year < year)
    .sort((a, b) => a.year - b.year)
    .map((row) => ({
      label: `Liquidación ${row.year}`,
      due: book.inputs.cell(row, "expected"),
      collected: book.inputs.cell(row, "billed"),
      months: 12 * (year - row.year),
    }));
}

/** January to April lie between the period liquidated and the new toll. */
function interimFlows(ledger: Ledger, contract: Contract, recurring: Column<Entry>): OwnFlow[] {
  const { year, costs, service } = ledger;
  const december = at(ledger.entriesOf(contract), 11);
  const served = ledger.share(december);
  // A December that began the service billed only some of its days.
  const wholeMonth = served.value.isZero() ? ZERO : over(recurring(december), served);
  return periodsBetween(periodOf(year, 1), periodOf(year, 4)).map((month) => {
    const share = service.share.at(contract, month);
    return {
      label: `${periodLabel(month)} (estimado)`,
      due: costs.monthlyOwn(contract, month, share),
      collected: times(wholeMonth, share),
      months: 4 - monthOf(month),
    };
  });
}

/**
 * What each contract's CTT had earned and its toll had not collected, on the coming 1 May.
 * `earned` is the period's expected income without the balances of other liquidations.
 */
export function layOutArrears(
  ledger: Ledger,
  contracts: readonly Contract[],
  { billed }: Balances,
  earned: Column<Contract>,
  recurring: Column<Entry>,
): Column<Contract> {
  const { book, data, year, terms } = ledger;
  const { rows } = data.table(BOOT_HISTORY);
  for (const row of rows) book.inputs.watch(row);
  const rowsOf = byContract(ledger, rows);
  const items = contracts.flatMap((contract): Flow[] =>
    [
      ...earlierFlows(ledger, contract, rowsOf(contract)),
      {
        label: `Liquidación ${year}`,
        due: earned(contract),
        collected: billed(contract),
        months: 0,
      },
      ...interimFlows(ledger, contract, recurring),
    ].map((part) => ({ ...part, contract, facility: contract.facility })),
  );
  const sheet = book.columns(
    {
      name: "Cobrado",
      title: `Lo que correspondía y lo cobrado, al 1 de mayo de ${year}`,
      note: `Solo para un BOOT pagado por la demanda. El CTT va sin saldos, porque cada diferencia ya cuenta aquí. De enero a abril de ${year} se repite la facturación de diciembre, llevada a un mes completo; la siguiente liquidación pone la real.`,
    },
    { items, keys: [FACILITY_KEY, { label: "Periodo", width: 22, of: ({ label }) => label }] },
  );
  const due = sheet.column(meaning("Correspondía", UNITS.usd, "5.7.e"), (flow) => flow.due);
  const collected = sheet.column(meaning("Cobrado", UNITS.usd, "5.7.e"), (flow) => flow.collected);
  const months = sheet.column(meaning("Meses", UNITS.count, "5.7.e"), (flow) =>
    constant(flow.months),
  );
  const carried = sheet.column(meaning("Diferencia capitalizada", UNITS.usd, "5.7.e"), (flow) =>
    capitalised(minus(due(flow), collected(flow)), months(flow), terms.rates(flow.contract)),
  );
  return (contract) => sum(items.filter((flow) => flow.contract === contract).map(carried));
}
