import { yearOf } from "../../../core/calendar";
import { LEGAL_RATE, ratesOf } from "../../../core/rates";
import { constant, minus, over, times, ZERO } from "../../../core/term";
import { tariffYearLabel } from "../../../core/wording";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import type { Outcome } from "../../../sheets/results";
import { locate } from "../../../tables/location";
import type { Context } from "../../declarations/procedure";
import { CONTRACT_CODES } from "../finding-codes";
import { sgtUnitToll } from "../rules/remuneration";
import { scopeOf } from "../sheets/contracts-in-case";
import { layOutBalances, type Balances } from "../sheets/incomes/balances";
import { addInvoices } from "../sheets/incomes/invoices";
import { openLedger, type Ledger } from "../sheets/incomes/ledger";
import { SGT_REGIME } from "../sheets/regime";
import { basisOf } from "../sheets/results/split";
import { publish, type Published } from "../sheets/results/summary";
import { WHOLE_SOLES } from "../sheets/units";
import { SGT_PARAMETERS } from "../tables/parameters";
import { SGT_INVOICES } from "../tables/sgt-invoices";
import { layOutAnnex } from "./annex";

const UNIT_TOLL = { name: "S//kW-mes", format: "0.000", width: 12 };

function layOutTolls(
  { parameters }: Context<typeof SGT_PARAMETERS>,
  ledger: Ledger,
  balances: Balances,
): Published[] {
  const { book, contracts, terms, costs, service, year } = ledger;
  const usesFactor = parameters.values.useMonthlyFactor !== "No";
  const usesLegalRate = usesFactor && parameters.values.useLegalRate !== "No";
  const whichFactor = usesLegalRate
    ? " El FM es el de la tasa legal, 12 %, aunque el contrato tenga otra (artículo 137 del D.S. 009-93-EM)."
    : " El FM es el de cada contrato (opción).";
  const sheet = book.columns(
    {
      name: "Peaje",
      title: `Peaje del año tarifario ${tariffYearLabel(year)}`,
      note: `Peaje = CTT × tipo de cambio de la fijación − Ingreso Tarifario. Peaje unitario = peaje ${usesFactor ? "× FM" : "/ 12 (opción)"} / máxima demanda; en un año incompleto, rige solo los meses en servicio.${usesFactor ? whichFactor : ""}`,
    },
    contracts,
  );
  const toll = sheet.column(meaning("Peaje", UNITS.soles, "5.6.f"), (one) =>
    minus(times(balances.next(one), terms.settingRate(one)), costs.income(one, year)),
  );
  const demand = sheet.column(
    meaning("Máxima demanda", { ...UNITS.kwh, name: "kW" }, "5.6.f"),
    () => book.inputs.parameter(parameters, "maximumDemand") ?? ZERO,
  );
  const legal = ratesOf(constant(LEGAL_RATE));
  const factor = usesLegalRate
    ? sheet.column(meaning("FM de la tasa legal", UNITS.factor, "5.6.f"), () => legal.monthlyFactor)
    : undefined;
  const unit = sheet.column(
    meaning("Peaje unitario", { ...UNIT_TOLL, format: "0.000000" }, "5.6.f"),
    (one) => {
      if (!service.serves(one, year)) return ZERO;
      const pace = over(toll(one), service.fraction.at(one, year));
      if (factor) return sgtUnitToll(pace, demand(one), { ...legal, monthlyFactor: factor(one) });
      // Plain arithmetic in both kinds of formula, as stored workbooks with this reading have it.
      return usesFactor
        ? over(times(pace, terms.rates(one).monthlyFactor), demand(one))
        : sgtUnitToll(pace, demand(one));
    },
  );
  return [
    { key: "peaje_soles", meaning: meaning("Peaje", WHOLE_SOLES, "5.6.f"), exact: toll },
    {
      key: "peaje_unitario",
      meaning: meaning("Peaje unitario", UNIT_TOLL, "5.6.f"),
      exact: unit,
      places: 3,
      isToll: true,
    },
  ];
}

/** The first liquidation that Resolución 055-2020 governed. */
const REPLACED_FROM = 2021;

function noteReplacedNorm({ parameters, findings }: Context<typeof SGT_PARAMETERS>): void {
  const { rows, values } = parameters;
  if (!rows.year || values.year < REPLACED_FROM) return;
  const message = `Esta liquidación de ${values.year} sigue el proyecto de procedimiento del SGT de 2010, y no la Res. 055-2020-OS/CD, que lo reemplazó. Coteje el periodo y las reglas con esa resolución antes de presentarla.`;
  findings.add(CONTRACT_CODES.NORMA_REEMPLAZADA, locate(rows.year, "value"), message);
}

export async function calculateSgt(
  context: Context<typeof SGT_PARAMETERS>,
): Promise<Outcome | undefined> {
  const { book, data, parameters, task } = context;
  const { stage, company, year } = parameters.values;
  book.inputs.watchParameters(parameters, ["settingRate", "maximumDemand"]);
  const scope = scopeOf(context, SGT_REGIME);
  if (!scope) return undefined;
  noteReplacedNorm(context);
  await task.step("Calculando la liquidación");
  const ledger = openLedger(scope, "IMF = peaje e Ingreso Tarifario facturados / tipo de cambio.");
  const invoiced = addInvoices(ledger, {
    ...data.table(SGT_INVOICES),
    concepts: { PSGT: "Peaje", "IT-SGT": "Ingreso Tarifario" },
    repeatsNotes: parameters.values.repeatNotes === "Sí",
    mayProject: ({ month }) => stage === "Preliquidación" && yearOf(month) === year,
  });
  const balances = layOutBalances(ledger, invoiced.billed);
  const tolls = layOutTolls(context, ledger, balances);
  layOutAnnex(ledger, invoiced, company);
  const outcome = publish(ledger, balances, tolls, stage ?? undefined);
  return { ...outcome, basis: basisOf(ledger, balances, invoiced) };
}
