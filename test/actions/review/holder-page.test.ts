import { findingsOf } from "../../../src/actions/review/holder-findings";
import {
  chooseHolders,
  holderPages,
  holdersOf,
  joinedPages,
} from "../../../src/actions/review/holder-page";
import { UNATTENDED } from "../../../src/core/task";
import { waterfallOf } from "../../../src/sheets/bridge/waterfall";
import { reportSheet } from "../../../src/sheets/review/report";
import { reportPage } from "../../../src/sheets/review/report-page";
import { CMA, demandRows, FM, sale, smallCase } from "../../procedures/sst/small-case";
import { months } from "../../support/cases";
import { subject } from "./liquidated";

/** REP in two areas, and ISA with no pliego in the first. */
function liquidation() {
  const tables = smallCase();
  tables.CMA.push(
    [1, "ISA", "MT", "<b>Línea</b>", "", 90_000, 3, "15/06/2018", ""],
    [2, "REP", "MT", "Celda", "", CMA, 3, "", ""],
  );
  tables.Peajes.push([2, "REP", "01/03/2018", 0, 0, 0.9]);
  tables.Formato1.push(...months(201801, 12).map((month) => sale(month, { area: 2 })));
  tables.Demanda.push(...demandRows(2019, 2017, { area: 2 }));
  return subject(tables);
}

async function pagesOf(wanted: string) {
  const own = await liquidation();
  return holderPages(own, chooseHolders(await holdersOf(own), wanted), UNATTENDED);
}

test("a holder is chosen by its code or its name, however it is typed", async () => {
  const titles = async (wanted: string) => (await pagesOf(wanted)).map(({ title }) => title);
  expect(await titles("rep")).toEqual(["Ficha de REP, área 1", "Ficha de REP, área 2"]);
  expect(await titles("REP area 2")).toEqual(["Ficha de REP, área 2"]);
  await expect(titles("RPE")).rejects.toThrow("Elija ISA o REP");
});

test("each holder gets its own findings and the case's, and no other's", async () => {
  const own = await liquidation();
  const watched = ["TITULAR_INCOMPLETO", "SIN_PLIEGO", "TABLA_OPCIONAL"];
  const codes = own.outcome.holders.map((holder) => [
    holder.name,
    watched.filter((code) => findingsOf(own, holder).some((finding) => finding.code === code)),
  ]);
  expect(Object.fromEntries(codes)).toEqual({
    "ISA, área 1": ["TITULAR_INCOMPLETO", "TABLA_OPCIONAL"],
    "REP, área 1": ["TABLA_OPCIONAL"],
    "REP, área 2": ["SIN_PLIEGO", "TABLA_OPCIONAL"],
  });
});

test("the page draws the bridge and the months, and keeps a user's text as text", async () => {
  const page = reportPage(...(await pagesOf("ISA")));
  expect(page).toMatch(
    /peaje de ISA en el área 1, acumulado en MT, sube de 0.0000 a .*«Altas y bajas»/,
  );
  expect(page).toContain("&#60;b&#62;Línea");
  expect(page).toContain("15/06/2018");
  expect(page).toContain('class="waterfall"');
  expect(page).toContain('aria-label="Ingreso de cada mes (USD)"');
  expect(page).not.toMatch(/NaN|undefined|<b>/);
});

test("on a sheet, the chart is a table", async () => {
  const { cells } = reportSheet("Ficha", joinedPages(await pagesOf("REP, área 1")));
  expect(cells).toContainEqual(["Ene-2018", Math.round((CMA / 3) * FM), 90_000 / 3.2]);
});

test("a level is a bar from zero, or a mark where zero would dwarf the causes", () => {
  const bars = (from: number, change: number) =>
    waterfallOf(
      [from, change, from + change].map((value, index) => ({
        key: "",
        label: "",
        kind: index === 1 ? "cause" : "level",
        value,
      })),
    ).map(({ kind, from: start, to }) => [kind, start, to]);
  expect(bars(4, -2)).toEqual([
    ["level", 0, 1],
    ["fall", 1, 0.5],
    ["level", 0, 0.5],
  ]);
  expect(bars(100, 2)).toEqual([
    ["level", 0, 0],
    ["rise", 0, 1],
    ["level", 1, 1],
  ]);
});
