import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { JSDOM } from "jsdom";
import { UserError } from "../../../src/core/user-error";
import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { LISTS, STYLED } from "./samples";
import { sheetJsFile } from "./xls-samples";

const RUNS = { numRuns: 300 };
const XLSX = writeXlsx([STYLED, LISTS]);
const XLS = sheetJsFile(
  "biff8",
  Array.from({ length: 150 }, (_, row) => [row, `fila ${row}`]),
);
const PARTS = unzipSync(XLSX);
const [SHEET, STRINGS] = ["xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"];

/** Undefined for a refusal. Any other failure fails the test. */
function orRefused<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error) => (error instanceof UserError ? undefined : Promise.reject(error)));
}

/** Unlike `fc.nat`, it does not favour the ends. */
const position = (length: number) => fc.noBias(fc.nat(length - 1));

describe("a damaged file", () => {
  test.each([
    [".xlsx", XLSX],
    [".xls", XLS],
  ])("%s cut anywhere never gives part of its data", async (_, good) => {
    const whole = await readValues(good);
    for (let length = 1; length < good.length; length += 37)
      expect([undefined, whole]).toContainEqual(
        await orRefused(readValues(good.subarray(0, length))),
      );
  });

  test(".xlsx with a changed byte never gives other values", async () => {
    const whole = await readValues(XLSX);
    const property = fc.asyncProperty(position(XLSX.length), fc.nat(255), async (at, byte) => {
      expect([undefined, whole]).toContainEqual(await orRefused(readValues(XLSX.with(at, byte))));
    });
    await fc.assert(property, RUNS);
  });

  // An .xls has no checksum, so a changed value cannot be told from a true one.
  test(".xls with a changed byte is read or refused", async () => {
    const property = fc.asyncProperty(position(XLS.length), fc.nat(255), async (at, byte) => {
      const read = await orRefused(readValues(Uint8Array.from(XLS).with(at, byte)));
      expect(read?.sheets.length ?? 1).toBe(1);
    });
    await fc.assert(property, RUNS);
  });
});

describe("XML that was wrong before it was zipped", () => {
  const { DOMParser } = new JSDOM().window;

  /** A byte is changed, removed or added, or the part ends there. */
  function slipsIn(paths: string[]) {
    const bytes = fc.constantFrom(...Buffer.from("<>/=\"' &;019.-Astv\xff", "latin1"));
    return fc.constantFrom(...paths).chain((path) =>
      fc
        .tuple(
          position(PARTS[path].length),
          fc.constantFrom(0, 1, 1, 1, 1, Infinity),
          fc.array(bytes, { maxLength: 1 }),
        )
        .map(([at, removed, added]) => ({
          ...PARTS,
          [path]: Uint8Array.from([...PARTS[path]].toSpliced(at, removed, ...added)),
        })),
    );
  }

  /** The values that a strict XML parser finds; undefined if it is not well formed. */
  function strictly(parts: Record<string, Uint8Array>) {
    const [sheet, strings] = [SHEET, STRINGS].map((path) => {
      const xml = Buffer.from(parts[path]).toString().replaceAll("\ufffd", "\0");
      return new DOMParser().parseFromString(xml, "text/xml");
    });
    if ([sheet, strings].some((one) => one.documentElement.tagName === "parsererror")) return;
    const texts = [...strings.getElementsByTagName("si")].map((item) => item.textContent);
    return [...sheet.getElementsByTagName("v")].flatMap(({ parentElement, textContent }) => {
      const written = textContent.trim();
      if (!written) return [];
      if (parentElement.getAttribute("t") === "s") return [texts[Number(written)]];
      return [Number.isNaN(Number(written)) ? written : Number(written)];
    });
  }

  test("is refused, or gives the values that it holds", async () => {
    const original = strictly(PARTS);
    const property = fc.asyncProperty(slipsIn([SHEET, SHEET, STRINGS]), async (parts) => {
      const read = await orRefused(readValues(zipSync(parts, { level: 0 })));
      if (!read) return;
      const values = read.sheets[0].grid.flat().filter((value) => value !== null);
      expect(values.toSorted()).toEqual((strictly(parts) ?? original).toSorted());
    });
    await fc.assert(property, RUNS);
  });

  test("in any part never makes opening the workbook fail unexplained", async () => {
    const property = fc.asyncProperty(slipsIn(Object.keys(PARTS)), async (parts) => {
      const opened = await orRefused(readXlsx(zipSync(parts, { level: 0 })));
      expect(opened?.sheets.length ?? 2).toBe(2);
    });
    await fc.assert(property, RUNS);
  });
});
