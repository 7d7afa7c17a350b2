import { defineTable } from "../../../src/tables/table";
import { number } from "../../../src/tables/types/number";
import { code, yesOrNo } from "../../../src/tables/types/text";
import { toNumber } from "../../../src/core/decimal";
import { constant, over, plus, round, sum, times } from "../../../src/core/term";
import { meaning, UNITS } from "../../../src/sheets/book/meaning";

/** Each flag is a change that a later release makes. */
export type Release = Partial<Record<string, boolean>>;

const optional = (header: string) => ({
  header,
  help: "",
  type: number({ min: 0 }),
  required: false,
});
const soles = (label: string) => meaning(label, UNITS.soles, "1");

export const CASE = {
  Parametros: [
    ["Parámetro", "Valor"],
    ["Procedimiento", "Peras"],
  ],
  Ventas: [
    ["Puesto", "Kilos", "Precio"],
    ["A", 10, 2],
    ["B", 30, 3],
    ["C", 7, 5],
  ],
};

const FIRST_LAYOUT = {
  parameters: ["Cobrar el doble"],
  tables: { Ventas: "stall kilos price" },
  sheets: ["Resumen", "Importes", "Tasas"],
};

function tablesOf(has: Release) {
  const about = { title: "", description: "" };
  const stall = { header: "Puesto", help: "", type: code(4), required: true };
  const fields = {
    stall,
    kilos: { ...optional("Kilos"), required: true },
    ...(has.column && { waste: optional("Merma") }),
    price: { ...optional("Precio"), required: true },
  };
  const sales = defineTable<any>({ ...about, name: "Ventas", key: ["stall"], fields });
  const rents = defineTable<any>({ ...about, name: "Alquileres", fields: { stall } });
  return { sales, all: has.table ? [rents, sales] : [sales] };
}

function layOutRates(has: Release, book, isDouble: boolean) {
  const rates = book.values({ name: has.renamed ? "Factores" : "Tasas", title: "", note: "" });
  if (has.line) rates.value(soles("Redondeo"), constant(2));
  const tax = rates.value(soles(has.reworded ? "IGV" : "Impuesto"), constant(0.18));
  return { tax, factor: rates.value(soles("Factor"), constant(isDouble ? 2 : 1)) };
}

function calculate(has: Release, sales, { book, data, parameters }) {
  const stalls: any[] = data.table(sales).rows;
  const isDouble = (parameters.values.double ?? (has.corrected ? "Sí" : "No")) === "Sí";
  const { tax, factor } = layOutRates(has, book, isDouble);
  const nameOf = (row) => (row !== "Total" ? row.stall : has.rekeyed ? "Suma" : row);
  const keys = [{ label: has.reworded ? "Vendedor" : "Puesto", width: 9, of: nameOf }];
  const sheet = book.columns({ name: "Importes", title: "", note: "" }, { items: stalls, keys });
  const input = (label, field) => sheet.column(soles(label), (row) => book.inputs.cell(row, field));
  const shares = () =>
    sheet.block(soles("Cuota"), [2, 4], String, (row, parts) =>
      over(book.inputs.cell(row, "kilos"), parts),
    );
  if (has.moved) shares();
  const [kilos, price] = [input("Kilos", "kilos"), input("Precio", "price")];
  if (has.result) sheet.column(soles("Gramos"), (row) => times(kilos(row), 1000));
  if (!has.dropped) sheet.column(soles("Docenas"), (row) => over(kilos(row), 12));
  const net = sheet.column(soles(has.reworded ? "Valor de venta" : "Neto"), (row) =>
    times(kilos(row), price(row), factor),
  );
  const gross = sheet.column(soles("Bruto"), (row) =>
    has.rewritten ? times(net(row), plus(1, tax)) : plus(net(row), times(net(row), tax)),
  );
  if (!has.moved) shares();
  if (has.sheet) book.values({ name: "Extra", title: "", note: "" }).value(soles("Uno"), tax);
  const plan = { name: "Resumen", title: "", note: "", isResult: true };
  const summary = book.columns(plan, { items: [...stalls, "Total"], keys });
  const publish = (label, column) =>
    summary.column(soles(label), (row, above) =>
      row === "Total" ? sum(stalls.map(above)) : round(column(row), 2),
    );
  if (has.result) publish("Neto", net);
  const due = publish("A pagar", gross);
  const pagos = stalls.map((row) => ({ puesto: row.stall, pago: toNumber(due(row).value) }));
  return { title: "Peras", results: { pagos }, highlights: [] };
}

/** Made up: what three stalls owe for pears, with 18 % of tax. */
export function pears(has: Release = {}, changes = []) {
  const { sales, all } = tablesOf(has);
  const reading = has.corrected ? { byDefault: "Sí", formerly: "No" } : { byDefault: "No" };
  return {
    id: "Peras",
    name: "Peras",
    description: "",
    parameters: {
      ...(has.parameter && { discount: optional("Descuento") }),
      double: { header: "Cobrar el doble", help: "", type: yesOrNo, required: false, ...reading },
    },
    tables: all,
    requiredTables: [sales],
    history: { first: FIRST_LAYOUT, changes },
    calculate: async (context) => calculate(has, sales, context),
  };
}
