// Cuadros of amounts in soles or dollars, and the tolls of the SCT contracts.
import { groupBy } from "../../../../core/grouping";
import { nameKey } from "../../../common/published-names";
import { CONTRACT_TOLLS, PUBLISHED_AMOUNTS } from "../../tables/transmission-tables";
import {
  columns,
  named,
  rowsByArea,
  USE_TABS,
  type Cuadro,
  type CuadroReader,
  type PrintedRow,
} from "../cuadro-reader";
import { areAlike, type Shape } from "../figures";
import { tariffYears } from "../validity";
import { readTransfers } from "./transfers";

/** Takes the figure at `column` of each row. */
function amounts(concept: string, group: string, shape: Shape, column: number): Cuadro["read"] {
  return (reader) => {
    for (const { line, label, figures } of reader.rows(shape))
      reader.add(PUBLISHED_AMOUNTS, line, {
        concept,
        group,
        name: label,
        amount: figures[column] ?? null,
      });
  };
}

function amountsByArea(concept: string): Cuadro["read"] {
  return (reader) => {
    for (const { line, area, label, figures } of rowsByArea(reader, columns(1, "whole")))
      reader.add(PUBLISHED_AMOUNTS, line, {
        concept,
        group: `Área ${area}`,
        name: label,
        ...named(["amount"], figures),
      });
  };
}

function projects(
  reader: CuadroReader,
  shape: Shape,
): (PrintedRow & { name: string; holder: string })[] {
  return reader.rows(shape).flatMap((row) => {
    const cells = row.labels.filter((cell) => !/^\d+$/.test(cell));
    const text = cells.join(" ").replace(/^\d+ /, "");
    // Holders are printed in capitals, and projects are not.
    const [name, holder] =
      cells.length === 2 && !/^\d/.test(cells[0] ?? "")
        ? cells
        : (/^(.*\p{Ll}\S*) (\p{Lu}{3}[^\p{Ll}]*)$/u.exec(text)?.slice(1) ?? []);
    if (name && holder) return { ...row, name, holder };
    reader.fail(row.line, `No se distingue el proyecto de su titular. ${USE_TABS}`);
    return [];
  });
}

/** One row for each holder and year: the liquidation takes no installation apart. */
function readTariffIncome(reader: CuadroReader): void {
  const years = (reader.block.header.match(/20\d\d/g) ?? []).map(Number);
  let above: { area: number; holder: string } | undefined;
  const rows = rowsByArea(reader, { ...columns(years.length, "whole"), fits: areAlike }).flatMap(
    (row) => {
      const printed =
        row.labels.length > 1
          ? row.labels[0]
          : reader.around.known.leading("holder", row.label)?.[0];
      const isUnknown = !row.line.isTabbed && /^\p{Lu}{4}/u.test(row.label);
      const holder = printed ?? (above?.area === row.area && !isUnknown ? above.holder : undefined);
      above = holder ? { area: row.area, holder } : undefined;
      if (holder) return { ...row, holder, hasHolder: printed !== undefined };
      reader.fail(row.line, `No se sabe de qué titular es. ${USE_TABS}`);
      return [];
    },
  );
  reader.questionMerged(rows, ({ hasHolder }) => hasHolder, "titular");
  const holders = [...groupBy(rows, ({ area, holder }) => `${area} ${nameKey(holder)}`).values()];
  for (const [at, year] of years.entries())
    for (const own of holders) {
      const [{ line, area, holder }] = own;
      const amount = own.reduce((sum, { figures }) => sum + (figures[at] ?? 0), 0);
      reader.add(
        PUBLISHED_AMOUNTS,
        line,
        { concept: "Ingreso Tarifario", group: `Área ${area}`, name: holder, amount },
        tariffYears(year),
      );
    }
}

export const PRICE_AMOUNT_CUADROS: readonly Cuadro[] = [
  {
    name: "Compensaciones de los sistemas aislados",
    header: "empresa compensacionanual participacion",
    read: amounts("Compensación anual", "Sistemas Aislados", { columns: ["whole", "percent"] }, 0),
  },
  { name: "Transferencias entre empresas", header: "aportante receptor", read: readTransfers },
];

export const TOLL_AMOUNT_CUADROS: readonly Cuadro[] = [
  {
    name: "CMA de las ampliaciones BOOT",
    header: "areatitular(?:es)?cma actualizado",
    title: /ampliacion/,
    read: amountsByArea("CMA de ampliación"),
  },
  {
    name: "CMA de los SST",
    header: "areatitular(?:es)?cma actualizado",
    title: /sst|secundario/,
    read: amountsByArea("CMA del SST"),
  },
  {
    name: "CMA de los SSTL",
    header: "sstl?cma inicial cma actualizado",
    read: amounts("CMA del SST", "SSTL", { ...columns(2, "whole"), fits: areAlike }, 1),
  },
  {
    name: "CMA de los contratos SCT",
    header: "(?:item)?proyecto titular inversion coym cma",
    read(reader) {
      const fits = ([investment = 0, upkeep = 0, cost = 0]: readonly number[]): boolean =>
        upkeep < cost && cost < investment;
      for (const { line, name, holder, figures } of projects(reader, {
        ...columns(3, "whole"),
        fits,
      }))
        reader.add(PUBLISHED_AMOUNTS, line, {
          concept: "CMA en USD",
          group: holder,
          name,
          amount: figures[2] ?? null,
        });
    },
  },
  {
    name: "Peajes de los contratos SCT",
    header: "(?:item)?proyecto titular peaje area matatmt",
    read(reader) {
      for (const { line, name, holder, figures } of projects(reader, {
        columns: [...columns(3).columns, "area"],
      }))
        reader.add(CONTRACT_TOLLS, line, {
          name,
          holder,
          ...named(["MAT", "AT", "MT", "area"], figures),
        });
    },
  },
  {
    name: "Ingresos Tarifarios",
    header: "area titular instalaciones 20\\d\\d",
    read: readTariffIncome,
  },
];
