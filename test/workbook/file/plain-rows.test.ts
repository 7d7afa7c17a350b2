import fc from "fast-check";
import { UserError } from "../../../src/core/user-error";
import { Budget } from "../../../src/workbook/file/read/budget";
import { ByteCursor } from "../../../src/workbook/file/read/byte-cursor";
import { PlainRows } from "../../../src/workbook/file/read/plain-rows";
import { SheetParser } from "../../../src/workbook/file/read/sheet-parser";
import { streamXml } from "../../../src/workbook/file/read/xml-stream";

const CONTEXT = { name: "Datos", strings: ["cero", "uno"], dateSystem: 1900 as const };
const RUNS = 600;

/** Mostly the first choices, so that whole rows of them come often. */
function mostly(usual: string[], odd: string[]): fc.Arbitrary<string> {
  return fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 20 },
    { arbitrary: fc.constantFrom(...odd), weight: 1 },
  );
}

const number = fc.oneof(
  fc.stringMatching(/^-?\d{0,10}\.?\d{0,10}$/),
  fc.constantFrom("-0", "1E-3", "+1", " 2 ", "0x1", "1.5266999999999999", "&#49;"),
);
const text = mostly(
  ["MT", "", " a ", "ñ", "Ã±", "😀", "a&amp;b", "a>b", "_x000D_", "a\r\nb", "\ufeffa", '"'],
  ["&", '<![CDATA[</row><row r="9"><c r="A9"><v>9</v></c></row>]]>', "a<!-- b -->c"],
);
const formula = mostly(
  ["", "", "<f>A1&gt;2</f>", '<f t="shared" si="0"/>', '<f t="array" ref="A1:B2">1</f>'],
  ["<f />", "<fx>1</fx>", '<f t="a" t="b"/>', '<f a="b>c">1</f>'],
);
const typeAndContent = fc.oneof(
  fc.tuple(
    mostly(["", ' t="n"'], [" t='n'", ' t=""']),
    number.map((v) => `<v>${v}</v>`),
  ),
  fc.tuple(
    fc.constant(' t="s"'),
    mostly(["<v>0</v>", "<v>1</v>"], ["<v>2</v>", "<v> 1</v>", "<v/>"]),
  ),
  fc.tuple(
    fc.constantFrom(' t="str"', ' t="b"', ' t="e"', ' t="d"'),
    text.map((v) => `<v>${v}</v>`),
  ),
  fc.tuple(
    fc.constant(' t="inlineStr"'),
    text.map((t) => `<is><t>${t}</t></is>`),
  ),
  fc.tuple(
    fc.constant(""),
    text.map((t) => `<is><t xml:space="preserve">${t}</t></is>`),
  ),
  fc.constant(["", ""]),
);
const cell = fc
  .tuple(
    mostly(
      [' r="A#"', ' r="N#"', ' r="AB#"', ' r="XFD#"'],
      ["", ' r="a#"', ' r="B7"', ' r="XFE#"'],
    ),
    mostly(["", ' s="3"', ' s="12"'], [' s=""', ' s="1" cm="1"', ' s="1" s="2"']),
    fc.boolean(),
    formula,
    typeAndContent,
  )
  .map(([address, format, typeFirst, f, [type, content]]) => {
    const start = `<c${address}${typeFirst ? type + format : format + type}`;
    return f + content ? `${start}>${f}${content}</c>` : `${start}/>`;
  });
const row = fc
  .tuple(
    mostly(
      ["", ' spans="1:14" x14ac:dyDescent="0.25"', ' ht="30" s="2"'],
      [' r="3"', " ", ' a="<"'],
    ),
    fc.array(cell, { maxLength: 4 }),
    mostly(["$&", "$&", "\n $&"], ["<!--$&-->", "<!--</row>$&-->", "<?a $&?>", "<![CDATA[$&]]>"]),
  )
  .map(([attributes, cells, wrap]) => {
    const rest = cells.length > 0 ? `>${cells.join("")}</row>` : "/>";
    return wrap.replace("$&", () => `<row r="#"${attributes}${rest}`);
  });
const worksheet = fc.array(row, { maxLength: 6 }).map((rows) => {
  const numbered = rows.map((xml, index) => xml.replaceAll('#"', `${index + 1}"`));
  return `<worksheet><sheetData>${numbered.join("")}</sheetData><row r="8"/></worksheet>`;
});
const slip = fc.option(
  fc.tuple(fc.nat(), fc.constantFrom(...Buffer.from('<>/" &01A.-\xff', "latin1"))),
  {
    freq: 2,
  },
);

async function parse(bytes: Uint8Array, pieceBytes: number, withShortcut: boolean) {
  const events: unknown[] = [];
  const parser = new SheetParser(
    {
      cell: (one) => events.push(one),
      row: (index, attributes) => events.push([index, { ...attributes, r: undefined }]),
    },
    { ...CONTEXT, budget: new Budget() },
  );
  if (!withShortcut) Object.assign(parser, { shortcut: undefined });
  const pieces = [];
  for (let at = 0; at < bytes.length; at += pieceBytes)
    pieces.push({ bytes: bytes.subarray(at, at + pieceBytes), done: 0 });
  return streamXml(pieces, parser, async () => {}).then(
    () => events,
    (error) => (error instanceof UserError ? "refused" : Promise.reject(error)),
  );
}

test("the shortcut and the XML parser read any sheet alike", async () => {
  const read = jest.spyOn(PlainRows.prototype, "read");
  const pieceBytes = fc.oneof(fc.constant(10_000), fc.integer({ min: 20, max: 400 }));
  const property = fc.asyncProperty(worksheet, slip, pieceBytes, async (xml, change, size) => {
    const bytes = Buffer.from(xml);
    if (change) bytes[change[0] % bytes.length] = change[1];
    expect(await parse(bytes, size, true)).toEqual(await parse(bytes, bytes.length, false));
  });
  await fc.assert(property, { numRuns: RUNS });
  expect(read.mock.results.filter(({ value }) => value).length).toBeGreaterThan(RUNS / 2);
  read.mockRestore();
});

test.each([
  [
    "Excel",
    '<row r="2" spans="1:14" x14ac:dyDescent="0.25"><c r="A2" s="1" t="s"><v>1</v></c></row>',
  ],
  [
    "LibreOffice",
    '<row r="2" ht="15"><c r="A2" s="1" t="str"><f aca="false">B1</f><v>uno</v></c></row>',
  ],
  [
    "a streaming library",
    '<row r="2"><c r="A2" t="inlineStr" s="1"><is><t>uno</t></is></c></row>\n',
  ],
])("a row from %s takes the shortcut", (_, xml) => {
  expect(new PlainRows(CONTEXT).read(Buffer.from(xml), 0)).toMatchObject({
    cells: [{ row: 1, column: 0, format: 1, value: "uno" }],
    end: xml.length,
  });
});

test("a decimal of up to 15 digits is exactly what Number reads, and a longer one is left to it", () => {
  const property = fc.property(fc.stringMatching(/^-?\d{1,12}\.\d{1,12}$/), (written) => {
    const cursor = Object.assign(new ByteCursor(), { bytes: Buffer.from(written) });
    const digits = written.replace(/\D/g, "").length;
    expect(cursor.decimal()).toBe(digits <= 15 ? Number(written) : NaN);
  });
  fc.assert(property, { numRuns: RUNS });
});
