import { addMonths, periodsBetween } from "../../../../core/calendar";
import { at, constant, minus, sum } from "../../../../core/term";
import { periodLabel, periodText } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { VALUATION_MONTH } from "../../../common/rules/annual-income";
import { capitalised } from "../../rules/remuneration";
import { AUDITS } from "../../tables/audits";
import type { Contract } from "../../tables/contracts";
import { byContract, FACILITY_KEY } from "../contracts-in-case";
import type { Ledger } from "./ledger";

interface Audit {
  readonly contract: Contract;
  readonly facility: string;
  readonly row: RowOf<typeof AUDITS>;
}

function auditsOf(ledger: Ledger): Audit[] {
  const { data, book, findings, year, opening, contracts } = ledger;
  const { rows } = data.table(AUDITS);
  for (const row of rows) book.inputs.watch(row, "carries", "onTime");
  const due = rows.filter((row) => row.year === year);
  for (const row of due.filter(({ period }) => period >= opening)) {
    const message = `Aquí van solo los meses anteriores a ${periodText(opening)}: los demás se liquidan con los montos de Contratos. Ponga allí los definitivos y quite esta fila.`;
    findings.add("FECHAS_INCOHERENTES", locate(row, "period"), message);
  }
  const rowsOf = byContract(ledger, due);
  return contracts.items.flatMap((contract) =>
    rowsOf(contract).map((row) => ({ contract, facility: contract.facility, row })),
  );
}

/** What audits add to each contract's balance, at its valuation date (056-2020, 5.7.f). */
export function layOutAudits(ledger: Ledger): Column<Contract> {
  const { book, regime, terms, months, year } = ledger;
  const numeral = regime.numerals.audit;
  const items = auditsOf(ledger);
  const valuation = addMonths(at(months, 0), VALUATION_MONTH[regime.valuation] - 1);
  const shared = items.some(({ contract }) => (contract.demandShare ?? 1) < 1)
    ? " Las remuneraciones son las del contrato entero, y el ajuste, solo lo asignado a la demanda (numeral 4.15.c)."
    : "";
  const sheet = book.columns(
    {
      name: "Ajustes de auditoría",
      title: "Remuneración provisional frente a la auditada",
      note:
        items.length === 0
          ? `La tabla Auditorias no tiene diferencias que saldar en ${year}.`
          : `La diferencia gana la tasa mensual hasta ${periodText(valuation)} solo si el contrato lo dispone y el informe llegó en plazo (Res. 056-2020, numeral 5.7.f).${shared}`,
    },
    {
      items,
      keys: [FACILITY_KEY, { label: "Mes", width: 10, of: ({ row }) => periodLabel(row.period) }],
    },
  );
  const difference = sheet.column(
    meaning("Definitiva − provisional", UNITS.usd, numeral),
    ({ row }) => minus(book.inputs.cell(row, "audited"), book.inputs.cell(row, "provisional")),
  );
  const elapsed = sheet.column(
    meaning("Meses con intereses", { ...UNITS.count, width: 12 }, numeral),
    ({ row: { carries, onTime, period } }) =>
      constant(
        carries === "Sí" && onTime === "Sí" ? periodsBetween(period, valuation).length - 1 : 0,
      ),
  );
  const carried = sheet.column(meaning("Ajuste", UNITS.usd, numeral), (audit) =>
    capitalised(
      terms.assigned(audit.contract, difference(audit)),
      elapsed(audit),
      terms.rates(audit.contract),
    ),
  );
  return (contract) => sum(items.filter((audit) => audit.contract === contract).map(carried));
}
