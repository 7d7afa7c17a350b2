import fc from "fast-check";
import { parseProfile } from "../../../src/actions/mapping/parse-profile";
import { serial } from "../../support/cases";
import { BILLING, converted, ENERGY, PART, proposed, STORED } from "./support";

const stored = JSON.parse(STORED);
const demand = (more = {}) => ({
  version: 1,
  formato: "Demanda",
  columnas: { Periodo: "Mes", [ENERGY]: "Consumo" },
  fijos: { "Área de Demanda": 7, Parte: "MT", "Tipo de Usuario": "L" },
  ...more,
});
const energies = ({ rows }) => rows.map(({ energy }) => energy);

test("a profile of version 1 converts the billing export and accounts for every row", async () => {
  const { rows, codes, message } = await converted(BILLING, stored);
  const lines = BILLING.split(/\r?\n/)
    .slice(4, 44)
    .map((line) => line.split(";"));
  expect(rows.map(({ user, energy }) => [user, energy])).toEqual(
    lines
      .filter((cells) => cells[9])
      .map((cells) => [cells[2], Number(cells[9].replace(",", "."))]),
  );
  expect(rows[7]).toMatchObject({
    line: 12,
    company: "ANDE",
    part: "MT",
    voltage: 22.9,
    period: 202603,
  });
  expect(codes.sort()).toEqual([
    "DECIMALES",
    "EQUIVALENCIA_DUDOSA",
    "FILAS_EXCLUIDAS",
    "FILA_OMITIDA",
    "PERFIL_APLICADO",
  ]);
  expect(message("FILAS_EXCLUIDAS")).toContain("1 fila sin «Consumo kWh»: la 14");
  expect(message("PERFIL_APLICADO")).toContain("De 40 filas de datos salen 39 filas");
});

describe("units", () => {
  const inMwh = demand({ factores: { [ENERGY]: 1000 } });

  test("MWh become exactly the kWh that were typed, whichever the decimal mark", async () => {
    const figures = fc.array(fc.integer({ min: 1e6, max: 1e11 }), { minLength: 1, maxLength: 20 });
    await fc.assert(
      fc.asyncProperty(figures, fc.constantFrom(".", ","), async (kwh, mark) => {
        const lines = kwh.map((one) => `202601;${String(one).replace(/\d{3}$/, `${mark}$&`)}`);
        expect(energies(await converted(["Mes;Consumo", ...lines].join("\n"), inMwh))).toEqual(kwh);
      }),
      { numRuns: 20 },
    );
  });

  test("1.234 is not multiplied on a guess, and a bad figure shows that it was not", async () => {
    const text = "Mes;Consumo\n202601;1.234\n";
    expect((await converted(text, inMwh)).codes).toContain("NUMERO_AMBIGUO");
    expect(energies(await converted(text, { ...inMwh, decimal: "punto" }))).toEqual([1234]);
    expect(
      (await converted("Mes;Consumo\n202601;12o\n", inMwh)).message("NUMERO_INVALIDO"),
    ).toContain("12o × 1000");
  });

  test("a unit that the profile does not convert is an error, and a factor against it a warning", async () => {
    expect((await converted("Mes;Consumo\n;MWh\n202601;5\n", demand())).codes).toContain(
      "UNIDAD_DISTINTA",
    );
    expect((await converted("Mes;Consumo\n;kWh\n202601;5\n", inMwh)).codes).toContain(
      "FACTOR_DUDOSO",
    );
  });
});

