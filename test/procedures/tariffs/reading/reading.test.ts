import fc from "fast-check";
import { dayOf } from "../../../../src/core/calendar";
import { BARS, DATING, PRICES, read, spaced, tabbed, TOLLS } from "./printed";

const [MAY_2030, MAY_2031] = [dayOf(2030, 5, 1), dayOf(2031, 5, 1)];
const april = (year: number): number => dayOf(year, 4, 30);

describe.each([
  ["tabs", tabbed],
  ["spaces", spaced],
  ["runs of spaces", (text: string) => text.replace(/ ?\| ?/g, "   ")],
])("two whole resolutions, by %s", (_, copy) => {
  let reading: Awaited<ReturnType<typeof read>>;
  beforeAll(async () => (reading = await read(copy(`${PRICES}\n${TOLLS}`), {})));

  test("need no answer, and say what they lack", () => {
    expect([reading.faults, reading.unanswered]).toEqual([[], []]);
    expect(reading.missing).toEqual(
      expect.arrayContaining(["Factores nodales", "Valor inicial IPMo"]),
    );
    expect(reading.missing).not.toContain("Precios en Barra");
  });

  test("give prices past subtitles, page headers and footnote calls", () => {
    expect(reading.rows("PreciosBarra", "bar", "voltage", "PPM", "PEMP", "PEMF")).toEqual([
      ["Lima", "220", 30.1, 20, 18],
      ["Chimbote 1", "138", 30.1, 19.5, 17.25],
      ["Aguaytía", "22.9", 30.1, 21, 19],
      ["Seal", "MT", 33, 152.83, 152.83],
    ]);
    expect(reading.rows("PreciosBarra", "resolution", "exhibit", "from", "to")[3]).toEqual([
      "050-2030",
      "21",
      MAY_2030,
      april(2031),
    ]);
  });

  test("give each sub-row its charge's formula, and take who waits from the notes", () => {
    expect(reading.rows("PeajesUnitarios", "item", "name", "toll", "formula", "pending")).toEqual([
      ["1", "SPT de REP", 3.1, "SPT de REP", "No"],
      ["2", "SPT de Transmantaro (Ampliación 4)", 0.05, "SPT de Transmantaro", "Sí"],
      ["3", "C.H. Alfa 2", 0.1, "Prima", "No"],
      ["3", "C.E. Beta", 0.2, "Prima", "No"],
      ["3", "C.H. Gamma", 0.3, "Prima", "No"],
      ["4", "Cargo Unitario por FISE", 0.4, "FISE", "No"],
    ]);
  });

  test("join what several cuadros and sentences give", () => {
    expect(
      reading.rows("SistemasAislados", "PEMF", "k", "referenceMean", "load", "weight"),
    ).toEqual([[23, 0.01, 31, 0.5, 1]]);
    expect(reading.rows("CombustiblesBase", "system", "PD2", "PR6", "ISC_D2")).toEqual([
      ["SEIN", 9, null, 1.5],
      ["Seal", 9.5, null, 1.7],
    ]);
    expect(reading.rows("ValoresBase", "name", "value")).toEqual([
      ["TCo", 3.8],
      ["Palo", 2100.5],
      ["PCBo", 120.5],
    ]);
  });

  test("tell thousands from columns, and from a name's last number", () => {
    expect(reading.rows("PeajesAnuales", "name", "toll", "income")).toEqual([
      ["Línea Alfa - Beta – Tramo 1", 115_426_000, 210_300],
      ["Línea Gamma 500 kV", 189_000_700, 0],
    ]);
    expect(reading.rows("CompensacionesFijadas", "system", "amount", "formula")).toEqual([
      ["SST Huallanca - Chimbote 1", 500_000, null],
      ["SST asociado a la Adenda 20", 3000, "GD REP – Adenda 20"],
    ]);
  });

  test("repeat merged cells, under a page's footnote too", () => {
    expect(reading.rows("PeajesPublicados", "area", "holder", "MAT", "AT")).toEqual([
      [1, "ADINELSA", 0, 0.02],
      [1, "REP", 0.01, -0.03],
      [1, "TOTAL ÁREA", 0.01, -0.01],
    ]);
    expect(reading.rows("GeneradoresRelevantes", "system", "element", "plant")).toEqual([
      ["Alfa – Beta", "L.T. Alfa-Beta (L2001)", "Chilca 1"],
      ["Alfa – Beta", "L.T. Alfa-Beta (L2001)", "Cerro Alto"],
      ["Alfa – Beta", "SE Beta 220kV - Beta 138kV", "Ilo 2"],
    ]);
  });

  test("date each annex and each year's column", () => {
    expect(reading.rows("PeajesPropios", "kind", "name", "toll", "to")).toEqual([
      ["CPSEE", "LT 220 kV Alfa – Beta", 0.7, april(2034)],
      ["BOOT", "SST Tacna (Los Héroes)", 0.5, april(2031)],
    ]);
    expect(reading.rows("IndicesBase", "name", "Pal")).toEqual(
      ["2026", "2027", "2028"].map((year) => [year, 2200.5]),
    );
    expect(reading.rows("MontosPublicados", "group", "name", "from", "amount")).toEqual([
      ["Área 5", "REP", MAY_2030, 128_000 + 2000],
      ["Área 5", "REP", MAY_2031, 151_000],
      ["SST asociado a la Adenda 20", "KALLPA", MAY_2030, 1000],
      ["SST asociado a la Adenda 20", "ENGIE", MAY_2030, 2000],
      ["SST asociado a la Adenda 20", "KALLPA", MAY_2031, 500],
      ["SST asociado a la Adenda 20", "ENGIE", MAY_2031, 2500],
    ]);
  });
});

