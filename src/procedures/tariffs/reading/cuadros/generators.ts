// What generators pay: the compensations, how they are shared, and the Generadores Relevantes.
import { plain } from "../../../../core/plain-text";
import { quoted, solesText } from "../../../../core/wording";
import { isTotal, nameKey } from "../../../common/published-names";
import { RELEVANT_GENERATORS } from "../../tables/relevant-generators";
import {
  BOOT,
  COMPENSATIONS,
  PUBLISHED_AMOUNTS,
  TOLL_FORMULAS,
} from "../../tables/transmission-tables";
import {
  columns,
  named,
  USE_TABS,
  type Cuadro,
  type CuadroReader,
  type PrintedRow,
} from "../cuadro-reader";
import { areAlike, cellsOf, figureOf } from "../figures";
import { hasFigure, isMostlyLowerCase, isProse, singleSpaced } from "../lines";
import { yearsInHeader } from "../validity";

function addendumOf(name: string): string | undefined {
  return /Adenda (?:N[°º] ?)?(\d+)/i.exec(name)?.[1];
}

/** The two cuadros name the systems of REP's addenda differently, but for the addendum's number. */
function formulaOf({ around }: CuadroReader, system: string): string | null {
  const [formulas, addendum] = [around.known.in(TOLL_FORMULAS), addendumOf(system)];
  if (!addendum || formulas.has(nameKey(system))) return null;
  return [...formulas.values()].findLast((name) => addendumOf(name) === addendum) ?? null;
}

function readCompensations(reader: CuadroReader): void {
  let above: string | undefined;
  for (const { line, label, labels, figures } of reader.rows(columns(1, "whole"))) {
    const [holder, system] =
      labels.length === 2
        ? labels
        : line.isTabbed || /^(?:SST|Sistema|GD|Asociado)\b/.test(label)
          ? [above, label]
          : (reader.around.known.leading("holder", label) ??
            /^(.+?) (SST\b.*)$/.exec(label)?.slice(1) ??
            []);
    above = holder;
    if (!holder || !system)
      reader.fail(line, `No se distingue el titular del sistema. ${USE_TABS}`);
    else
      reader.add(COMPENSATIONS, line, {
        holder,
        system,
        formula: formulaOf(reader, system),
        ...named(["amount"], figures),
      });
  }
}

const BOOT_ROW =
  /^(?:\d+ )?(\D+?) ((?:Transforma|SST|L\.?T|S\.?E|Línea|Subestación).*?) (\d{1,3}(?:[ .,]\d{3})+|\d{4,})(?: \D*)?$/;

function readBootCompensations(reader: CuadroReader): void {
  for (const line of reader.block.body) {
    const [, holder, system = "", printed = ""] = BOOT_ROW.exec(singleSpaced(line.text)) ?? [];
    const cell = cellsOf(line)[3];
    const amount = figureOf(printed, "whole");
    if (holder && amount && (!line.isTabbed || cell === printed))
      reader.add(COMPENSATIONS, line, { holder, system, amount, formula: BOOT });
    else
      reader.fail(
        line,
        "Debe tener el ítem, el titular, la instalación y la compensación mensual.",
      );
  }
}

/** The shares that 061-2017 prints add up to 711 soles more than their compensation of 1 575 398. */
const SHARING_SLACK = 0.001;

/** The one in its title or, as Anexo 9 prints none, the one whose compensation its rows add up to. */
function sharedSystem(reader: CuadroReader, rows: readonly PrintedRow[]): string | undefined {
  const { block, around } = reader;
  const addendum = addendumOf(block.title);
  if (addendum) return `GD REP – Adenda ${addendum}`;
  if (plain(block.title).includes("generaciondemandaderep")) return "GD REP";
  const total = rows.reduce(
    (sum, { label, figures: [first = 0] }) => sum + (isTotal(label) ? 0 : first),
    0,
  );
  const matching = around
    .entries(COMPENSATIONS)
    .filter(({ values }) => Math.abs(Number(values.amount) - total) <= total * SHARING_SLACK);
  if (matching.length !== 1) return /(?:\.\s?-|:) ?(.+?)\.?$/.exec(block.title)?.[1];
  const system = String(matching[0]?.values.system);
  reader.note(
    block.start,
    `Se tomó como el reparto de ${quoted(system)}, la única compensación cercana a su suma (${solesText(total)}).`,
  );
  return system;
}

