import { dayOf, monthsOfTariffYears, tariffYearOfDay, type Day } from "../../../core/calendar";
import { at, over, power, presentValue, ZERO, type Series, type Term } from "../../../core/term";
import { listText, tariffYearLabel } from "../../../core/wording";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { locate } from "../../../tables/location";
import { addRows } from "../../../tables/remedy";
import { SST_CODES } from "../../sst";
import { LONG_TERM_YEARS, monthlyUnitValue } from "../rules/horizons";
import { yearGrowth } from "../rules/remuneration";
import { byContract, FACILITY_KEY } from "../sheets/contracts-in-case";
import { concessionEnd } from "../sheets/costs/terms";
import type { Ledger } from "../sheets/incomes/ledger";
import { MWH } from "../sheets/units";
import type { Contract } from "../tables/contracts";
import { BOOT_DEMAND } from "../tables/toll-tables";

/** The years whose demand pays one candidate toll. */
interface Horizon {
  readonly contract: Contract;
  readonly facility: string;
  readonly label: string;
  readonly firstYear: number;
  readonly end: Day;
}

interface HorizonYear extends Horizon {
  readonly horizon: Horizon;
  readonly year: number;
}

export const HORIZON_KEY = { label: "Horizonte", width: 18, of: ({ label }: Horizon) => label };

export function horizonsOf(
  { year, findings, book }: Ledger,
  contract: Contract,
  tollYears: readonly number[],
): Horizon[] {
  const { facility } = contract;
  if (contract.regime === "Ampliación") {
    const firstYear = at(tollYears, 0);
    return [
      {
        contract,
        facility,
        label: "Periodo Tarifario",
        firstYear,
        end: dayOf(firstYear + tollYears.length, 5, 1),
      },
    ];
  }
  book.inputs.watch(contract, "years");
  const end = concessionEnd(contract);
  const longTerm = dayOf(tariffYearOfDay(contract.start) + LONG_TERM_YEARS, 5, 1);
  const open = [
    { label: `${LONG_TERM_YEARS} años`, end: Math.min(longTerm, end) },
    { label: "Concesión", end },
  ].filter((horizon) => horizon.end > dayOf(year, 5, 1));
  if (open.length === 0)
    findings.add(
      "FECHAS_INCOHERENTES",
      locate(contract, "end"),
      `El plazo de ${facility} ya se cumplió y no queda horizonte para su peaje. Indique su «Fecha de fin».`,
    );
  return open.map((horizon) => ({ ...horizon, contract, facility, firstYear: year }));
}

function yearsOf(horizon: Horizon): HorizonYear[] {
  const count = tariffYearOfDay(horizon.end - 1) - horizon.firstYear + 1;
  return Array.from({ length: count }, (_, index) => ({
    ...horizon,
    horizon,
    year: horizon.firstYear + index,
  }));
}

function yearlyDemand(ledger: Ledger, items: readonly HorizonYear[]): Column<HorizonYear> {
  const { book, data, findings, contracts } = ledger;
  const { rows, sheet } = data.table(BOOT_DEMAND);
  for (const row of rows) book.inputs.watch(row);
  const rowsOf = byContract(ledger, rows);
  const find = ({ contract, year }: HorizonYear): (typeof rows)[number] | undefined =>
    rowsOf(contract).find((row) => row.year === year);
  for (const contract of contracts.items) {
    const missing = new Set(
      items.filter((item) => item.contract === contract && !find(item)).map(({ year }) => year),
    );
    if (missing.size > 0)
      findings.add(
        SST_CODES.FALTA_DEMANDA,
        { sheet },
        `Falta la demanda de ${contract.facility} en el año tarifario ${listText([...missing])}. Agregue una fila por año.`,
        addRows(
          BOOT_DEMAND,
          [...missing].map((year) => ({ facility: contract.facility, year })),
        ),
      );
  }
  return (item) => {
    const row = find(item);
    return row ? book.inputs.cell(row, "demand") : ZERO;
  };
}

/** Value on the coming 1 May of one unit in each month of the year that lies within the horizon. */
function weightOf({ year, terms, service }: Ledger, item: HorizonYear): Term {
  const { contract } = item;
  const rates = terms.rates(contract);
  if (item.year === year && contract.regime === "BOOT")
    return presentValue(rates.monthly, service.share.row(contract, monthsOfTariffYears(year, 1)));
  return over(
    monthlyUnitValue(item.year, item.end, rates),
    power(yearGrowth(rates), item.year - year),
  );
}

export function layOutYears(
  ledger: Ledger,
  horizons: readonly Horizon[],
): (horizon: Horizon) => { weights: Series; demand: Series } {
  const items = horizons.flatMap(yearsOf);
  const sheet = ledger.book.columns(
    {
      name: "Horizontes",
      title: "Demanda de cada horizonte",
      note: `Solo para lo que paga la demanda. La de cada año se reparte por igual entre sus meses. El factor es lo que vale, al 1 de mayo de ${ledger.year}, una unidad en cada mes de ese año dentro del horizonte.`,
    },
    {
      items,
      keys: [
        FACILITY_KEY,
        HORIZON_KEY,
        { label: "Año tarifario", width: 11, of: ({ year }) => tariffYearLabel(year) },
      ],
    },
  );
  const weight = sheet.column(
    meaning("Factor de valor presente", { ...UNITS.factor, width: 15 }, "5.7.e"),
    (item) => weightOf(ledger, item),
  );
  const yearly = yearlyDemand(ledger, items);
  const monthly = sheet.column(meaning("Demanda mensual", MWH, "5.7.e"), (item) =>
    over(yearly(item), 12),
  );
  return (horizon) => {
    const own = items.filter((item) => item.horizon === horizon);
    return { weights: own.map(weight), demand: own.map(monthly) };
  };
}