describe.each([tabbed, spaced])("a merged cell in a cuadro without totals (%#)", (copy) => {
  const costs = (areas: readonly string[]): string =>
    `Cuadro 2.1: CMA de los SST\nÁREA | TITULARES | CMA Actualizado\n${["SEAL", "REP", "PEOT", "EGASA", "ENGIE"].map((holder, at) => `${areas[at]} | ${holder} | 150 000`).join("\n")}`;

  test("is questioned if its area may be centred", async () => {
    const { faults } = await read(copy(costs(["1", "", "2", "", "3"])));
    expect(faults).toEqual([["LECTURA_DUDOSA", 4]]);
  });

  test.each([[["1", "", "", "2", "3"]], [["1", "2", "2", "2", "3"]]])(
    "is not if it cannot be: %j",
    async (areas) => expect((await read(copy(costs(areas)))).faults).toEqual([]),
  );

  test("is questioned if its holder may be centred", async () => {
    const text = `ÁREA | TITULARES | INSTALACIONES | 2030
5 | SEAL | Alfa - Beta | 1 000
| | Beta - Gamma | 2 000
| REP | Gamma - Delta | 3 000
| | Delta - Alfa | 4 000`;
    expect((await read(copy(text))).faults).toEqual([["LECTURA_DUDOSA", 3]]);
  });
});

describe("the figures in a resolution's sentences and notes", () => {
  const text = tabbed(
    `${PRICES.replace(
      "Artículo 2°",
      `- (3) El COES deberá distribuir el Cargo Nº 4 entre las empresas Alfa S.A.,
Empresa de Generación Beta S.A.C. y Gamma S.R.L considerando 0,5%, 60% y 39,5%, respectivamente.
- (4) Para el Cargo Nº 3 el COES deberá distribuir todo para la empresa Delta S.A. en 90% y Seal en 10%.
Artículo 2°`,
    )}
Artículo 4°.- Fíjese el Monto Específico Residual, que asciende a 90 000 500 Soles.
Artículo 5°.- Fíjese el valor del Costo de Racionamiento en 250,125 ctm. S//kWh.
Artículo 6°.- Fíjese en USD 80 000 000 el monto de la Remuneración Anual Garantizada y en
USD 60 000 100 el monto de la Remuneración Anual por Ampliaciones.
Artículo 7°.- Fíjese el valor del Costo Variable No Combustible (CVNC) de Iquitos en 14,500 USD/MWh.`,
  );

  test("are loaded with its cuadros", async () => {
    const { rows, faults } = await read(text, {});
    expect(faults).toEqual([]);
    expect(rows("ValoresFijados", "exhibit", "name", "value")).toEqual([
      ["Art. 4", "Monto Específico Residual", 90_000_500],
      ["Art. 5", "Costo de Racionamiento", 250.125],
      ["Art. 6", "RAG", 80_000_000],
      ["Art. 6", "RAA", 60_000_100],
      ["Art. 7", "CVNC", 14.5],
    ]);
    expect(rows("Beneficiarios", "charge", "company", "share")).toEqual([
      ["FISE", "Alfa", 0.005],
      ["FISE", "Generación Beta", 0.6],
      ["FISE", "Gamma", 0.395],
      ["Prima", "Delta", 0.9],
      ["Prima", "Seal", 0.1],
    ]);
  });

  test.each([
    ["39,5%", "38,5%"],
    [" y Gamma S.R.L", ""],
    ["Cargo Nº 4", "Cargo Nº 9"],
    ["250,125 ctm.", "2,50125"],
  ])("are reported with «%s» changed", async (right, wrong) => {
    const { faults } = await read(text.replace(right, wrong), {});
    expect(faults.map(([code]) => code)).toEqual(["LINEA_NO_ENTENDIDA"]);
  });
});