test("adding up keeps each month's total, and a bad figure its own row", async () => {
  const readings = fc.array(fc.tuple(fc.integer({ min: 202601, max: 202603 }), fc.nat(1e7)), {
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(readings, async (all) => {
      const tenths = new Map<number, number>();
      for (const [month, value] of all) tenths.set(month, (tenths.get(month) ?? 0) + value);
      const grid = [
        ["Mes", "Consumo"],
        ...all.map(([month, value]) => [month, value / 10]),
        [202601, "x"],
      ];
      const { rows, codes } = await converted(grid, demand({ sumar: true }));
      expect(rows.map(({ period, energy }) => [period, energy])).toEqual(
        [...tenths].map(([month, sum]) => [month, sum / 10]),
      );
      expect(codes).toContain("NUMERO_INVALIDO");
    }),
    { numRuns: 20 },
  );
});

test("subtotals are left out and told, a customer called Total is not, and a shifted row is an error", async () => {
  const text = [
    "Cliente;Ruc;Zona;Mes;Consumo",
    "Uno;1;Sur;202601;10",
    "TOTAL PERU S.A.;2;Sur;202601;20",
    "Total Sur;;;202601;30",
    "Cliente;Ruc;Zona;Mes;Consumo",
    "Dos;3;Norte;;",
    "Tres; S.A.;4;Norte;202601;5",
    "Subtotal;5;Norte;202601;5",
  ].join("\n");
  const { rows, findings } = await converted(text, demand());
  expect(energies({ rows })).toEqual([10, 20]);
  expect(findings.flatMap(({ code, line }) => (line ? [[line, code]] : [])).sort()).toEqual([
    [4, "FILA_OMITIDA"],
    [6, "FILA_OMITIDA"],
    [7, "FILA_DESBORDADA"],
    [8, "FILA_OMITIDA"],
  ]);
});

test("a file cut in its last figure is doubted", async () => {
  const text = "Mes;Consumo\n202601;10,50\n202602;11,20\n202603;12,35\n202604;13,";
  expect((await converted(text, demand())).codes).toContain("ARCHIVO_CORTADO");
});

test("peak and off-peak energy add up, each in its own notation and both in one unit", async () => {
  const profile = demand({ complementos: { [ENERGY]: "HFP" }, factores: { [ENERGY]: 1000 } });
  const rows = "202601;0,1;0.2\n202602;;5\n202603;1;x\n";
  const result = await converted(`Mes;Consumo;HFP\n${rows}`, profile);
  expect(energies(result)).toEqual([300, 5000]);
  expect(result.message("NUMERO_INVALIDO")).toContain("1000 más x × 1000");
  expect((await converted(`Mes;Consumo;HFP\n;MWh;kWh\n${rows}`, profile)).codes).toContain(
    "UNIDAD_DISTINTA",
  );
});

test("voided rows are a warning until a rule leaves them out", async () => {
  const text = "Mes;Consumo;Estado\n202601;10;Emitido\n202602;20;ANULADO\n";
  expect((await converted(text, demand())).message("FILAS_ANULADAS")).toContain(
    "1 fila como anulada (3)",
  );
  const result = await converted(text, demand({ omitir: { Estado: ["anulado"] } }));
  expect([energies(result), result.codes]).toEqual([[10], ["FILAS_EXCLUIDAS", "PERFIL_APLICADO"]]);
});

test("a file without headers keeps its first row", async () => {
  const profile = demand({ columnas: { Periodo: "Columna 2", [ENERGY]: "Columna 3" } });
  expect(energies(await converted("Uno;202601;10\nDos;202602;20\n", profile))).toEqual([10, 20]);
});

describe("wide tables", () => {
  const months = ({ rows }) => rows.map(({ period, energy }) => [period, energy]);

  test("months across: next year's file goes by the same profile, without its total", async () => {
    const text = (year) =>
      `Ventas en MWh\nÁrea;Nivel;Mercado;Ene-${year};Feb-${year};Mar-${year};Total\n7;MT;Libre;1,5;;2;3,5\n`;
    const result = await converted(text(27), proposed(text(26), "Demanda"));
    expect(months(result)).toEqual([
      [202701, 1500],
      [202703, 2000],
    ]);
    expect(result.message("PERFIL_APLICADO")).toMatch(/no tener valor: 1 celda.*sin usar: «Total»/);
  });

  test.each([
    [
      ["Año", "Enero", "Set"],
      [2026, 1, 2],
    ],
    [
      [serial("2026-01-01"), serial("2026-09-01")],
      [1, 2],
    ],
    [
      [202601, 202609],
      [1, 2],
    ],
    [
      ["Consumo Ene-26 (kWh)", "Importe Ene-26", "Consumo Set-26 (kWh)"],
      [1, 9, 2],
    ],
  ])("months headed %j", async (headers, cells) => {
    const grid = [
      ["Área", "Nivel", "Mercado", ...headers],
      [7, "MT", "Libre", ...cells],
    ];
    expect(months(await converted(grid, proposed(grid, "Demanda")))).toEqual([
      [202601, 1],
      [202609, 2],
    ]);
  });

  test("months without a year need one", async () => {
    const text = "Área;Nivel;Mercado;Ene;Feb\n7;MT;Libre;1;2\n";
    const profile = proposed(text, "Demanda");
    await expect(converted(text, profile)).rejects.toThrow("«Periodo»");
    expect(months(await converted(text, { ...profile, fijos: { Periodo: 2026 } }))).toEqual([
      [202601, 1],
      [202602, 2],
    ]);
  });

  const readings = async (content, more = {}) => {
    const profile = { ...proposed(content, "Tabla4"), fijos: { Empresa: "ANDE" }, ...more };
    const { rows } = await converted(content, profile);
    return rows.map(({ month, bar, stamp, energy }) => [month, bar, stamp, energy]);
  };
  const endOfFebruary = [
    [201902, "B0001", 201902282345, 1],
    [201902, "B0001", 201903010000, 2],
  ];

  test.each([
    ["a column for each quarter hour", "Barra;Día;23:45;00:00\nB0001;28/02/2019;1;2\n"],
    [
      "times as a sheet keeps them",
      [
        ["Barra", "Fecha", 95 / 96, 1],
        ["B0001", serial("2019-02-28"), 1, 2],
      ],
    ],
    [
      "the time apart",
      "Medidor;Fecha;Hora;kWh\nB0001;28/02/2019;23:45;1\nB0001;28/02/2019;24:00;2\n",
    ],
  ])("Tabla 4 with %s: the last midnight is still February's", async (_, content) => {
    expect(await readings(content)).toEqual(endOfFebruary);
  });

  test("a column for each meter: two on one bar add up, and times that mark the start move on", async () => {
    const text =
      "Fecha y hora;Medidor 1 (MWh);Medidor 2 (MWh);Total\n28/02/2019 23:30;0.0004;0.0006;0.001\n28/02/2019 23:45;0.002;0;0.002\n";
    const valores = { Barra: { "Medidor 1": "B0001", "Medidor 2": "B0001" } };
    expect(await readings(text, { valores, sumar: true, inicio: true })).toEqual(endOfFebruary);
  });
});

describe("a bad profile", () => {
  const changed = (key, value) => ({ ...stored, [key]: { ...stored[key], ...value } });

  test.each([
    [[], "debe ser un objeto"],
    [{ ...stored, version: 2 }, "Actualice Liquida"],
    [{ ...stored, version: undefined }, '"version": 1'],
    [{ ...stored, formato: "Formato9" }, "«Formato9» no es una tabla"],
    [{ ...stored, factor: {} }, "«factor» no es una clave"],
    [{ ...stored, columnas: ["Área"] }, "«columnas» debe ser un objeto"],
    [changed("columnas", { Periodos: "Mes" }), "¿Quiso decir «Periodo»?"],
    [changed("columnas", { Mes: "Mes" }), "figura dos veces"],
    [changed("columnas", { Periodo: 3 }), "debe ser un texto"],
    [changed("columnas", { [ENERGY]: "Consumo MWh" }), "no tiene la columna «Consumo MWh»"],
    [changed("fijos", { Periodo: 202603 }), "más de un origen"],
    [changed("fijos", { "Tipo de Peaje": "SGT" }), "no es un valor permitido"],
    [{ ...stored, fijos: {} }, "«Código de Empresa» ni «Tipo de Peaje»"],
    [changed("valores", { [PART]: { BT: "Baja" } }), "no es un valor permitido"],
    [changed("valores", { [PART]: { BT: "MT", bt: "AT" } }), "dos equivalencias"],
    [changed("factores", { [ENERGY]: "1000" }), "mayor que cero"],
    [changed("factores", { [ENERGY]: 0 }), "mayor que cero"],
    [changed("factores", { Usuario: 2 }), "no admite un factor"],
    [changed("omitir", { Estado: ["Anulado"] }), "no tiene la columna «Estado»"],
  ])("%#: names its fault", (profile, cause) =>
    expect(converted(BILLING, profile)).rejects.toThrow(cause),
  );

  test("any JSON in any key is taken or refused with a message", () => {
    const keys = [...Object.keys(stored), "ancho", "complementos", "sumar", "decimal"];
    fc.assert(
      fc.property(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }), (key, value) => {
        let outcome;
        try {
          outcome = parseProfile(JSON.stringify({ ...stored, [key]: value }), "p.json").formato;
        } catch (error) {
          outcome = error.message;
        }
        expect(outcome).toMatch(/^(Formato1$|El perfil p.json no es válido)/);
      }),
    );
    expect(() => parseProfile("{", "p.json")).toThrow("No es un JSON bien escrito");
  });
});
