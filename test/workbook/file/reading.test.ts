import { unzipSync, zipSync } from "fflate";
import { Cancelled } from "../../../src/core/task";
import { area } from "../../../src/sheets/sheet-data";
import { NO_RESULT, type CellValue } from "../../../src/tables/cells";
import { readValues } from "../../../src/workbook/file/read-values";
import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { MAIN, part, sheet, withParts, withRow, withSheetXml } from "./samples";

const SHEET = "xl/worksheets/sheet1.xml";
const gridOf = async (bytes: Uint8Array) => (await readValues(bytes)).sheets[0]?.grid;

describe("values as other programs store them", () => {
  test.each<[string, CellValue]>([
    ['<c t="inlineStr"><is><t> a&#x1F600;&#241;&amp;lt;</t></is></c>', " a😀ñ&lt;"],
    [
      '<c t="inlineStr"><is>\n<r><rPr><b/></rPr><t>M</t></r> <r><t>T</t></r><rPh><t>x</t></rPh></is></c>',
      "MT",
    ],
    ['<c t="str"><v><![CDATA[a&amp;<b>]]></v></c>', "a&amp;<b>"],
    ['<c t="str"><v>a\r\nb_x000D_</v></c>', "a\nb\r"],
    ["<c t='n'>\n <v> 1.5E-3 </v>\n</c>", 0.0015],
    ["<c><v>1,5</v></c>", "1,5"],
    ["<c><v>0x10</v></c>", "0x10"],
    ['<c t="b"><v>sí</v></c>', "sí"],
    ['<c r="A1" t="inlineStr"><is><t>\ufeffa</t></is></c>', "\ufeffa"],
    ['<c t="b"><v>true</v></c>', true],
    ['<c t="e"><v>#N/A</v></c>', { error: "#N/A" }],
    ['<c t="d"><v>2018-02-01</v></c>', 43132],
    ['<c t="d"><v>2018-02-01T18:00:00.000Z</v></c>', 43132.75],
    ['<c t="d"><v>1900-02-28T00:00:00</v></c>', 59],
    ['<c t="d"><v>06:00:00</v></c>', 0.25],
    ['<c t="d"><v>2018-02-30</v></c>', "2018-02-30"],
    ["<c><f>1+1</f></c>", NO_RESULT],
    ["<c><f>1+1</f><v/></c>", NO_RESULT],
    ['<c><f t="shared" si="0"/></c>', NO_RESULT],
    ['<c t="str"><f>""</f><v></v></c>', ""],
  ])("%j is %j", async (xml, value) => {
    expect(await gridOf(withRow(xml))).toEqual([[value]]);
  });

  test("an ISO date counts in the workbook's own system", async () => {
    const workbook = part(writeXlsx([sheet("Datos", [])], { dateSystem: 1904 }), "xl/workbook.xml");
    const bytes = withRow('<c t="d"><v>2018-02-01</v></c>', { "xl/workbook.xml": workbook });
    expect(await readValues(bytes)).toEqual({
      sheets: [{ name: "Datos", grid: [[41670]] }],
      dateSystem: 1904,
    });
  });

  test("rows are placed by address, hidden or not, whatever the dimension says", async () => {
    const rows =
      '<row r="3" hidden="1"><c r="B3"><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>' +
      '<row r="1"><c r="A1"><v>4</v></c><c r="C1" s="0"/></row><row r="1048576"><c r="XFD1048576" s="0"/></row>';
    const bytes = withSheetXml(`<dimension ref="A1"/><sheetData>${rows}</sheetData>`);
    expect(await gridOf(bytes)).toEqual([[4], [], [null, 1, 2], [3]]);
    expect((await readXlsx(bytes)).sheets[0]?.cells).toEqual([[4], [], [null, 1, 2], [3]]);
  });

  test.each([
    ["utf16le", "\ufeff"],
    ["utf8", "\ufeff"],
    ["latin1", '<?xml version="1.0" encoding="ISO-8859-1"?>'],
  ] as const)(
    "prefixed XML in %s, behind an absolute path in another case",
    async (encoding, start) => {
      const plain = withRow("");
      const relations = part(plain, "xl/_rels/workbook.xml.rels").replace(
        "worksheets/sheet1",
        "/XL/hoja",
      );
      const xml = `${start}<x:worksheet xmlns:x="${MAIN}"><x:sheetData><x:row><x:c t="str"><x:v>año</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
      const bytes = withParts(plain, {
        "xl/_rels/workbook.xml.rels": relations,
        "xl/Hoja.xml": Buffer.from(xml, encoding),
      });
      expect(await gridOf(bytes)).toEqual([["año"]]);
    },
  );

  test("a zip may give its sizes in 64 bits", async () => {
    const parts = unzipSync(withRow("<c><v>7</v></c>"));
    const data = parts[SHEET] as Uint8Array;
    const sizes = new Uint8Array(new BigUint64Array(2).fill(BigInt(data.length)).buffer);
    const bytes = Buffer.from(
      zipSync({ ...parts, [SHEET]: [data, { level: 0, extra: { 2: sizes } }] }),
    );
    const entry = bytes.lastIndexOf(SHEET) - 46;
    // fflate will not write field 1, the zip64 one, so it is renumbered here.
    bytes[entry + 46 + SHEET.length] = 1;
    expect(await gridOf(bytes.fill(0xff, entry + 20, entry + 28))).toEqual([[7]]);
  });

  test("reading reports progress and can be cancelled", async () => {
    const step = async (message: string) => {
      if (message.includes("«Datos»")) throw new Cancelled();
    };
    await expect(readValues(withRow(""), { step })).rejects.toBeInstanceOf(Cancelled);
  });
});

describe("opening a workbook whole", () => {
  test("expands shared formulas", async () => {
    const cells =
      '<c r="B1"><f t="shared" ref="B1:C1" si="0">A1*$A$1</f><v>1</v></c><c r="C1"><f t="shared" si="0"/><v>2</v></c>';
    expect((await readXlsx(withRow(cells))).sheets[0]?.cells).toEqual([
      [null, { formula: "=A1*$A$1", value: 1 }, { formula: "=B1*$A$1", value: 2 }],
    ]);
  });

  test("keeps only the value of an array formula that saving would change", async () => {
    const opened = await readXlsx(
      withRow('<c r="A1"><f t="array" ref="A1">SUM(B1:B2*C1:C2)</f><v>7</v></c>'),
    );
    expect(opened.sheets[0]?.cells).toEqual([[7]]);
    expect(opened.dropped).toEqual([expect.stringContaining("fórmulas matriciales")]);
  });

  test("finds drop-downs where Excel saves those from another sheet", async () => {
    const rule =
      '<x14:dataValidation type="list"><x14:formula1><xm:f>Listas!$A$1:$A$2</xm:f></x14:formula1>' +
      "<xm:sqref>A2:A3 C1</xm:sqref></x14:dataValidation>";
    const { sheets } = await readXlsx(
      withSheetXml(`<sheetData/><extLst><ext>${rule}</ext></extLst>`),
    );
    const source = "Listas!$A$1:$A$2";
    expect(sheets[0]?.dropDowns).toEqual([
      { area: area(1, 0, 2, 1), source },
      { area: area(0, 2), source },
    ]);
  });

  test("resolves theme colours, indexed colours and built-in formats", async () => {
    const styles =
      '<styleSheet><fonts><font><color theme="1"/></font><font><b val="0"/><color indexed="10"/></font></fonts>' +
      '<fills><fill/><fill><patternFill patternType="solid"><fgColor theme="4" tint="0.8"/></patternFill></fill></fills>' +
      '<cellXfs><xf/><xf numFmtId="14" fontId="1" fillId="1"/></cellXfs></styleSheet>';
    const theme =
      '<a:theme><a:clrScheme><a:dk1><a:sysClr val="windowText" lastClr="000000"/></a:dk1>' +
      '<a:accent1><a:srgbClr val="4472C4"/></a:accent1></a:clrScheme></a:theme>';
    const relations = part(withRow(""), "xl/_rels/workbook.xml.rels").replaceAll(
      "sharedStrings",
      "theme",
    );
    const parts = {
      "xl/styles.xml": styles,
      "xl/theme.xml": theme,
      "xl/_rels/workbook.xml.rels": relations,
    };
    expect((await readXlsx(withRow('<c s="1"/><c><v>1</v></c>', parts))).sheets[0]?.styles).toEqual(
      [
        {
          area: area(0, 0),
          style: { numberFormat: "dd/mm/yyyy", color: "#FF0000", fill: "#DAE3F3" },
        },
      ],
    );
  });

  test.each([
    ["gráficos", "xl/charts/chart1.xml"],
    ["imágenes", "xl/media/image1.png"],
    ["comentarios", "xl/comments1.xml"],
    ["tablas dinámicas", "xl/pivotTables/pivotTable1.xml"],
    ["macros", "xl/vbaProject.bin"],
    ["formas y controles", "xl/drawings/drawing1.xml"],
  ])("says that it drops %s", async (phrase, path) => {
    expect((await readXlsx(withRow("", { [path]: "x" }))).dropped).toEqual([phrase]);
  });

  test.each([
    [
      "formatos condicionales",
      SHEET,
      "</worksheet>",
      "<conditionalFormatting><cfRule/></conditionalFormatting>$&",
    ],
    [
      "validaciones",
      SHEET,
      "</worksheet>",
      '<dataValidation type="list" sqref="A1"><formula1>"a,b"</formula1></dataValidation>$&',
    ],
    ["protección", SHEET, "</worksheet>", '<sheetProtection sheet="1"/>$&'],
    ["filas o columnas ocultas", SHEET, "<row ", '$&hidden="1" '],
    ["hojas ocultas", "xl/workbook.xml", "<sheet ", '$&state="hidden" '],
    [
      "nombres definidos",
      "xl/workbook.xml",
      "</workbook>",
      '<definedName name="Tasa">0.12</definedName>$&',
    ],
    ["formatos de celda", "xl/styles.xml", "<font>", "$&<u/>"],
  ])("says that it drops %s", async (phrase, path, from, to) => {
    const plain = withRow("<c><v>1</v></c>");
    const bytes = withParts(plain, { [path]: part(plain, path).replace(from, to) });
    expect((await readXlsx(bytes)).dropped).toEqual([expect.stringContaining(phrase)]);
  });
});
