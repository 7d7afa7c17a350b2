import * as LIQ from "../../../src";
import { carry, FM, IEA, KWH, round4, rowOf, sumOver } from "../sst/small-case";
import { bridgesOf, expectToClose } from "../../support/bridges";
import { run } from "../../support/cases";
import { project, reassignedCase } from "./reassigned-case";
import { annuity, table } from "./small-case";

const COST = 0.9 * (annuity(0.1, 25) * 2_000_000 + 60_000);

test("a project is an element of its area, shared by its holders", async () => {
  const { results } = await run(reassignedCase());
  // The project's own rate sets its annuity; its months are carried at the area's.
  const expected = COST * 1.05 * FM * (carry(9) / 2 + carry(10) + carry(11) + carry(12));
  expect(rowOf(results).iea).toBe(Math.round(IEA + 0.4 * expected));
  const soles = (t: number) => 0.6 * COST * (t <= 2 ? 1.05 * 3.7 : 1.1 * 3.8);
  const toll =
    (100 * sumOver(4, (t) => soles(t) / 1.12 ** t)) / sumOver(48, (m) => KWH / 1.12 ** (m / 12));
  expect(rowOf(results, "MT", 1, "NUEVO")).toMatchObject({
    iea: Math.round(0.6 * expected),
    peaje_recalculado: round4(toll),
  });
  expect(LIQ.CMA_REASIGNADO(2e6, 6e4, 0.9, 210, 200, 0.6, 25, 0.1)).toBeCloseTo(
    0.6 * 1.05 * COST,
    6,
  );
});

/** NUEVO's 60 % goes to REP, which then has all of it. */
function handedOver(day = "01/11/2022", taken = day) {
  const rows = [
    { ...project("REP", 0.4), "Fecha de Baja": day },
    { ...project("NUEVO", 0.6), "Fecha de Baja": day },
    { ...project("REP", 1), "Fecha de Alta": taken },
  ];
  return { ...reassignedCase(), Reasignados: table(rows) };
}

test("a project changes holder on a date", async () => {
  const { results, codes } = await run(handedOver());
  const [before, after] = [carry(9) / 2 + carry(10), carry(11) + carry(12)].map(
    (months) => COST * 1.05 * FM * months,
  );
  expect(rowOf(results).iea).toBe(Math.round(IEA + 0.4 * before + after));
  expect(rowOf(results, "MT", 1, "NUEVO")).toMatchObject({
    iea: Math.round(0.6 * before),
    peaje_recalculado: 0,
  });
  expect(codes.filter((code) => code.startsWith("ALICUOTAS"))).toEqual([]);
  (await bridgesOf(handedOver())).forEach(expectToClose);
});

test.each<[string, (tables) => unknown, RegExp]>([
  ["FALTA_INDICE", (tables) => tables.RevisionesReasignados.pop(), /año tarifario 2023.*SET Norte/],
  ["ALICUOTAS_INCOMPLETAS", (tables) => tables.Reasignados.pop(), /suman 40 %/],
  [
    "ALICUOTAS_EXCESIVAS",
    (tables) => (tables.Reasignados = table([project("REP", 0.5), project("NUEVO", 0.6)])),
    /suman 110 %/,
  ],
  [
    "ALICUOTAS_INCOMPLETAS",
    (tables) => Object.assign(tables, handedOver("01/11/2022", "02/11/2022")),
    /suman 0 % y no 100 % desde el 01\/11\/2022/,
  ],
  [
    "FILA_DUPLICADA",
    (tables) => Object.assign(tables, handedOver("01/11/2022", "31/10/2022")),
    /ya da la alícuota de REP/,
  ],
  [
    "DECIMALES",
    (tables) => (tables.Reasignados = table([project("REP", 0.33333), project("NUEVO", 0.66667)])),
    /33.333 %.*dos decimales/,
  ],
  ["CAMPO_CONDICIONAL", (tables) => (tables.Reasignados[2][6] = 0.8), /otro valor/],
  ["FILA_DUPLICADA", (tables) => (tables.CMA[1][3] = "set norte"), /dos veces/],
])("%s", async (code, change, message) => {
  const tables = reassignedCase();
  change(tables);
  expect((await run(tables)).findings.find((finding) => finding.code === code)?.message).toMatch(
    message,
  );
});
