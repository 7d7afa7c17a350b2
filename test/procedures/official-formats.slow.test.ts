import { FAMILIES, OFFICIAL_FORMATS } from "../../src/procedures/catalog";
import { SST_SCT } from "../../src/procedures/sst/procedure";
import { exampleOf, validated } from "../support/formats";

test("there are twelve formats, with as many fields as their norms list", () => {
  expect(OFFICIAL_FORMATS.map(({ fields }) => Object.keys(fields).length)).toEqual([
    14, 8, 11, 11, 15, 11, 11, 12, 21, 9, 5, 20,
  ]);
});

test.each(FAMILIES)(
  "the example of $name has every format and trips no check",
  async ({ example, formats }) => {
    const { findings, looseTables } = await validated(await example());
    expect(looseTables).toEqual(expect.arrayContaining(formats.map(({ name }) => name)));
    expect(findings).toEqual([]);
  },
);

test("the national example trips no cross-check", async () => {
  expect((await validated(await SST_SCT.example())).findings.map(({ code }) => code)).toEqual([
    "AREA_15_SUMADA",
  ]);
});

/** Sets cells of one row, by the start of their headers. `line` is as the user sees it. */
const set = (table: string, line: number, cells: object) => (tables) => {
  for (const [header, value] of Object.entries(cells))
    tables[table][line - 1][tables[table][0].findIndex((name) => name.startsWith(header))] = value;
};
const drop = (table: string, line: number) => (tables) => tables[table].splice(line - 1, 1);
const repeat = (table: string, line: number) => (tables) =>
  tables[table].splice(line, 0, tables[table][line - 1]);
const at = (sheet: string, line: number, related?: [string, number]) => ({
  sheet,
  line,
  ...(related && { related: { sheet: related[0], line: related[1] } }),
});

