import { dayOf } from "../../../../core/calendar";
import { constant, ifZero, type Term } from "../../../../core/term";
import { dayText, periodText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { COMMON_CODES } from "../../../common/finding-codes";
import { INDICES } from "../../../common/tables/indices";
import { releaseDoubt, staleness, UNADJUSTED } from "../../checks/index-doubts";
import { CONTRACT_CODES } from "../../finding-codes";
import { lastDefinitive, lastRevisedMonth, looksUnadjusted } from "../../rules/price-index";
import type { Revision } from "../../tables/contracts";
import type { ContractScope } from "../contracts-in-case";

type Month = RowOf<typeof INDICES>;

const [ADJUSTED_SERIES, UNADJUSTED_SERIES] = ["WPSFD4131", "WPUFD4131"];

function seriesOf({ data, findings, book }: ContractScope): Month[] {
  const { rows, sheet } = data.table(INDICES);
  for (const row of rows) book.inputs.watch(row, "status");
  const named = rows.filter((row) => row.series === ADJUSTED_SERIES);
  const months = new Set(named.map((row) => row.period));
  const series = [
    ...named,
    ...rows.filter((row) => row.series === null && !months.has(row.period)),
  ];
  const hasOnlyUnadjusted =
    series.length === 0 && rows.some((row) => row.series === UNADJUSTED_SERIES);
  if (hasOnlyUnadjusted || looksUnadjusted(series))
    findings.add(CONTRACT_CODES.INDICE_DUDOSO, { sheet }, UNADJUSTED);
  return series;
}

function reportMissing({ findings }: ContractScope, series: readonly Month[], row: Revision): void {
  // Tariffs are published by mid April, so this is the usual state of the series at a revision.
  const day = row.day ?? dayOf(row.year, 4, 1);
  const proposal = lastDefinitive(series, day);
  const help = proposal
    ? `Según Indices, el último definitivo al ${dayText(day)} es ${proposal.value} (${periodText(proposal.period)}). Escríbalo, o indique la «Fecha de revisión» para tomarlo de allí.`
    : `Escríbalo, o indique la «Fecha de revisión» e importe en Indices la serie ${ADJUSTED_SERIES}, con ${periodText(lastRevisedMonth(day))} ya definitivo.`;
  findings.add(
    COMMON_CODES.FALTA_INDICE,
    locate(row, "index"),
    `Falta el IPP de ${row.facility} para la revisión de ${row.year}. ${help}`,
  );
}

function fromSeries(scope: ContractScope, series: readonly Month[], row: Revision): Term {
  const { book, findings } = scope;
  book.inputs.watch(row, "index", "day");
  const month = row.day === null ? undefined : lastDefinitive(series, row.day);
  if (row.day === null || !month) {
    reportMissing(scope, series, row);
    return constant(1);
  }
  const taken = `${row.facility} toma para ${row.year} el IPP de ${periodText(month.period)}, ${month.value}.`;
  const stale = staleness(month, row.day);
  const message = [taken, stale ?? releaseDoubt(row.day)].filter(Boolean).join(" ");
  findings.add(
    stale ? CONTRACT_CODES.INDICE_DUDOSO : CONTRACT_CODES.INDICE_PROPUESTO,
    locate(row, "index"),
    message,
  );
  return book.inputs.cell(month, "value");
}

/** Gives a revision's index: the one typed, or the last definitive one of `Indices` at its date. */
export function revisionIndices(scope: ContractScope): (row: Revision) => Term {
  const { inputs } = scope.book;
  const series = seriesOf(scope);
  const known = new Map<Revision, Term>();
  const typed = (row: Revision): Term => {
    const cell = inputs.cell(row, "index");
    // A cleared index would otherwise pass for a factor of zero.
    inputs.invariants.push({ sheet: row.layout.source.name, term: ifZero(cell, 0, 1) });
    return cell;
  };
  return (row) => {
    const index =
      known.get(row) ?? (row.index === null ? fromSeries(scope, series, row) : typed(row));
    known.set(row, index);
    return index;
  };
}
