import { FORMATO_1 } from "../../tables/formats/formato1";
import { listText, periodLabel } from "../../../../core/wording";
import type { Period } from "../../../../core/calendar";
import { minus, sum, ZERO, type Term } from "../../../../core/term";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { Calendar } from "../rates-and-calendar";
import type { AllSeries, DemandSeries } from "./demand-series";
import type { AreaScope } from "../accounts";

export function layOutEnergy(
  { book, data, schedule }: AreaScope,
  series: AllSeries,
  months: Calendar,
): { monthly: Block<DemandSeries, Period>; yearly: (series: DemandSeries) => Term } {
  const table = data.table(FORMATO_1);
  const byLevel = new Set(
    series.items
      .filter(({ levels }) => schedule.liquidated.some((month) => levels.has(month)))
      .map(({ area }) => area),
  );
  const billed =
    "Suma de las filas SST-SCT del Formato 1. Las filas «Otros» repiten esa energía para otros peajes y no se suman.";
  const notes = [
    ...(series.items.every(({ area }) => byLevel.has(area)) ? [] : [billed]),
    ...(byLevel.size > 0
      ? [`Áreas cuya energía viene de EnergiaMensual: ${listText([...byLevel])}.`]
      : []),
  ];
  const sheet = book.columns(
    {
      name: "Energía",
      title: `Energía registrada en ${schedule.year - 1}`,
      note: notes.join(" "),
    },
    series,
  );
  const energy = sheet.block(
    meaning("Energía entregada en el nivel", UNITS.kwh, "5.6.b"),
    schedule.liquidated,
    periodLabel,
    (one, month) => {
      const level = one.levels.get(month);
      if (byLevel.has(one.area)) return level ? book.inputs.cell(level.row, level.part) : ZERO;
      return book.inputs.total(table, one.sales.get(month) ?? [], "energy", {
        area: sheet.keyCell(one, 0),
        part: sheet.keyCell(one, 1),
        userType: sheet.keyCell(one, 2),
        period: months.period.at(month),
        tollType: "SST-SCT",
      });
    },
  );
  const yearly = sheet.column(meaning("Total del año", UNITS.kwh, "5.6.b"), (one) =>
    sum(energy.row(one)),
  );
  return { monthly: energy, yearly };
}

/** Has Control notice a row of Formato 1 that no series' total collects. */
export async function guardEnergy(
  { book, data }: AreaScope,
  totals: readonly Term[],
  pause: () => Promise<void>,
): Promise<void> {
  const table = data.table(FORMATO_1);
  const rows = table.rows.filter((row) => row.tollType === "SST-SCT");
  const reported = book.inputs.total(table, rows, "energy", { tollType: "SST-SCT" });
  book.inputs.invariants.push({
    sheet: table.sheet,
    term: minus(reported, sum(totals)),
  });
  await pause();
  // A Tipo de Peaje that is neither takes its row out of both sides above. Summing areas counts rows.
  const typed = ["SST-SCT", "Otros"].map((tollType) =>
    book.inputs.total(
      table,
      table.rows.filter((row) => row.tollType === tollType),
      "area",
      { tollType },
    ),
  );
  book.inputs.invariants.push({
    sheet: table.sheet,
    term: sum(typed),
    description: "Toda fila sigue siendo SST-SCT u Otros, y de su área",
  });
}