const CASES: Record<string, [string, (tables: any) => unknown, object, RegExp][]> = {
  "056-2020": [
    [
      "MES_FALTANTE",
      (t) => t.Formato1.splice(11, 2),
      at("Formato1", 2),
      /GSUR no tiene filas del área 1 en 201810/,
    ],
    [
      "SIN_PEAJE",
      (t) => (t.Peajes[3][2] = "10/08/2018"),
      at("Peajes", 4),
      /DCEN.*10\/08\/2018.*peaje cero/,
    ],
    ["SIN_CRUZAR", set("IT", 2, { Año: 2017 }), at("IngresosIT", 2), /año tarifario 2018 de TNOR/],
    ["SIN_CRUZAR", (t) => t.Peajes.splice(1, 2), at("Anexo2Titulares", 2), /pliego de TNOR/],
    ["ARITMETICA", set("Recaudacion", 2, { Monto: 10 }), at("Recaudacion", 2), /no S\/ 10\.00/],
    [
      "ARITMETICA",
      set("Anexo2Titulares", 2, { Demanda: "21000000" }),
      at("Anexo2Titulares", 2),
      /21,000,000,000 kWh/,
    ],
    ["LONGITUD", set("BOOT", 2, { Descripción: "x".repeat(51) }), at("BOOT", 2), /admite 50/],
    ["LONGITUD", set("IngresosIT", 2, { Monto: "12345678901" }), at("IngresosIT", 2), /10 dígitos/],
    ["DECIMALES", set("BOOT", 2, { Demanda: "54566.211" }), at("BOOT", 2), /2 decimales/],
    [
      "OBLIGATORIO",
      set("Anexo2Titulares", 2, { Descripción: "" }),
      at("Anexo2Titulares", 2),
      /obligatorio/,
    ],
    ["VALOR_NO_PERMITIDO", set("BOOT", 2, { Concepto: "XX" }), at("BOOT", 2), /PE, IT o COMPAG/],
    [
      "FECHA_DUDOSA",
      set("Transferencias", 2, { "Fecha de Pago": "01/09/2018" }),
      at("Transferencias", 2),
      /anterior a la emisión/,
    ],
    ["FECHA_DUDOSA", set("BOOT", 2, { Fecha: "01/09/2017" }), at("BOOT", 2), /agosto de 2018/],
    ["SIGNO_DUDOSO", set("BOOT", 2, { Monto: -5 }), at("BOOT", 2), /nota de crédito/],
    ...[
      "Formato1",
      "Formato2",
      "Recaudacion",
      "Transferencias",
      "Anexo2Titulares",
      "IngresosIT",
      "BOOT",
    ].map((name): any => ["FILA_DUPLICADA", repeat(name, 2), at(name, 3, [name, 2]), /la fila 2/]),
    // (3 × (0.1335 + 0.5443) + 27 × (0.1415 + 0.5768)) / 30 = 0.71425
    [
      "PEAJE_DISTINTO",
      set("Formato1", 10, { Peaje: 0.7183 }),
      at("Formato1", 10, ["Peajes", 3]),
      /aplicó 0\.7183.* es 0\.7143/,
    ],
    [
      "PEAJE_DISTINTO",
      set("Recaudacion", 2, { Peaje: 0.03 }),
      at("Recaudacion", 2, ["Peajes", 2]),
      /aplicó 0\.0300.* es 0\.0214/,
    ],
    [
      "PEAJE_DISTINTO",
      set("Anexo2Titulares", 2, { Peaje: 0.03 }),
      at("Anexo2Titulares", 2, ["Peajes", 2]),
      /de TNOR/,
    ],
    [
      "SIN_PEAJE",
      (t) => [2, 3].map((line) => set("Peajes", line, { MAT: 0 })(t)),
      at("Formato1", 2),
      /suma cero/,
    ],
    ["SIN_CRUZAR", set("Formato1", 2, { Área: 9 }), at("Formato1", 2), /área 9/],
    [
      "SIN_CRUZAR",
      set("Transferencias", 2, { Titular: "OTRO" }),
      at("Transferencias", 2),
      /Anexo2Titulares no tiene/,
    ],
    [
      "TRANSFERENCIA_DISTINTA",
      set("Formato2", 2, { Transferencias: 1 }),
      at("Formato2", 2, ["Formato1", 2]),
      /Formato 2 da S\/ 1\.00.*\(13\) da S\/ 4,/,
    ],
    ["TRANSFERENCIA_DISTINTA", drop("Formato2", 2), at("Formato1", 2), /Formato 2 no tiene fila/],
    [
      "RECAUDACION_DISTINTA",
      set("Recaudacion", 2, { Energía: 1000, Monto: 0.21 }),
      at("Recaudacion", 2, ["Formato1", 2]),
      /da S\/ 0\.21/,
    ],
    [
      "RECAUDACION_DISTINTA",
      (t) => (t.Recaudacion[1][8] = +t.Recaudacion[1][8] + 1),
      at("Recaudacion", 2, ["Formato1", 2]),
      /kWh.*kWh/,
    ],
    [
      "RECAUDACION_DISTINTA",
      drop("Recaudacion", 2),
      at("Formato1", 2),
      /Recaudación no tiene fila/,
    ],
    [
      "DOCUMENTO_DISTINTO",
      set("Transferencias", 2, { Monto: 7 }),
      at("Transferencias", 2, ["Anexo2Titulares", 2]),
      /Suministrador da S\/ 7\.00.*titular da S\/ 4,/,
    ],
    [
      "DOCUMENTO_DISTINTO",
      set("Transferencias", 2, { Nº: "F999-1" }),
      at("Transferencias", 2),
      /titular no tiene fila/,
    ],
    // 96 000 × FM = 7 591.03
    [
      "IT_DISTINTO",
      drop("IngresosIT", 3),
      at("IngresosIT", 2, ["IT", 2]),
      /fijado × FM da S\/ 7,591\.03.*sin intereses/,
    ],
    [
      "COBRO_INSUFICIENTE",
      (t) => (t.Anexo2Titulares[1][10] -= 50),
      at("Anexo2Titulares", 2, ["Formato1", 2]),
      /refacturarse S\/ 50\.0/,
    ],
    [
      "COBRO_INDEBIDO",
      set("Recaudacion", 2, { Energía: 1_000_000, Peaje: 0.0314, Monto: 314 }),
      at("Recaudacion", 2, ["Peajes", 2]),
      /a CL0001.*devolver S\/ 100\.00/,
    ],
    [
      "MES_FALTANTE",
      drop("Formato1", 7),
      at("Formato1", 11, ["Formato1", 2]),
      /B0001 CL0001.*201809/,
    ],
    [
      "SALTO_DE_ENERGIA",
      set("Formato1", 12, { Energía: 21_000 }),
      at("Formato1", 12, ["Formato1", 7]),
      /a 21,000 kWh.*MWh/,
    ],
    [
      "CODIGO_DESCONOCIDO",
      (t) =>
        (t.Barras = [
          ["Código", "Nombre"],
          ["B0011", "Norte 220"],
          ["X9999", ""],
        ]),
      at("Formato1", 2),
      /«B0001».*B0011 \(Norte 220\)/,
    ],
    [
      "CODIGO_DESCONOCIDO",
      (t) => (t.Empresas = [["Código"], ["GSUR"], ["DCEN"], ["TNOR"], ["GNOR"]]),
      at("BOOT", 2),
      /«TSUR».*GSUR/,
    ],
    [
      "CODIGO_DESCONOCIDO",
      (t) => (t.Sistemas = [["Código"], ["SE0101"], ["SE0102"]]),
      at("Formato1", 6),
      /«SE0103»/,
    ],
    [
      "CODIGO_DESCONOCIDO",
      (t) => (t.UsuariosLibres = [["Código"], ["CL0002"], ["CL0003"]]),
      at("Recaudacion", 2),
      /«CL0001»/,
    ],
  ],
  SGT: [
    ["TOTAL_DE_CONTROL", drop("Facturacion", 2), at("Facturacion", 14), /documentos suman/],
    ["FILA_DUPLICADA", repeat("Facturacion", 2), at("Facturacion", 3), /la fila 2/],
    ["LONGITUD", set("Facturacion", 2, { Empresa: "GSUR" }), at("Facturacion", 2), /admite 3/],
  ],
  "084-2018": [
    [
      "CODIGO_DE_CONTRATO",
      set("Tabla1", 2, { Contrato: "DCEN-GSUR-1" }),
      at("Tabla1", 2),
      /DCEN_GSUR_AAAAMMDD/,
    ],
    [
      "CODIGO_DE_CONTRATO",
      set("Tabla1", 2, { Contrato: "GSUR_DCEN_20140115_1_00" }),
      at("Tabla1", 2),
      /no empieza/,
    ],
    [
      "CODIGO_DE_CONTRATO",
      set("Tabla5", 2, { Contrato: "DCEN_GSUR_20141501_1_00" }),
      at("Tabla5", 2),
      /20141501 no es una fecha/,
    ],
    ["CODIGO_DE_CONTRATO", set("Tabla1", 2, { Contrato: "" }), at("Tabla1", 2), /Falta el código/],
    ["CAMPO_NO_APLICA", set("Tabla1", 3, { Oferta: 1 }), at("Tabla1", 3), /licitados/],
    ["CAMPO_NO_APLICA", set("Tabla1", 3, { "Factor fte": 1 }), at("Tabla1", 3), /licitados/],
    ["FACTOR_FALTANTE", set("Tabla1", 2, { "Factor p Aplicado": "" }), at("Tabla1", 2), /licitado/],
    ["CAMPO_CONDICIONAL", set("Tabla1", 3, { Monto: "" }), at("Tabla1", 3), /falta su monto/],
    ["CAMPO_CONDICIONAL", set("Tabla1", 3, { Denominación: 7 }), at("Tabla1", 3), /«7»/],
    ["CAMPO_CONDICIONAL", set("Tabla1", 3, { Concepto: 0 }), at("Tabla1", 3), /Ponga 1/],
    [
      "CAMPO_CONDICIONAL",
      set("Tabla3", 2, { Contraparte: "DCEN" }),
      at("Tabla3", 2),
      /propia contraparte/,
    ],
    [
      "ARITMETICA",
      set("Tabla5", 2, { MRE: 1 }),
      { ...at("Tabla5", 2), header: "MRE" },
      /del contrato/,
    ],
    [
      "ARITMETICA",
      set("Tabla5", 2, { "PNG de Potencia": 30 }),
      { ...at("Tabla5", 2), header: "MPG" },
      /el PNG/,
    ],
    ...["Tabla1", "Tabla3", "Tabla4", "Tabla5"].map((name): any => [
      "FILA_DUPLICADA",
      repeat(name, 2),
      at(name, 3, [name, 2]),
      /la fila 2/,
    ]),
    [
      "INTERVALO_FALTANTE",
      (t) => t.Tabla4.pop(),
      at("Tabla4", 2688),
      /1 cuarto de hora.*01\/03\/2019 00:00/,
    ],
    [
      "INTERVALO_AJENO",
      set("Tabla4", 2, { Fecha: 201902010000 }),
      at("Tabla4", 2),
      /01\/02\/2019 00:15 a 01\/03\/2019 00:00/,
    ],
    [
      "FECHA_INVALIDA",
      set("Tabla4", 97, { Fecha: 201902012359 }),
      at("Tabla4", 97),
      /00:00 del día siguiente/,
    ],
    [
      "FECHA_INVALIDA",
      set("Tabla4", 2, { Fecha: "2.01902E+11" }),
      at("Tabla4", 2),
      /notación científica/,
    ],
    [
      "MEDICION_DISTINTA",
      set("Tabla4", 2, { Energía: 50_000 }),
      at("Tabla4", 2, ["Tabla1", 2]),
      /Tabla 4 da .* kWh.*Tabla 1 da .* kWh/,
    ],
  ],
};