describe("what is not printed", () => {
  test("is asked for, and nothing is added until it is given", async () => {
    const { unanswered, additions, found } = await read(tabbed(BARS), { numero: "050-2030" });
    expect(unanswered.map(({ flag }) => flag)).toEqual(["desde", "hasta"]);
    expect([additions, found]).toMatchObject([[], [{ rows: 4 }]]);
  });

  test("includes an amendment's dates, though it names the period that it amends", async () => {
    const amendment = tabbed(PRICES.replace("Se fijan estos", "Modificar los"));
    expect((await read(amendment, {})).unanswered).toHaveLength(2);
    const { rows } = await read(amendment, { desde: "04/08/2030", hasta: "30/04/2031" });
    expect(rows("PreciosBarra", "from")[0]).toEqual([dayOf(2030, 8, 4)]);
  });

  test("keeps the call to a note that was not copied, so that the table asks", async () => {
    const { rows, findings } = await read(
      "N° Instalación de Transmisión de SGT PTSGT\n1 Línea Alfa (1) 0,100",
    );
    expect(rows("PeajesUnitarios", "name", "pending")).toEqual([["Línea Alfa (1)", null]]);
    expect(findings).toMatchObject([
      { line: 2, message: expect.stringContaining("Espera su operación") },
    ]);
  });

  test("must be a date", async () => {
    await expect(read(BARS, { ...DATING, desde: "31/02/2030" })).rejects.toThrow("no es una fecha");
  });
});

describe("a line that is not understood", () => {
  test.each([
    ["a letter for a digit", "19,50", "19,5O"],
    ["a lost figure", " | 19,50", ""],
    ["one figure too many", "19,50", "19,50 | 19,60"],
    ["no figures", " | 138 | 30,10 | 19,50 | 17,25", ""],
    ["a price out of range", "19,50", "1950,00"],
    ["a bar given twice", "Chimbote 1 | 138", "Lima | 220"],
  ])("is reported, and its cuadro left out: %s", async (_, right, wrong) => {
    for (const copy of [tabbed, spaced]) {
      const { faults, additions } = await read(copy(BARS.replace(right, wrong)));
      expect([faults, additions]).toEqual([[["LINEA_NO_ENTENDIDA", 5]], []]);
    }
  });

  test("is reported under a header that is unknown, or whose columns moved", async () => {
    const { faults } = await read(tabbed(`${BARS}\n${BARS.replaceAll("PPM", "PEMF")}`));
    expect(faults).toEqual([["CUADRO_DESCONOCIDO", 13]]);
  });

  test("is reported under a header that only a title tells apart", async () => {
    const { faults, additions } = await read(
      "ÁREA MAT MAT/AT AT AT/MT\n1 1,0000 1,0010 1,0020 1,0030",
    );
    expect([faults, additions]).toEqual([[["LINEA_NO_ENTENDIDA", 1]], []]);
  });

  test.each([
    [BARS, "152,83\nNotas", "152,83.\nNotas", 10],
    [TOLLS, "| Cerro Alto\nSE Beta 220kV - Beta 138kV | Ilo 2", "(1) Una nota.\n| Cerro Alto", 40],
  ])(
    "is reported if it fell among the text under its cuadro (%#)",
    async (text, right, wrong, line) => {
      expect((await read(spaced(text.replace(right, wrong)))).faults).toEqual([
        ["LECTURA_DUDOSA", line],
      ]);
    },
  );

  test("or a new name whose end may be in its amount", async () => {
    const { faults } = await read("TITULAR SISTEMA Compensación Mensual\nREP SST Alfa 2 470 000");
    expect(faults).toEqual([["LECTURA_DUDOSA", 2]]);
  });

  test("unless it is the start of a name that a PDF wrapped", async () => {
    const { rows, faults } = await read(
      "N°\nInstalación de Transmisión\nde SGT\nPTSGT\nS//kW-mes\n1 Línea Alfa - Beta\ny subestaciones 0,100",
    );
    expect([faults, rows("PeajesUnitarios", "name")]).toEqual([
      [],
      [["Línea Alfa - Beta y subestaciones"]],
    ]);
  });
});

test("a spreadsheet's cell of two lines stays on its row", async () => {
  const text = tabbed(BARS.replace("Chimbote 1", '"Chimbote\r\n1"'));
  expect((await read(text)).rows("PreciosBarra", "bar", "voltage")[1]).toEqual([
    "Chimbote 1",
    "138",
  ]);
  expect((await read(text.replace("21,00", "x"))).faults).toEqual([["LINEA_NO_ENTENDIDA", 9]]);
});

test("amounts parted by spaces are read right, or reported", async () => {
  const printed = (amount: number): string => amount.toLocaleString("en-US").replaceAll(",", " ");
  const amounts = fc
    .tuple(fc.nat(999_999_999), fc.nat(9_999_999))
    .filter(([toll, income]) => income <= toll);
  await fc.assert(
    fc.asyncProperty(
      amounts,
      fc.constantFrom("SPT de REP", "SPT de Alfa", "SPT de Alfa 2"),
      async (figures, name) => {
        const { rows, faults } = await read(
          `Sistema de Transmisión Peaje por Conexión Ingreso Tarifario\n${name} ${figures.map(printed).join(" ")}`,
        );
        if (faults.length === 0)
          expect(rows("PeajesAnuales", "name", "toll", "income")).toEqual([[name, ...figures]]);
        else expect(faults.map(([, line]) => line)).toEqual([2]);
      },
    ),
    { numRuns: 60, seed: 2030 },
  );
});