function readSharing(reader: CuadroReader): void {
  const years = yearsInHeader(reader.block.header);
  const rows = reader.rows({ ...columns(years.length, "whole"), fits: areAlike });
  const group = sharedSystem(reader, rows);
  const [first, last] = [years[0], years.at(-1)];
  if (!group || !first || !last)
    return reader.fail(
      reader.block.start,
      "No se sabe qué compensación reparte. Escriba encima un título, como «Cuadro 9.1: GD REP».",
    );
  const isSteady = rows.every(({ figures }) => new Set(figures).size === 1);
  for (const [at, validity] of (isSteady ? [{ from: first.from, to: last.to }] : years).entries())
    for (const { line, label, figures } of rows)
      reader.add(
        PUBLISHED_AMOUNTS,
        line,
        { concept: "Reparto mensual", group, name: label, amount: figures[at] ?? null },
        validity,
      );
}

const OPENS_ELEMENT = /^(?:L\.?T\.?|S\.?E\.?T?)\s/;

/** An element's name ends with its code or its voltage. */
function elementAndPlant(text: string): readonly (string | undefined)[] {
  const cells = text
    .split(/\t| {2,}/)
    .map(singleSpaced)
    .filter(Boolean);
  if (cells.length > 1) return cells;
  const [only = ""] = cells;
  return OPENS_ELEMENT.test(only)
    ? (/^(.*(?:\)|kV)) ?(.*)$/.exec(only)?.slice(1) ?? [])
    : [undefined, only];
}

function readRelevant(reader: CuadroReader): void {
  const { title, header, body, start } = reader.block;
  const system = /Relevantes del? (?:Sistema Secundario (?:de )?)?(.+?)\.?$/i.exec(title)?.[1];
  const [validity, ...others] = yearsInHeader(header);
  if (!system) return reader.fail(start, "Copie el cuadro con su título, que nombra el sistema.");
  if (others.length > 0)
    return reader.fail(start, "Tiene varios años. Copie una columna a la vez.");
  const rows = body.map((line) => ({ line, cells: elementAndPlant(line.text) }));
  const listed = rows.map(({ cells }) => cells[1] ?? "").filter(Boolean);
  reader.reportOverlooked((line) => !isProse(line) && !isMostlyLowerCase(line));
  let element: string | undefined;
  for (const { line, cells } of rows) {
    element = cells[0] ?? element;
    const [, printed] = cells;
    if (cells.length !== 2 || !element || hasFigure({ ...line, text: printed ?? "" }))
      reader.fail(line, `No se distingue el elemento de la central. ${USE_TABS}`);
    else if (printed) {
      const second = listed.find((name) => printed.endsWith(` ${name}`));
      const plants = second ? [printed.slice(0, -second.length - 1), second] : [printed];
      if (second) reader.note(line, `${quoted(printed)} se leyó como dos centrales.`);
      if (!cells[0] && /^\S.*\t/.test(line.text))
        reader.warn(
          line,
          `${quoted(printed)} está en la columna de los elementos, y se tomó como central de ${quoted(element)}. Las celdas parecen corridas: coteje este cuadro con la publicación.`,
        );
      for (const plant of plants)
        reader.add(RELEVANT_GENERATORS, line, { system, element, plant }, validity);
    }
  }
}

export const COMPENSATION_CUADROS: readonly Cuadro[] = [
  {
    name: "Compensaciones de la generación",
    header: "titularsistemacompensacionmensual",
    read: readCompensations,
  },
  {
    name: "Compensaciones de los contratos BOOT",
    header: "(?:item)?titularconcepto compensacionmensual asignacion",
    endsInWords: true,
    read: readBootCompensations,
  },
];

export const SHARING_CUADRO: Cuadro = {
  name: "Reparto entre generadores",
  header: "titularcompensacionmensual may\\d+abr\\d+",
  read: readSharing,
};

export const RELEVANT_CUADRO: Cuadro = {
  name: "Generadores Relevantes",
  header: "elementos?generadoresrelevantes",
  read: readRelevant,
};