describe.each(Object.keys(CASES))("%s", (family: any) => {
  test.each(CASES[family])("%s (%#)", async (code, change, place, message) => {
    const tables = exampleOf(family);
    change(tables);
    const found = (await validated(tables)).findings.filter(
      (finding) => finding.code === code && finding.sheet === place["sheet"],
    );
    expect(found[0]).toMatchObject({ ...place, message: expect.stringMatching(message) });
  });
});

describe("an undue charge", () => {
  function overbilled(...tolerances) {
    const tables = exampleOf("056-2020");
    tables.Anexo2Titulares[1][10] = (+tables.Anexo2Titulares[1][10] + 1000).toFixed(2);
    return validated({ ...tables, Tolerancias: [["Parámetro", "Valor"], ...tolerances] });
  }

  test("is listed with its refund, from August to the next April", async () => {
    const [charge] = (await overbilled()).results.cobros_indebidos as any[];
    expect(charge).toMatchObject({
      cobra: "TNOR",
      paga: "GSUR",
      area: 1,
      periodo: 201808,
      mes_devolucion: 201904,
    });
    expect(charge.exceso).toBeCloseTo(1000, 1);
    expect(charge.devolucion).toBeCloseTo(charge.exceso * 1.12 ** (8 / 12), 2);
  });

  test("follows the stated month and tolerance", async () => {
    const [charge] = (await overbilled(["Mes de la devolución", 201908])).results
      .cobros_indebidos as any[];
    expect(charge.devolucion).toBeCloseTo(charge.exceso * 1.12, 2);
    expect((await overbilled(["Diferencia de cobro", 1001])).results).toEqual({});
  });
});

