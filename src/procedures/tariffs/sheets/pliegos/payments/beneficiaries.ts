import { tariffYearOf, firstDayAfter } from "../../../../../core/calendar";
import { sumBy } from "../../../../../core/decimal";
import { sum, type Term } from "../../../../../core/term";
import { numberText, periodLabel, periodText, quoted } from "../../../../../core/wording";
import type { Column } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Unit } from "../../../../../sheets/book/meaning";
import { locate } from "../../../../../tables/location";
import type { RowOf } from "../../../../../tables/table";
import { isSameName } from "../../../../common/published-names";
import { TARIFF_CODES } from "../../../finding-codes";
import { beneficiaryAmount, leftOf } from "../../../rules/payments";
import type { DatedRowOf } from "../../../tables/dated-table";
import { CHARGE_AMOUNTS } from "../../../tables/payment-tables";
import { BENEFICIARIES } from "../../../tables/stated-tables";
import { nameColumn } from "../../key-columns";
import { TARIFF_UNITS } from "../../units";
import { figure, type ResultRow } from "../results/result-values";
import type { TariffScope } from "../tariff-year";

const NUMERAL = "cuadro 3, notas 3 y 4";
/** Wide enough for the numeral. */
const SOLES = { ...UNITS.soles, width: 21 };

type Amount = RowOf<typeof CHARGE_AMOUNTS>;
type Beneficiary = DatedRowOf<typeof BENEFICIARIES>;

interface Part {
  readonly amount: Amount;
  readonly beneficiary: Beneficiary;
}

interface Split {
  readonly amount: Amount;
  readonly parts: readonly Part[];
}

type Item = Part | Split;

/** Those in force when the month ends. */
function beneficiariesOf(scope: TariffScope, amount: Amount): Beneficiary[] {
  const { charge, period } = amount;
  const day = firstDayAfter(period) - 1;
  const all = scope.tariffs.inForce(BENEFICIARIES, day);
  const own = all.filter((row) => isSameName(row.charge, charge));
  const total = sumBy(own, ({ share }) => share);
  if (all.length === 0) scope.lacks(BENEFICIARIES, "los beneficiarios", day);
  else if (own.length === 0) {
    const known = all.map((row) => row.charge);
    scope.unknownName(
      amount,
      "charge",
      charge,
      known,
      `un cargo con filas en ${BENEFICIARIES.name}`,
    );
  } else if (!total.eq(1)) {
    const message = `Las proporciones de ${quoted(charge)} suman ${numberText(total.times(100).toNumber(), 2)}\u00a0% en ${periodText(period)}. Deben sumar 100\u00a0%: corríjalas en ${BENEFICIARIES.name}, y dé cero a la empresa que ya no recibe.`;
    scope.report(TARIFF_CODES.TARIFA_DESCUADRADA, locate(amount), message);
  }
  return own;
}

export function layOutBeneficiaries(scope: TariffScope): ResultRow[] {
  const splits = scope
    .ofThisYear(CHARGE_AMOUNTS, ({ period }) => tariffYearOf(period))
    .map((amount): Split => ({
      amount,
      parts: beneficiariesOf(scope, amount).map((beneficiary) => ({ amount, beneficiary })),
    }));
  if (splits.length === 0) return [];
  const items: Item[] = splits.flatMap((split) => [...split.parts, split]);
  const sheet = scope.book.columns(
    {
      name: "Reparto de los cargos",
      title: "Montos de cada beneficiario de los cargos del PCSPT",
      note: `Monto del cargo × proporción vigente al cierre del mes, al céntimo. El monto se toma de la hoja ${CHARGE_AMOUNTS.name}: la resolución no dice cómo calcularlo. Los céntimos que deja el redondeo se muestran y no se asignan.`,
      isResult: true,
    },
    {
      items,
      isTotal: (item) => "parts" in item,
      keys: [
        nameColumn("Cargo", items, ({ amount }) => amount.charge),
        { label: "Mes", width: 12, of: ({ amount }) => periodLabel(amount.period) },
        nameColumn("Empresa", items, (item) =>
          "parts" in item ? "TOTAL" : item.beneficiary.company,
        ),
      ],
    },
  );
  const column = (label: string, unit: Unit, compute: (part: Part) => Term): Column<Item> =>
    sheet.column(meaning(label, unit, NUMERAL), (item, above) =>
      "parts" in item ? sum(item.parts.map(above)) : compute(item),
    );
  const share = column("Proporción", TARIFF_UNITS.change, ({ beneficiary }) =>
    scope.value(beneficiary, "share"),
  );
  const paid = column("Monto que recibe", SOLES, (part) =>
    beneficiaryAmount(scope.value(part.amount, "amount"), share(part)),
  );
  sheet.column(meaning("Sin repartir", SOLES, NUMERAL), (item) =>
    "parts" in item ? leftOf(scope.value(item.amount, "amount"), paid(item)) : undefined,
  );
  return splits.flatMap(({ amount, parts }) =>
    parts.map((part) => ({
      cargo: amount.charge,
      periodo: String(amount.period),
      empresa: part.beneficiary.company,
      monto: figure(paid(part)),
    })),
  );
}
