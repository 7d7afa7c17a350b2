import { sumBy, toNumber } from "../../../core/decimal";
import { groupBy, keyOf, type Group } from "../../../core/grouping";
import { periodText, solesText, listText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { cutText } from "../../../tables/sense/missing-rows";
import type { Located } from "../../../tables/table";
import { PNG_CODES } from "../finding-codes";

interface Entry extends Located {
  readonly company: string;
  readonly counterpart: string;
  readonly month: number;
  readonly transferType: string;
  readonly direction: "A" | "I";
  readonly amount: number;
}

function partiesOf({ company, counterpart, direction }: Entry): [payer: string, receiver: string] {
  return direction === "A" ? [company, counterpart] : [counterpart, company];
}

function totalOf(rows: readonly Entry[], direction: Entry["direction"]): number {
  const own = rows.filter((row) => row.direction === direction);
  return toNumber(sumBy(own, (row) => row.amount));
}

/** By month and type, so that one side may report in instalments what the other reports whole. */
function unmatched(rows: readonly Entry[]): Group<Entry>[] {
  const groups = groupBy(rows, (row) => keyOf(...partiesOf(row), row.month, row.transferType));
  return [...groups.values()].filter((group) => totalOf(group, "A") !== totalOf(group, "I"));
}

function report(groups: readonly Group<Entry>[], findings: Findings): void {
  for (const group of groups) {
    const [paid, received] = [totalOf(group, "A"), totalOf(group, "I")];
    const [first] = group;
    const [payer, receiver] = partiesOf(first);
    findings.add(
      PNG_CODES.TRANSFERENCIA_DESCUADRADA,
      locate(first, "amount"),
      `En ${periodText(first.month)}, ${payer} reporta aportes de tipo ${first.transferType} a ${receiver} por ${solesText(paid)}, y ${receiver} reporta ingresos por ${solesText(received)}. Concilie el monto, el mes y el tipo: cada saldo usa lo que reporta su empresa.`,
      group.find((row) => row.direction !== first.direction),
    );
  }
}

function toReporters(rows: readonly Entry[]): (row: Entry) => boolean {
  const reporters = new Set(rows.map((row) => row.company));
  return (row) => reporters.has(row.counterpart);
}

/** Only between companies that both report, since a distributor's own table has just its side. */
export function checkCounterparts(rows: readonly Entry[], findings: Findings): void {
  report(unmatched(rows.filter(toReporters(rows))), findings);
}

/** What `checkCounterparts` leaves out, for when the table is meant to hold every company. */
export function checkSilentCounterparts(rows: readonly Entry[], findings: Findings): void {
  const isChecked = toReporters(rows);
  const groups = unmatched(rows.filter((row) => !isChecked(row)));
  const [[first] = [], last] = [groups[0], rows.at(-1)];
  if (!first || !last || groups.length === 1) return report(groups, findings);
  const silent = [...new Set(groups.map(([row]) => row.counterpart))].sort();
  const amount = toNumber(sumBy(groups.flat(), (row) => row.amount));
  findings.add(
    PNG_CODES.TRANSFERENCIA_DESCUADRADA,
    locate(first, "amount"),
    `No hay ninguna fila de ${listText(silent, "ni")}, pero ${silent.length > 1 ? "son" : "es"} contraparte en ${groups.length} transferencias, por ${solesText(amount)}. Agregue sus filas: cada saldo usa lo que reporta su empresa. ${cutText(last.line)}`,
  );
}