test.each([
  [
    "056-2020",
    "Diferencia de peaje",
    0.01,
    set("Recaudacion", 2, { Peaje: 0.03 }),
    "PEAJE_DISTINTO",
  ],
  [
    "056-2020",
    "Diferencia de monto",
    9999,
    set("Formato2", 2, { Transferencias: 1 }),
    "TRANSFERENCIA_DISTINTA",
  ],
  [
    "056-2020",
    "Diferencia de energía",
    1,
    (t) => (t.Recaudacion[1][8] = +t.Recaudacion[1][8] + 1),
    "RECAUDACION_DISTINTA",
  ],
  [
    "056-2020",
    "Salto de energía",
    5000,
    set("Formato1", 12, { Energía: 21_000 }),
    "SALTO_DE_ENERGIA",
  ],
  [
    "084-2018",
    "Diferencia de medición",
    "1%",
    set("Tabla4", 2, { Energía: 50_000 }),
    "MEDICION_DISTINTA",
  ],
])("in %s, «%s» widens its check", async (family: any, name, value, change, code) => {
  const tables = {
    ...exampleOf(family),
    Tolerancias: [
      ["Parámetro", "Valor"],
      [name, value],
    ],
  };
  change(tables);
  expect((await validated(tables)).findings.map((finding) => finding.code)).not.toContain(code);
});

test("a credit note subtracts with either sign, and document numbers match without their zeros", async () => {
  const [sst, sgt] = [exampleOf("056-2020"), exampleOf("SGT")];
  const note = sst.Recaudacion.find((row) => row[4] === "NC");
  [note[8], note[10]] = [-note[8], -note[10]];
  sst.Transferencias[1][5] = sst.Transferencias[1][5].replace("-000", " ");
  sgt.Facturacion.at(-2)[9] = "1250.40";
  expect((await validated(sst)).findings).toEqual([]);
  expect((await validated(sgt)).findings).toEqual([]);
});

test("the norm's own example of Formato 1 is reported for its arithmetic", async () => {
  const row = [
    "LDS",
    7,
    "SE0133",
    "B0001",
    "MT",
    10,
    "CL0501",
    "R",
    201510,
    5873111,
    "SST-SCT",
    1.1232,
    7960415.32,
    "",
  ];
  const { findings } = await validated({ Formato1: [exampleOf("056-2020").Formato1[0], row] });
  expect(findings).toMatchObject([
    {
      code: "ARITMETICA",
      severity: "error",
      message: expect.stringContaining("S/ 65,966.78, no S/ 7,960,415.32"),
    },
  ]);
});
