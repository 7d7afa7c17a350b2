// The cuadros of prices and coefficients in a resolution of Precios en Barra.
import { plain } from "../../../../core/plain-text";
import type { DatedTable } from "../../tables/dated-table";
import { voltageOf } from "../../tables/fields";
import * as tables from "../../tables/price-tables";
import { columns, listOf, named, type Cuadro } from "../cuadro-reader";

function byBar(table: DatedTable, key: string, fields: readonly string[]): Cuadro["read"] {
  return (reader) => {
    for (const { line, label, figures } of reader.rows(columns(fields.length))) {
      const [, name, level = ""] = /^(.+?) (\S+(?: kV)?)$/.exec(label) ?? [];
      const voltage = voltageOf(level);
      if (!name || !voltage) reader.fail(line, "Debe tener un nombre, una tensión y tres cifras.");
      else reader.add(table, line, { [key]: name, voltage, ...named(fields, figures) });
    }
  };
}

const BLOCK_ORDINALS = ["primer", "segund", "tercer"];

export const PRICE_CUADROS: readonly Cuadro[] = [
  {
    name: "Precios en Barra",
    header: "(?:barras?|subestacion) tension ppm pemp pemf",
    read: byBar(tables.BAR_PRICES, "bar", tables.PRICES),
  },
  {
    name: "Factores nodales",
    header: "(?:barras?|subestacion) tension perdidas nodal punta nodal fueradepunta",
    read: byBar(tables.NODAL_FACTORS, "bar", tables.PRICES),
  },
  {
    name: "Coeficientes del FAPPM",
    header: "sistema(?:electrico)?ab$",
    read(reader) {
      for (const { line, figures } of reader.rows(columns(2)))
        for (const [name, value] of Object.entries(named(["a", "b"], figures)))
          reader.add(tables.BASE_VALUES, line, { name, value });
    },
  },
  {
    name: "Coeficientes del FAPEM",
    header: "sistema(?:electrico)?defgscb$",
    read: listOf(tables.ENERGY_FORMULAS, "system", tables.ENERGY_WEIGHTS),
  },
  {
    name: "Coeficientes del FAPCSPT",
    header: "(?:sistema(?:detransmision)?|cargo)?lmnop$",
    read: listOf(tables.CONNECTION_FORMULAS, "name", tables.CONNECTION_WEIGHTS),
  },
  {
    name: "Cargos por energía reactiva",
    header: "bloque kvarh",
    read(reader) {
      for (const { line, label, figures } of reader.rows(columns(1))) {
        const at = BLOCK_ORDINALS.findIndex((ordinal) => plain(label).startsWith(ordinal));
        const name = tables.REACTIVE_BLOCKS[at];
        if (name) reader.add(tables.BASE_VALUES, line, { name, ...named(["value"], figures) });
        else reader.fail(line, "Los bloques son Primero, Segundo y Tercero.");
      }
    },
  },
  // These four are the columns of one table, and are joined by company once read.
  {
    name: "Precios en Barra Efectivos",
    header: "empresa tension ppm pemp pemf",
    read: byBar(tables.ISOLATED_SYSTEMS, "system", tables.PRICES),
  },
  {
    name: "Factor k de los sistemas aislados",
    header: "empresa(?:distribuidora)?k$",
    read: listOf(tables.ISOLATED_SYSTEMS, "system", ["k"]),
  },
  {
    name: "Precios de referencia del SEIN",
    header: "empresa ppm pemp pmrsein",
    read: listOf(tables.ISOLATED_SYSTEMS, "system", [
      "referencePower",
      "referenceEnergy",
      "referenceMean",
    ]),
  },
  {
    name: "Factor de carga de los sistemas aislados",
    header: "empresa(?:distribuidora)?fc$",
    read: listOf(tables.ISOLATED_SYSTEMS, "system", ["load"]),
  },
];
