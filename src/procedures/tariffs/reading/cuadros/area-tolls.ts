// The cuadros by Área de Demanda, and the formulas that update them.
import { groupBy } from "../../../../core/grouping";
import { isTotal } from "../../../common/published-names";
import { INDEX_WEIGHTS, LEVELS } from "../../tables/fields";
import * as tables from "../../tables/transmission-tables";
import { countingSpaces, placedByTotal } from "../blank-cells";
import {
  columns,
  listOf,
  named,
  rowsByArea,
  type Cuadro,
  type CuadroReader,
} from "../cuadro-reader";
import type { Shape } from "../figures";

const BY_LEVEL = "area titular acumuladoenmat acumuladoenat acumuladoenmt";
const BY_PART = "areatitular(?:es)?matmatatatatmttotal";
const LOSSES = "area(?:dedemanda)?matmatatatatmt$";
const INDICES: Shape = { columns: ["decimal", "decimal", "decimal", "large"] };

function tolls(concept: string): Cuadro["read"] {
  return (reader) => {
    for (const { line, area, label, figures } of rowsByArea(reader, columns(3)))
      reader.add(tables.AREA_TOLLS, line, {
        concept,
        area,
        holder: label,
        ...named(["MAT", "AT", "MT"], figures),
      });
  };
}

const COSTS: Shape = {
  ...columns(5, "whole"),
  blanks: "beforeLast",
  // Each of the five figures was rounded to soles.
  fits: (figures) =>
    Math.abs(figures.reduce((sum, each) => sum + each) - 2 * (figures.at(-1) ?? 0)) <= 3,
};

function costs(concept: string): Cuadro["read"] {
  return (reader) => {
    const spacesPerTab = /MAT( +)MAT/.exec(reader.block.header)?.[1]?.length;
    const rows = rowsByArea(reader, countingSpaces(reader, COSTS, spacesPerTab));
    const placed = [...groupBy(rows, ({ area }) => area).values()].flatMap((own) => {
      const total = own.find(({ label }) => isTotal(label));
      return placedByTotal(
        reader,
        own.filter((row) => row !== total),
        total,
        COSTS.columns.length,
      );
    });
    for (const { line, area, label, figures } of placed) {
      const isTwice = rows.filter((row) => row.area === area && row.label === label).length > 1;
      const [call] = isTwice ? line.calls : [];
      const suffix =
        call && (/licita/.test(reader.footnote(call) ?? "") ? "por licitar" : `con nota ${call}`);
      const holder = suffix ? `${label} ${suffix}` : label;
      reader.add(tables.PUBLISHED_COSTS, line, {
        concept,
        area,
        holder,
        ...named([...LEVELS, "total"], figures),
      });
    }
  };
}

function losses(magnitude: (typeof tables.MAGNITUDES)[number]): Cuadro["read"] {
  return (reader) => {
    for (const { line, label, figures } of reader.rows(columns(4))) {
      if (/^\d+$/.test(label))
        reader.add(tables.LOSS_FACTORS, line, {
          magnitude,
          area: Number(label),
          ...named(LEVELS, figures),
        });
      else reader.fail(line, "Debe empezar con el número del área.");
    }
  };
}

/** A row may span several years, and two rows may share one if they give it the same indices. */
function readYearlyIndices(reader: CuadroReader): void {
  const given = new Set<string>();
  for (const { line, label, figures } of reader.rows(INDICES)) {
    const years = (label.match(/\b(?:19|20)\d\d\b/g) ?? []).map(Number);
    if (years.length === 0) reader.fail(line, "No dice el año de puesta en servicio.");
    for (let year = Math.min(...years); year <= Math.max(...years); year += 1) {
      const key = [year, ...figures].join(" ");
      if (!given.has(key))
        reader.add(tables.BASE_INDICES, line, {
          name: String(year),
          ...named(tables.INDEX_NAMES, figures),
        });
      given.add(key);
    }
  }
}

const readWeights = listOf(tables.TOLL_FORMULAS, "name", INDEX_WEIGHTS);

export const CHARGE_CUADRO: Cuadro = {
  name: "Cargo Unitario de Liquidación",
  header: BY_LEVEL,
  title: /cargos?unitario/,
  read: tolls(tables.CHARGE),
};

export const AREA_CUADROS: readonly Cuadro[] = [
  {
    name: "Peajes por Área de Demanda",
    header: BY_LEVEL,
    title: /^(?!.*cargos?unitario).*peaje/,
    read: tolls(tables.TOLL),
  },
  {
    name: "CMA preliminar del Plan de Inversiones",
    header: BY_PART,
    title: /preliminar/,
    read: costs("Preliminar"),
  },
  { name: "CMA de los SCT", header: BY_PART, title: /sct|complementario/, read: costs("SCT") },
  {
    name: "Factores de Pérdidas Medias de Potencia",
    header: LOSSES,
    title: /potencia|fpmdp/,
    read: losses("Potencia"),
  },
  {
    name: "Factores de Pérdidas Medias de Energía",
    header: LOSSES,
    title: /energia|fpmde/,
    read: losses("Energía"),
  },
  { name: "Coeficientes de los peajes", header: "area(?:dedemanda)?abcd$", read: readWeights },
  { name: "Coeficientes de las compensaciones", header: "sistemaabcd$", read: readWeights },
  {
    name: "Índices iniciales del CMA",
    header: "oportunidad tc[0o]ipm[0o]p?cu?[0o]p?a[li][0o]",
    read: readYearlyIndices,
  },
  {
    name: "Índices iniciales de los peajes",
    header: "(?:indicesiniciales(?:paraactualizacion)?)?tc[0o]ipm[0o]p?cu?[0o]p?a[li][0o]",
    read(reader) {
      for (const { line, label, figures } of reader.rows(INDICES)) {
        if (label)
          reader.fail(
            line,
            "Debe tener solo los cuatro índices. Si son los de cada año, copie todo el encabezado.",
          );
        else
          reader.add(tables.BASE_INDICES, line, {
            name: tables.FOR_TOLLS,
            ...named(tables.INDEX_NAMES, figures),
          });
      }
    },
  },
];
