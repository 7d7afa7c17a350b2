import { importSources } from "../../../src/actions/import";
import { sheetsOf } from "../../../src/actions/sources";
import { validate } from "../../../src/actions/validate";
import { UNATTENDED } from "../../../src/core/task";
import { MemoryWorkbook } from "../../../src/workbook/file/memory-workbook";
import { serial } from "../../support/cases";
import { sourcesOf, tablesFrom } from "../../support/formats";
import { forgetBundledRates } from "../../support/made-up-rates";

forgetBundledRates();

async function read(text: string, name = "descarga.csv") {
  const { tables, findings } = await tablesFrom({ [name]: text });
  const rows = tables.flatMap((table) => table.rows);
  return {
    findings,
    codes: findings.map(({ code }) => code),
    values: rows.map((row) => ("day" in row ? [row.day, row.rate] : [row.period, row.value])),
  };
}

describe("an index", () => {
  const YEAR = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";
  const bls = (title: string, figures: string) =>
    `${title}\nSeries Id:,WPSFD4131\n${YEAR}\n2018,${figures}\n`;
  const CHANGES = bls("12-Month Percent Change", "1.9,2");

  test.each([
    CHANGES,
    bls("12-Month Net Change", "31.5,32"),
    bls("Sin título", "1.9,2"),
    "Series ID,Year,Period,12-Month % Change\nWPSFD4131,2018,M01,1.9\n",
    "observation_date,WPSFD4131_PC1\n2018-01-01,1.9\n",
    "observation_date,WPSFD4131_NBD20150801\n2018-01-01,104.1\n",
    "DATE,WPSFD4131\n2018-01-01,201\n2018-04-01,202\n2018-07-01,203\n2018-10-01,204\n",
  ])("is not taken from %j", async (text) => {
    expect(await read(text)).toMatchObject({ codes: ["SERIE_DISTINTA"], values: [] });
  });

  test.each([
    CHANGES + bls("Original Data Value", "201,201.4"),
    bls("Original Data Value", "201,201.4") + CHANGES,
    "Series ID,Year,Period,Value,1-Month % Change\nWPSFD4131,2018,M01,201,0.2\nWPSFD4131,2018,M02,201.4,0.2\n",
    "DATE,WPSFD4131,WPSFD4131_PCH\n2018-01-01,201,0.2\n2018-02-01,201.4,0.2\n",
    "Nota,WPSFD4131,DATE\na,201,2018-01-01\nb,201.4,2018-02-01\n",
    ...[
      ["1/01/1974", "1/12/1989", "1/01/2018", "1/02/2018"],
      ["1/1/1974", "12/1/1989", "1/1/2018", "2/1/2018"],
      ["01/01/74", "01/12/89", "01/01/18", "01/02/18"],
      ["Ene-74", "Dic-89", "Ene-18", "Feb-18"],
      ["27030", "32843", "43101", "43132"],
      ["197401", "198912", "201801", "201802"],
    ].map(([a, b, c, d]) => `DATE;WPSFD4131\n${a};49,7\n${b};124,2\n${c};201\n${d};201,4\n`),
  ])("is read from %j", async (text) => {
    expect(await read(text)).toMatchObject({
      codes: [],
      values: [
        [201801, 201],
        [201802, 201.4],
      ],
    });
  });
});

describe("the SBS's currencies", () => {
  const sbs = (...labels: string[]) =>
    `FECHA,MONEDA,COMPRA,VENTA\n${labels.map((label, at) => `${12 + at}/02/2018,${label},3.2,3.27\n`).join("")}`;

  test.each([
    "Dólares",
    "DÃ³lar de N.A.",
    "D?lar de N. A.",
    "02",
    "2",
    "US$",
    "$",
    "Dólar EE.UU.",
    "Dólares americanos (USD)",
    "",
  ])("«%s» is the dollar", async (label) => {
    const { codes, values } = await read(sbs("Dólar de N.A.", label));
    expect([codes, values.length]).toEqual([[], 2]);
  });

  test("the others are counted and named", async () => {
    const { findings, values } = await read(sbs("USD", "Euro", "Euro", "Dólar canadiense"));
    expect(values).toEqual([[serial("2018-02-12"), 3.27]]);
    expect(findings).toMatchObject([
      {
        code: "FILA_OMITIDA",
        message: expect.stringContaining("3 filas: 2 de «Euro» y 1 de «Dólar canadiense»"),
      },
    ]);
  });

  test.each([
    sbs("Euro"),
    "Fecha,Moneda,Venta\n12/02/2018,Euro,4\n",
    "Moneda: Euro\nFecha,Compra,Venta\n12/02/2018,3.9,4\n",
  ])("%j has no dollar", async (text) =>
    expect((await read(text)).codes).toEqual(["SERIE_DISTINTA"]),
  );
});

