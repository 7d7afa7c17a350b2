// A pattern that backtracks takes tenths of a second on each cell of Excel's longest, and a linear one
// about a millisecond. The limit lies far from both, in processor time, which a busy machine leaves alone.
import fc from "fast-check";
import { candidatesOf } from "../../../src/actions/sources";
import { validate } from "../../../src/actions/validate";
import { UNATTENDED } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import { readFile } from "../../../src/workbook/file/read-sources";
import { holds, pick } from "./support";

const LONGEST = 32_767;
const MOST_SECONDS = 2;
const COPIES = 24;

/** Where the long cell goes, as `@`. */
const FILES = {
  title: ["datos.txt", `${"@\n".repeat(COPIES)}Fecha\tVenta\n12/02/2018\t3.265`],
  download: ["TipoCambio.txt", `\tPD04640PD\t@\n${"\t@\t@\n".repeat(COPIES / 2)}12Feb18\t3.2\t3`],
  otherDownload: ["TipoCambio.txt", `\tPD04639PD\n${"\t@\n".repeat(COPIES)}12Feb18\t3.2`],
  index: ["Indices.txt", `date\tWPSFD4131\n${"@\t@\n".repeat(COPIES)}`],
  values: [
    "Tabla4.txt",
    `Empresa\tMes Reportado\tBarra\tFecha\tEnergía\n${"@\t@\t@\t@\t@\n".repeat(COPIES)}`,
  ],
  footnote: ["TipoCambio.txt", `Fecha\tVenta\n12/02/2018\t3.265\n${"@\n".repeat(COPIES)}`],
  record: ["Feriados.txt", `Fecha\tTipo\tMotivo\n${"@\t@\t@\n".repeat(COPIES)}`],
} as const;

async function secondsFor(place: string, start: string, unit: string, end: string) {
  const cell = start.padEnd(LONGEST - end.length, unit) + end;
  const [name, pattern] = FILES[place];
  const text = `sep=\t\n${pattern}`.replaceAll("@", () => `"${cell.replaceAll('"', '""')}"`);
  const before = process.cpuUsage();
  await readFile({ name, bytes: Buffer.from(text) })
    .then((sources) => validate(candidatesOf(sources), UNATTENDED))
    .catch((error) => expect(error).toBeInstanceOf(UserError));
  return process.cpuUsage(before).user / 1e6;
}

test.each([
  ["title", "", "(", "x"],
  ["title", "", "[", "x"],
  ["otherDownload", "", "SBS US$ ", "x"],
  ["values", "1", " ", "x"],
  ["values", "total area", "-", "\nx"],
  ["footnote", "", "a", "a"],
])("a long %s cell (%j, %j repeated, %j) is read at once", async (...shape) => {
  expect(await secondsFor(...shape)).toBeLessThan(MOST_SECONDS);
});

test("so is any other", () => {
  const piece = pick(..."01 .,'\"-:([)aTkÁ\u0301\n$%=#", "S/", ",000", "kW", "dd", "de ", "1:00");
  const start = pick("", "1", "(", "total area", "Tipo de cambio", "01/02/2019", "Series Id:");
  const unit = fc.string({ unit: piece, minLength: 1, maxLength: 2 });
  return holds(15, fc.tuple(pick(...Object.keys(FILES)), start, unit, piece), async (shape) => {
    expect(await secondsFor(...shape)).toBeLessThan(MOST_SECONDS);
  });
});
