import { UNATTENDED } from "../../src/core/task";
import { FUNCTIONS } from "../../src/functions/catalog";
import { draftOf, insertDraft } from "../../src/functions/form/draft";
import { exampleEntries } from "../../src/functions/form/entries";
import { FormulaReader } from "../../src/functions/formula-reader";
import { groupsOf, mainFunctions } from "../../src/functions/groups";
import { signatureOf } from "../../src/functions/signature";
import { MemoryWorkbook } from "../../src/workbook/file/memory-workbook";

const named = (wanted: string) => FUNCTIONS.find(({ name }) => name === wanted);
const names = (functions) => functions.map(({ name }) => name);

function book(system: 1900 | 1904 = 1900): MemoryWorkbook {
  const sheet = (name: string, cells) => ({ name, cells, columns: [], styles: [] });
  const months = ["IEM", ...Array(12).fill(1000)];
  return new MemoryWorkbook([sheet("Hoja1", [[], [0.12]]), sheet("Área 7", [months])], system);
}

const draft = (name: string, entries: string[], target = "C3", workbook = book()) =>
  draftOf(workbook, { declaration: named(name), entries, target });

test("the five main functions come first, under the names that the host has", () => {
  const others = ["IEA", "IAF", "ACTUALIZAR_IPP", "PEAJE_PONDERADO"];
  expect(names(mainFunctions(FUNCTIONS))).toEqual(["FA", ...others]);
  const long = FUNCTIONS.filter(({ name }) => name.length > 2);
  expect(names(mainFunctions(long))).toEqual(["FACTOR_ANUALIZACION", ...others]);
});

test("every function is in one group, which is its norm's unless it says otherwise", () => {
  const groups = groupsOf(FUNCTIONS);
  const titleOf = (name) => groups.find(({ functions }) => functions.includes(named(name))).title;
  expect(groups.flatMap(({ functions }) => names(functions)).sort()).toEqual(
    names(FUNCTIONS).sort(),
  );
  expect(titleOf("IMF")).toBe("Liquidar los SST y SCT");
  expect(titleOf("PLAZOS")).toBe(titleOf("ULTIMO_DIA_HABIL"));
});

test("a signature takes the host's separator", () => {
  expect(signatureOf(named("IEA"), ",")).toBe("LIQ.IEA(iem, [tasa], [regimen])");
});

test.each(names(FUNCTIONS))("the form of %s previews what its formula gives", async (name) => {
  const declaration = named(name);
  const answerOf = (formula: string) => {
    const { args } = new FormulaReader(formula, "", FUNCTIONS, () => null).firstCall();
    return declaration.call(...args.map(({ value }) => value));
  };
  const { formula, answer } = await draft(name, exampleEntries(declaration));
  expect(answer).toEqual(answerOf(formula));
  expect(answer).toEqual(answerOf(`=LIQ.${name}(${declaration.example})`));
});

test.each([
  // 0.12 × 1.12^30 / (1.12^30 − 1)
  ["FA", ["12 %", "30"], "FA(12%,30)", "0.124144"],
  ["FA", ["hoja1!$a$2", "30"], "FA($A$2,30)", "0.124144"],
  // 1000 × 0.12 / (1.12^(1/12) − 1)
  ["IEA", ["'Área 7'!P1:A1", "", "sgt"], `IEA('Área 7'!P1:A1,,"sgt")`, "12,646.50"],
  // (3 × 1 + 27 × 2) / 30
  [
    "PEAJE_PONDERADO",
    ["15/09/2018", "1/5/2018; 4/9/2018", "1; 2"],
    "PEAJE_PONDERADO(DATE(2018,9,15),{43221,43347},{1,2})",
    "1.9000",
  ],
  ["ULTIMO_DIA_HABIL", ["201903"], "ULTIMO_DIA_HABIL(201903)", "29/03/2019"],
])("%s of %j", async (name, entries, formula, shown) => {
  expect(await draft(name, entries)).toMatchObject({
    formula: `=LIQ.${formula}`,
    shown: [[shown]],
  });
});

test.each([
  ["FA", ["0,12", "30"], /^tasa: .*punto decimal/],
  ["FA", ["12", "30"], /^tasa: debe ser mayor que 0 y menor que 1/],
  ["FA", ["=A2*2", "30"], /Calcule lo demás en la hoja/],
  ["FA", ["Otra!A2", "30"], /no tiene la hoja/],
  ["IEA", ["A1:A1048576"], /pasa de 10,000 celdas/],
  ["ULTIMO_DIA_HABIL", ["03/29/2019"], /no es una fecha/],
  ["PEAJE_PONDERADO", ["201809", "1/5/2018;;4/9/2018", "1"], /falta un valor/],
])("%s of %j says why not", async (name, entries, message) => {
  await expect(draft(name, entries)).rejects.toThrow(message);
});

test("dates are not previewed four years off", async () => {
  await expect(draft("ULTIMO_DIA_HABIL", ["201903"], "C3", book(1904))).rejects.toThrow(/1904/);
});

test("it inserts with a format, and never over data or inside what it reads", async () => {
  const workbook = book();
  const insert = async (name: string, entries: string[], target: string) =>
    insertDraft(workbook, await draft(name, entries, target, workbook));
  await expect(insert("FM", [], "A2")).rejects.toThrow(/A2 no está vacía/);
  await expect(insert("PLAZOS", ["Titular", "2025"], "A1")).rejects.toThrow(/celdas con datos/);
  await expect(insert("IEA", ["A1:P1"], "'Área 7'!N1")).rejects.toThrow(/dentro de A1:P1/);
  expect(await insert("IEA", ["'Área 7'!A1:M1"], "Hoja1!B1")).toBe("B1");
  await insert("PLAZOS", ["Titular", "2025"], "D1");
  expect((await workbook.formulas("Hoja1"))[0][1]).toBe("=LIQ.IEA('Área 7'!A1:M1)");
  const { formats } = await workbook.looks("Hoja1");
  expect([formats[0][1], formats[1][4]]).toEqual(["#,##0.00", "dd/mm/yyyy"]);
  expect((await workbook.read("Hoja1", UNATTENDED))[1]).toEqual([0.12]);
});
