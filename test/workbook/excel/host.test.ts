import { useOfficeJs } from "./host/in-jsdom";

// The other tests prove something only if the host is as unforgiving as Excel.

const host = useOfficeJs();

function onSheet(work: (sheet: Excel.Worksheet) => unknown): Promise<void> {
  return Excel.run(async (context) => void work(context.workbook.worksheets.getItem("Hoja1")));
}

test("it refuses a request over 5 MB", async () => {
  const formulas = Array.from({ length: 200 }, () => ["a".repeat(30_000)]);
  await expect(
    onSheet((sheet) => (sheet.getRange("A1:A200").formulas = formulas)),
  ).rejects.toMatchObject({
    code: "RequestPayloadSizeLimitExceeded",
  });
});

test("it refuses an API later than ExcelApi 1.14", async () => {
  const work = onSheet((sheet) => sheet.getRange("A1").getDependents());
  await expect(work).rejects.toMatchObject({ code: "ApiNotFound" });
});

test.each<[string, (sheet: Excel.Worksheet) => unknown]>([
  ["method", (sheet) => sheet.getRange("A1").insert("Down")],
  ["setter", (sheet) => (sheet.position = 0)],
  ["property", (sheet) => sheet.getRange("A1").load("text")],
])("it refuses a %s that it does not model", async (_, work) => {
  await expect(onSheet(work)).rejects.toMatchObject({ code: "NotModelled" });
  expect(host().unmodelled.splice(0)).toHaveLength(1);
});

test.each<[string, unknown]>([
  ["007", 7],
  ["12%", 0.12],
  ["2018-02-01", 43132],
  ["true", true],
  ["'007", "007"],
  ["=-2^2+1&2", "52"],
  ["=ROUND(-1.005,2)", -1.01],
  ["=NPV(1,2,4)", 2],
  ['=IFERROR(1/0,"no")', "no"],
  ['=SUMIFS(C:C,B:B,"mt")', 1],
  ['=SUMIFS(C:C,C:C,">1")', 6],
  ["=SUMPRODUCT(C1:C3,2^C1:C3)", 74],
])("entering %s gives %p", async (input, expected) => {
  await onSheet((sheet) => {
    sheet.getRange("B1:C3").formulas = [
      ["MT", 1],
      [" MT", 2],
      ["AT", 4],
    ];
    sheet.getRange("A1").formulas = [[input]];
  });
  expect(host().calculator.valueAt(host().book.sheet("Hoja1"), 0, 0)).toBe(expected);
});
