import fc from "fast-check";
import { OFFICIAL_FORMATS } from "../../../src/procedures/catalog";
import { exampleOf } from "../../support/formats";
import { BILLING, ENERGY, PART, proposed, STORED } from "./support";

test("the billing export gets its columns, and its whole bill is not taken for the toll's", () => {
  expect(proposed(BILLING)).toEqual({
    version: 1,
    formato: "Formato1",
    columnas: JSON.parse(STORED).columnas,
    fijos: {},
    valores: { [PART]: { "Media Tensión": "MT" } },
    factores: {},
  });
});

test("the order of the columns changes nothing", () => {
  const rows = BILLING.split(/\r?\n/)
    .slice(3, 20)
    .map((line) => line.split(";"));
  const indexes = [...rows[0].keys()];
  fc.assert(
    fc.property(fc.shuffledSubarray(indexes, { minLength: indexes.length }), (order) => {
      const shuffled = rows.map((row) => order.map((at) => row[at]));
      expect(proposed(shuffled).columnas).toEqual(JSON.parse(STORED).columnas);
    }),
    { numRuns: 10 },
  );
});

test("a database's abbreviations, with the month apart from its year", () => {
  const profile = proposed(
    [
      "COD_EMP|ANIO|MES|NRO_SUM|COD_CLI|TIP_CLIENTE|NIV_TENS|TENSION_KV|COD_BARRA|AREA_DEM|ENER_ACT_MWH|ENER_REACT_KVARH|IMPORTE",
      "ANDE|2026|3|1000230|CL0500|Cliente Libre|Alta Tensión|60|B0010|Área 7|2437.414|10|5",
      "ANDE|2026|3|1000231|CL0501|REGULADO|Muy Alta Tensión|220|B0011|AD07|544.5|20|6",
    ].join("\n"),
  );
  expect(profile.columnas).toEqual({
    "Código de Empresa": "COD_EMP",
    "Área de Demanda": "AREA_DEM",
    "Punto de Suministro": "COD_BARRA",
    [PART]: "NIV_TENS",
    "Tensión (kV)": "TENSION_KV",
    Usuario: "COD_CLI",
    "Tipo de Usuario": "TIP_CLIENTE",
    Periodo: "MES",
    [ENERGY]: "ENER_ACT_MWH",
  });
  expect(profile).toMatchObject({
    complementos: { Periodo: "ANIO" },
    factores: { [ENERGY]: 1000 },
    valores: {
      "Área de Demanda": { "Área 7": "7", AD07: "7" },
      [PART]: { "Alta Tensión": "AT", "Muy Alta Tensión": "MAT" },
    },
  });
});

test("values that can be nothing else name their column, and figures never do", () => {
  const text =
    "C1;C2;C3;C4;C5;C6\nB0010;MT;Libre;mar-26;7;2437414\nB0011;AT;Regulado;mar-26;7;544586\n";
  expect(proposed(text).columnas).toEqual({
    "Punto de Suministro": "C1",
    [PART]: "C2",
    "Tipo de Usuario": "C3",
    Periodo: "C4",
  });
});

test.each([
  "Energía reactiva",
  "Energía (HP)",
  "Consumo mes anterior kWh",
  "Energía S/",
  "Energía kW",
  "Energía kVArh",
  "Lectura kWh",
  "Energía;Consumo kWh",
  "Consumo kWh;Consumo MWh",
  "Consumo;Consumo",
])("«%s» is not taken for the energy", (headers) => {
  const figures = headers.replace(/[^;]+/g, "1500");
  expect(proposed(`Área;Mes;${headers}\n7;202603;${figures}\n`).columnas).not.toHaveProperty([
    ENERGY,
  ]);
});

test.each([
  ["Área;Mes;Consumo MWh", 1000],
  ["Área;Mes;MWh", 1000],
  ["Área;Mes;ConsumoGWh", 1e6],
  ["Área;Mes;Energía (MW.h)", 1000],
  ["Área;Mes;Energía en miles de kWh", 1000],
  ["Área;Mes;Consumo Wh", 0.001],
  ["Área;Mes;KWH_FACTURADOS", undefined],
  ["Área;Mes de consumo;Consumo mes (MWh)", 1000],
  ["Área;Mes;kWh_total", undefined],
  ["Área;Mes;Consumo\n;;MWh", 1000],
  ["Andina S.A.: ventas en MWh\n\nÁrea;Mes;Consumo", 1000],
  ["Precios en S/ por MWh\nÁrea;Mes;Consumo", undefined],
  ["Ventas en MWh\nÁrea;Mes;Consumo kWh", undefined],
])("the unit of %j", (head, factor) => {
  const profile = proposed(`${head}\n7;202603;1500\n7;202604;1600\n`);
  expect(profile.columnas).toHaveProperty([ENERGY]);
  expect(profile.factores[ENERGY]).toBe(factor);
});

test("a column of units counts, and two units in it leave the energy out", () => {
  const text = (second) => `Área;Mes;Consumo;Unidad\n7;202603;15;MWh\n7;202604;16;${second}\n`;
  expect(proposed(text("MWh")).factores).toEqual({ [ENERGY]: 1000 });
  expect(proposed(text("kWh")).columnas).not.toHaveProperty([ENERGY]);
});

test("a toll in soles per MWh is a tenth in céntimos per kWh, and one in dollars is left out", () => {
  const toll = "Peaje Aplicado (ctm.S./kWh)";
  expect(proposed("Área;Peaje S//MWh\n7;12.5\n").factores).toEqual({ [toll]: 0.1 });
  expect(proposed("Área;Peaje USD/MWh\n7;12.5\n").columnas).not.toHaveProperty([toll]);
});

test("amounts in another currency, by a column that says so, are left out", () => {
  const amount = (currency) =>
    proposed(`Área;Moneda;Facturación\n7;${currency};15\n`).columnas["Facturación (Soles)"];
  expect([amount("PEN"), amount("USD")]).toEqual(["Facturación", undefined]);
});

test("a date of issue is not the month, nor a name a code", () => {
  const text = "Empresa;Cliente;Fecha de emisión;Área\nAndina del Sur S.A.;ACME;05/04/2026;7\n";
  expect(proposed(text).columnas).toEqual({ "Área de Demanda": "Área" });
});

test.each([
  ["Demanda", "Área;Nivel;Mercado;Ene-26;Feb-26;Total\n7;MT;Libre;1;2;3", "Periodo"],
  ["Demanda", "Área;Mes;Mercado;MAT;AT;MT\n7;202601;Libre;1;2;3", "Parte"],
  ["Tabla4", "Fecha;Hora;B0001;B0002\n01/02/2019;00:15;1;2", "Barra"],
  ["Tabla4", "Barra;Día;00:15;00:30;00:45\nB0001;01/02/2019;1;2;3", "Fecha"],
])("%s laid out wide: %j", (table, text, encabezados) => {
  expect(proposed(text, table).ancho).toMatchObject({ encabezados });
});

const examples = { ...exampleOf("056-2020"), ...exampleOf("SGT"), ...exampleOf("084-2018") };

test.each(OFFICIAL_FORMATS.map(({ name }) => name))("%s maps onto itself", (name) => {
  const rows = examples[name].slice(0, 30);
  const { columnas, factores } = proposed(rows, name);
  expect(columnas).toEqual(Object.fromEntries(rows[0].map((header) => [header, header])));
  expect(factores).toEqual({});
});
