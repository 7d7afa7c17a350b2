import { BILLING, converted, ENERGY, proposed, STORED } from "./support";

const KEYS = "Área;Nivel;Mercado";

function asProposed(content: string, formato = "Demanda", changes = {}) {
  return converted(content, { ...proposed(content, formato), ...changes });
}

describe("a header in two levels", () => {
  test("gives each month the year above it", async () => {
    const { rows } = await asProposed(`;;;2025;;2026;\n${KEYS};Nov;Dic;Ene;Feb\n3;MT;R;1;2;3;4\n`);
    expect(rows.map(({ period, energy }) => [period, energy])).toEqual([
      [202511, 1],
      [202512, 2],
      [202601, 3],
      [202602, 4],
    ]);
  });

  test("tells each meter's active energy from its reactive", async () => {
    const { rows } = await asProposed(
      "Fecha y hora;B0001;;B0002;;Total\n;MWh;kVARh;MWh;kVARh;\n01/02/2018 00:15;1;20;3;30;4\n",
      "Tabla4",
      { fijos: { Empresa: "ANDE" } },
    );
    expect(rows.map(({ bar, energy }) => [bar, energy])).toEqual([
      ["B0001", 1000],
      ["B0002", 3000],
    ]);
  });

  test("names apart the columns that repeat under two groups", async () => {
    const { rows } = await converted(
      "Ventas\nÁrea;Mes;Regulados;;Libres;\n;;AT;MT;AT;MT\n3;ene-25;1;2;3;4\n",
      {
        version: 1,
        formato: "EnergiaMensual",
        columnas: { "Área de Demanda": "Área", Periodo: "Mes", "Energía en MT (kWh)": "Libres MT" },
      },
    );
    expect(rows).toMatchObject([{ area: 3, period: 202501, MT: 4 }]);
  });

  test("is not made of a centred title", () => {
    const { columnas } = proposed(`;;Ventas;;\n${KEYS};Mes;Consumo\n3;MT;R;202601;5\n`, "Demanda");
    expect(columnas[ENERGY]).toBe("Consumo");
  });
});

test.each([
  ["May;Dic;Ene;Abr", true],
  ["Ene;Abr;May;Dic", false],
  ["Abr;Ago;Dic;Ene;Feb;Jul;Jun", false],
])("one year for the months %s is refused: %s", async (months, isRefused) => {
  const content = `${KEYS};${months}\n3;MT;R;${months.replace(/\w+/g, "5")}\n`;
  const { codes } = await asProposed(content, "Demanda", { fijos: { Periodo: 2025 } });
  expect(codes.includes("MESES_DE_DOS_ANOS")).toBe(isRefused);
});

test("a second block is not read under the first one's months", async () => {
  const blocks = (months: string) =>
    `${KEYS};Ene-25;Feb-25\n${"3;MT;R;1;2\n".repeat(5)}\n${KEYS};${months}\n4;MT;R;3;4\n`;
  const { findings } = await asProposed(blocks("Ene-26;Feb-26"));
  expect(findings[0]).toMatchObject({ code: "OTRO_ENCABEZADO", severity: "error", line: 8 });
  expect((await asProposed(blocks("ENE-25;FEB-25"))).codes).toEqual(["PERFIL_APLICADO"]);
});

test("a marked month is taken, and one that cannot be read is a warning", async () => {
  const { rows, codes, message } = await asProposed(
    `${KEYS};Ene-26;Feb-26 (p);Mar-26*;Abr-26 Real;Total;Var %\n3;MT;R;1;2;3;4;10;1\n`,
  );
  expect(rows.map(({ period }) => period)).toEqual([202601, 202602, 202603]);
  expect(codes).toEqual(["COLUMNA_SIN_TOMAR", "PERFIL_APLICADO"]);
  expect(message("COLUMNA_SIN_TOMAR")).toContain("«Abr-26 Real»");
});

test("a quarter hour given as a range goes by its end", async () => {
  const { rows } = await asProposed(
    "Barra;Día;00:00-00:15;23:45-00:00\nB0001;28/02/2018;1;2\n",
    "Tabla4",
    { fijos: { Empresa: "ANDE" } },
  );
  expect(rows.map((row) => Object.values(row).filter((one) => Number(one) > 1e11))).toEqual([
    [201802280015],
    [201803010000],
  ]);
});

test("energy by level goes to EnergiaMensual, and BT is not left out in silence", async () => {
  const { rows, message } = await asProposed(
    "Área;Mes;Mercado;MAT MWh;Alta Tensión MWh;MT MWh;BT MWh;Total\n3;ene-25;R;1;2;3;4;10\n",
    "EnergiaMensual",
  );
  expect(rows).toMatchObject([{ MAT: 1000, AT: 2000, MT: 3000 }]);
  expect(message("COLUMNA_SIN_TOMAR")).toMatch(/«BT MWh».*5\.6\.c/);
});

test("BT taken as MT is warned of, since its energy is not reflected", async () => {
  const { message } = await converted(BILLING, JSON.parse(STORED));
  expect(message("EQUIVALENCIA_DUDOSA")).toMatch(/«BT» como «MT».*5\.6\.c/);
});

test.each([
  ["Demanda mensual - MWh", "Energía", "", 5000],
  ["Proyección 2026 [GW.h]", "Energía", "", 5_000_000],
  ["Ventas", "Energía (x1000 kWh)", "", 5000],
  ["Ventas", "Energía", "Nota: cifras en MWh", 5000],
  ["Clientes de más de 1 MWh, a S/ por MWh", "Energía", "", 5],
])("the unit of «%s», «%s» and «%s»", async (title, header, foot, energy) => {
  const { rows } = await asProposed(`${title}\n${KEYS};Mes;${header}\n3;MT;R;202601;5\n${foot}\n`);
  expect(rows).toMatchObject([{ energy }]);
});

test("kW in the title is not taken for kWh", async () => {
  const { codes } = await asProposed(
    "Potencia media en kW\nFecha y hora;B0001;B0002\n01/02/2018 00:15;4;8\n",
    "Tabla4",
    { fijos: { Empresa: "ANDE" } },
  );
  expect(codes).toContain("UNIDAD_DISTINTA");
});

test("one factor is refused for rows in two units, until those of one are left out", async () => {
  const content = `${KEYS};Mes;Energía;Unidad\n3;MT;R;202601;5;MWh\n3;AT;R;202601;7000;kWh\n`;
  const columnas = { ...proposed(content, "Demanda").columnas, [ENERGY]: "Energía" };
  const given = { columnas, factores: { [ENERGY]: 1000 } };
  expect((await asProposed(content, "Demanda", given)).codes).toContain("UNIDAD_DISTINTA");
  const one = await asProposed(content, "Demanda", { ...given, omitir: { Unidad: ["kWh"] } });
  expect(one.codes).not.toContain("UNIDAD_DISTINTA");
  expect(one.rows).toMatchObject([{ energy: 5000 }]);
});
