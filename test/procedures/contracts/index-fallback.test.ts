import { audit } from "../../../src/actions/review/audit";
import { UNATTENDED } from "../../../src/core/task";
import { liquidated } from "../../actions/review/liquidated";
import { months, run } from "../../support/cases";
import { formulasOf } from "../../support/sheets";
import { COST, revision, sgtCase, table } from "./small-case";

/** Only a downloaded series can hold such an index: a typed one must lie between 100 and 1000. */
const indexedAt = (index: number) => ({
  ...sgtCase(),
  Revisiones: table(
    [2017, 2018, 2019].map((year) =>
      revision(year, { IPP: "", "Fecha de revisión": `25/04/${year}` }),
    ),
  ),
  Indices: [["Periodo", "Índice"], ...months(201609, 36).map((month) => [month, index])],
});

async function indexingFormulas(index: number) {
  const { workbook } = await liquidated(indexedAt(index), "liq");
  expect((await audit(workbook, UNATTENDED)).findings).toEqual([]);
  return formulasOf(workbook.sheets()).filter((one) =>
    /ACTUALIZAR_IPP|\*ROUND\(\S+\/\S+,/.test(one),
  );
}

test("an index factor that ACTUALIZAR_IPP refuses is written as a plain formula, and questioned", async () => {
  const [usual, refused] = [await indexingFormulas(220), await indexingFormulas(2.6)];
  // The investment and the COyM, in three tariff years.
  expect(usual.map((one) => one.includes("ACTUALIZAR_IPP"))).toEqual(Array(6).fill(true));
  expect(refused.map((one) => one.includes("ACTUALIZAR_IPP"))).toEqual(Array(6).fill(false));
  const { results, doubts, findings } = await run(indexedAt(2.6));
  expect(results.liquidacion[0].iae).toBe(Math.round((COST * 2.6) / 200));
  expect([...doubts, ...findings].filter(({ sheet }) => sheet === "Indices")).not.toEqual([]);
});
