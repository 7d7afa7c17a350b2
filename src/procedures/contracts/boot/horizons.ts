import { dayOf, monthsOfTariffYears, tariffYearOfDay, type Day } from "../../../core/calendar";
import {
  at,
  greatest,
  minus,
  over,
  plus,
  power,
  presentValue,
  sum,
  sumProduct,
  times,
  ZERO,
  type Series,
  type Term,
} from "../../../core/term";
import { listText, tariffYearLabel } from "../../../core/wording";
import type { Column } from "../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { locate } from "../../../tables/location";
import { addRows } from "../../../tables/remedy";
import { expectedMonthlyIncome } from "../../common/rules/costs";
import { SST_CODES } from "../../sst";
import { horizonToll, LONG_TERM_YEARS, monthlyUnitValue } from "../rules/horizons";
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

interface HorizonInputs {
  /** Those paid by demand and in service next year. */
  readonly contracts: readonly Contract[];
  readonly tollYears: readonly number[];
  readonly arrears: Column<Contract>;
  /** The next CTT with its balance, which is what an Ampliación recovers. */
  readonly pace: Column<Contract>;
}

const HORIZON_KEY = { label: "Horizonte", width: 18, of: ({ label }: Horizon) => label };

function horizonsOf(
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

function layOutYears(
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

export interface Tolls {
  /** In céntimos per kWh: the highest that a contract's open horizons ask for. */
  readonly toll: Column<Contract>;
  /** 5.7.e.iv, in USD. Zero but for a BOOT that demand pays. */
  readonly income: Column<Contract>;
}

/** What a toll and the IT bring in the next tariff year, valued on its 30 April as the CTT is. */
function nextIncome(
  { terms, costs, year }: Ledger,
  contract: Contract,
  toll: Term,
  { weights, demand }: { weights: Series; demand: Series },
): Term {
  const rates = terms.rates(contract);
  const soles = plus(
    over(times(toll, at(demand, 0), 1000), 100),
    times(costs.income(contract, year), rates.monthlyFactor),
  );
  return times(over(soles, terms.settingRate(contract)), at(weights, 0), yearGrowth(rates));
}

export function layOutTolls(
  ledger: Ledger,
  { contracts, tollYears, arrears, pace }: HorizonInputs,
): Tolls {
  const { book, terms, costs, year } = ledger;
  const items = contracts.flatMap((contract) => horizonsOf(ledger, contract, tollYears));
  const flows = layOutYears(ledger, items);
  const sheet = book.columns(
    {
      name: "Peaje",
      title: "Peaje de cada horizonte",
      note: "(Pendiente de cobro + valor presente de CTT − IT) / valor presente de la demanda; rige el mayor. El CTT y el IT futuros son los del siguiente año. Un BOOT no suma el saldo, que ya está en lo pendiente; una Ampliación lo lleva en su CTT (numeral 5.7.c).",
    },
    { items, keys: [FACILITY_KEY, HORIZON_KEY] },
  );
  const pending = sheet.column(meaning("Pendiente de cobro", UNITS.usd, "5.7.e"), ({ contract }) =>
    arrears(contract),
  );
  const net = sheet.column(meaning("CTT − IT de un año", UNITS.usd, "5.7.e"), ({ contract }) =>
    minus(
      contract.regime === "BOOT" ? costs.own(contract, year) : pace(contract),
      over(costs.income(contract, year), terms.settingRate(contract)),
    ),
  );
  const future = sheet.column(
    meaning("Valor presente de CTT − IT", UNITS.usd, "5.7.e"),
    (horizon) =>
      times(
        expectedMonthlyIncome(net(horizon), terms.rates(horizon.contract)),
        sum(flows(horizon).weights),
      ),
  );
  const demand = sheet.column(meaning("Valor presente de la demanda", MWH, "5.7.e"), (horizon) =>
    sumProduct(flows(horizon).weights, flows(horizon).demand),
  );
  const toll = sheet.column(meaning("Peaje", UNITS.exactToll, "5.7.e"), (horizon) =>
    horizonToll(
      plus(pending(horizon), future(horizon)),
      terms.settingRate(horizon.contract),
      demand(horizon),
    ),
  );
  const highest: Column<Contract> = (contract) => {
    const [first = ZERO, second] = items
      .filter((horizon) => horizon.contract === contract)
      .map(toll);
    return second ? greatest(first, second) : first;
  };
  return {
    toll: highest,
    income(contract) {
      const horizon = items.findLast((one) => one.contract === contract);
      return horizon && contract.regime === "BOOT"
        ? nextIncome(ledger, contract, highest(contract), flows(horizon))
        : ZERO;
    },
  };
}
