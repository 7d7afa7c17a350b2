// A made-up norm, whole in one file: each company pays for the poles that it rents.
import { toNumber } from "../../src/core/decimal";
import { plus, round, times, ZERO } from "../../src/core/term";
import type { Norm } from "../../src/procedures/declarations/norm";
import type { Procedure } from "../../src/procedures/declarations/procedure";
import { meaning, UNITS } from "../../src/sheets/book/meaning";
import { defineCodes } from "../../src/tables/finding-kind";
import { locate } from "../../src/tables/location";
import { defineTable } from "../../src/tables/table";
import { number } from "../../src/tables/types/number";
import { code } from "../../src/tables/types/text";

const CODES = defineCodes({
  SIN_POSTES: ["advertencia", "Empresa sin postes", "A company rents no pole."],
});

const POLES = defineTable({
  name: "Postes",
  title: "Postes alquilados",
  description: "Una fila por empresa.",
  key: ["company"],
  fields: {
    company: { header: "Empresa", help: "Su código.", type: code(4), required: true },
    poles: { header: "Postes", help: "Cuántos alquila.", type: number({ min: 0 }), required: true },
    price: { header: "Precio", help: "S/ por poste.", type: number({ min: 0 }), required: true },
  },
  checkRow(row, findings) {
    if (row.poles === 0)
      findings.add(CODES.SIN_POSTES, locate(row, "poles"), "No alquila postes. Quite la fila.");
  },
});

const PARAMETERS = {
  fee: { header: "Cargo fijo", help: "En soles. Vacío: 0.", type: number(), required: false },
} as const;

const RENTAL: Procedure<typeof PARAMETERS> = {
  id: "POSTES",
  name: "Alquiler de postes",
  description: "Lo que paga cada empresa.",
  parameters: PARAMETERS,
  tables: [POLES],
  requiredTables: [POLES],
  exampleNote: "Todo es inventado.",
  example: async () => ({
    Parametros: "Parámetro,Valor\nProcedimiento,POSTES\nCargo fijo,10",
    Postes: "Empresa,Postes,Precio\nAAA,120,2.5\nBBB,7,3.125",
  }),
  async calculate({ data, parameters, book }) {
    const { rows } = data.table(POLES);
    const { inputs } = book;
    const fee = inputs.parameter(parameters, "fee") ?? ZERO;
    const sheet = book.columns(
      { name: "Alquiler", title: "Alquiler de postes", note: "Por empresa.", isResult: true },
      { items: rows, keys: [{ label: "Empresa", width: 12, of: (row) => row.company }] },
    );
    const rent = sheet.column(meaning("Alquiler", UNITS.soles, "1.1"), (row) =>
      round(plus(times(inputs.cell(row, "poles"), inputs.cell(row, "price")), fee), 2),
    );
    const alquiler = rows.map((row) => ({
      empresa: row.company,
      monto: toNumber(rent(row).value),
    }));
    return { title: "Alquiler de postes", results: { alquiler }, highlights: [] };
  },
};

export const POLE_RENTAL: Norm = { procedures: [RENTAL], codes: CODES };