describe("SUNAT's table", () => {
  /** From Thursday 12 April 2018; a null is a day left out. */
  const days = (...rates: (number | null)[]) =>
    `Fecha,Compra,Venta\n${rates.map((rate, at) => (rate ? `${12 + at}/04/2018,3.2,${rate}\n` : "")).join("")}`;
  const SUNAT = days(null, 3.229, 3.229, 3.229, 3.229, 3.224);
  const SBS = days(3.23, 3.229, null, null, 3.224, 3.22);

  test.each([
    [SUNAT, "a.csv"],
    [days(3.239, 3.23, 3.229, null, null, 3.224), "a.csv"],
    [`SUNAT - Tipo de cambio oficial\n${SBS}`, "a.csv"],
    [SBS, "tc-sunat.csv"],
  ])("is questioned: %j in %s", async (text, name) => {
    expect((await read(text, name)).findings).toMatchObject([
      { code: "TIPO_CAMBIO_SUNAT", message: expect.stringContaining("SUNAT") },
    ]);
  });

  test.each([SBS, days(3.23, 3.229, 3.229, 3.229, 3.224, 3.22)])("is not %j", async (text) => {
    expect((await read(text)).codes).toEqual([]);
  });

  test("is questioned on import, and in its sheet afterwards", async () => {
    const workbook = new MemoryWorkbook();
    const imported = await importSources(workbook, await sourcesOf({ "a.csv": SUNAT }), UNATTENDED);
    const validated = await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED);
    for (const { findings } of [imported, validated])
      expect(findings).toMatchObject([{ code: "TIPO_CAMBIO_SUNAT" }]);
  });
});

describe("the BCRP", () => {
  const SELLING = "Tipo de cambio - TC Sistema bancario SBS (S/ por US$) - Venta";
  const json = (...dates: string[]) =>
    JSON.stringify({
      config: { series: [{ name: SELLING.replace("Venta", "Compra") }, { name: SELLING }] },
      periods: dates.map((name, at) => ({
        name,
        values: ["3.1", ["3.2940000000000005", "n.d."][at]],
      })),
    });

  test.each([
    ",PN01210PM\n,Tipo de cambio - promedio del periodo (S/ por US$) - Bancario - Promedio\nEne18,3.215\n",
    `,PN01215PM\n,${SELLING}\n1/01/2018,3.215\n`,
    `,${SELLING}\n1/01/2018,3.215\n1/02/2018,3.248\n`,
    `,${SELLING}\nT118,3.215\n`,
    `,${SELLING}\n2018,3.215\n`,
    json("Ene.2018", "Feb.2018"),
  ])("has no daily rate in %j", async (text) => {
    expect((await read(text)).findings).toMatchObject([
      { code: "SERIE_DISTINTA", message: expect.stringContaining("diaria PD04640PD") },
    ]);
  });

  test.each(["", "<br /><b>Notice</b>"])("is read as JSON followed by %j", async (tail) => {
    expect(await read(json("29.Ago.18", "30.Ago.18") + tail, "a.json")).toMatchObject({
      codes: [],
      values: [[serial("2018-08-29"), 3.294]],
    });
  });
});

test("Importar counts the cells that it could not read", async () => {
  const sources = await sourcesOf({ "a.csv": "Fecha,Venta\nayer,3.31\nhoy,x\n14/09/2018,3.31\n" });
  expect((await importSources(new MemoryWorkbook(), sources, UNATTENDED)).findings).toMatchObject([
    {
      code: "CELDAS_SIN_LEER",
      message: expect.stringMatching(/3 celdas.*2 en «Fecha» y 1 en «Venta»/),
    },
  ]);
});
