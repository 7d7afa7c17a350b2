// A text with whole resolutions or loose cuadros, as rows of the dated tables.
import { countText, dayText, quoted } from "../../../core/wording";
import { Findings } from "../../../tables/findings";
import type { FoundPart, PrintedDocument, Reading } from "../../declarations/document-reader";
import { TARIFF_CODES } from "../finding-codes";
import { DATED_TABLES } from "../sheets/tariff-sources";
import { PASSAGES } from "./articles";
import { CuadroReader, type Cuadro, type Surroundings } from "./cuadro-reader";
import { BAR_PRICE_FAMILY, CUADROS, FAMILIES } from "./cuadros";
import { datingAnswered, datingOf, unansweredIn, type Dating } from "./dating";
import { KnownNames } from "./known-names";
import { Layout, type Block, type Resolution, type Stray } from "./layout";
import { linesOf } from "./lines";
import { additionsOf, checkEntries, withIsolatedJoined, type DatedEntry } from "./rows";

function passagesOf(resolution: Resolution): Block<Cuadro>[] {
  return PASSAGES.flatMap(({ cuadro, opening }) => {
    const at = resolution.lines.findIndex(({ flat }) => opening.test(flat));
    const start = resolution.lines[at];
    if (!start) return [];
    const articles = resolution.lines
      .slice(0, at + 1)
      .flatMap(({ flat }) => /^Art[íi]culo (\d+)[°º]?\s?\./.exec(flat)?.[1] ?? []);
    const exhibit = articles.length > 0 ? `Art. ${articles.at(-1)}` : "s/n";
    return { kind: cuadro, resolution, exhibit, start, title: "", header: "", body: [], after: [] };
  });
}

function readCuadros(
  resolution: Resolution,
  all: readonly Block<Cuadro>[],
  known: KnownNames,
): CuadroReader[] {
  const blocks = CUADROS.flatMap((kind) =>
    all.filter((block) => block.kind === kind && block.resolution === resolution),
  );
  // Another resolution may define a TCo of its own, which is not that of the Precios en Barra.
  const setsPrices = blocks.some(({ kind }) => BAR_PRICE_FAMILY.includes(kind));
  const readers: CuadroReader[] = [];
  const around: Surroundings = {
    known,
    text: resolution.lines.map(({ flat }) => flat).join(" "),
    entries: (table) =>
      readers.flatMap(({ entries }) => entries.filter((entry) => entry.table === table)),
  };
  for (const block of [...blocks, ...(setsPrices ? passagesOf(resolution) : [])]) {
    const reader = new CuadroReader(block, around);
    block.kind.read(reader);
    reader.reportOverlooked();
    if (reader.entries.length === 0 && !reader.hasErrors && !reader.hasLeftOut)
      reader.fail(block.start, "El cuadro no tiene filas. Cópielo entero.");
    if (!reader.hasErrors)
      for (const { table, values } of reader.entries) known.learn(table, values);
    readers.push(reader);
  }
  return readers.sort((a, b) => a.block.start.number - b.block.start.number);
}

function datedEntries(reader: CuadroReader, dating: Dating): DatedEntry[] {
  const { resolution = null, from = null, to = null } = dating;
  return reader.entries.map((entry) => ({
    ...entry,
    reader,
    values: {
      resolution,
      exhibit: reader.block.exhibit,
      from,
      to,
      ...entry.validity,
      ...entry.values,
    },
  }));
}

function partOf(
  { block, entries, hasErrors }: CuadroReader,
  { resolution, from, to }: Dating,
): FoundPart {
  const dates = from && to ? `del ${dayText(from)} al ${dayText(to)}` : "sin vigencia";
  const place =
    block.exhibit === "s/n"
      ? ""
      : `${/^\d/.test(block.exhibit) ? "Cuadro " : ""}${block.exhibit}: `;
  return {
    group: `Resolución ${resolution ?? "sin número"}, ${dates}`,
    title: `${place}${block.kind.name}`,
    tables: [...new Set(entries.map(({ table }) => table.name))],
    rows: entries.length,
    hasErrors: hasErrors || entries.length === 0,
  };
}

function missingFrom(readers: readonly CuadroReader[]): string[] {
  const found = new Set(readers.map(({ block }) => block.kind));
  const passages = PASSAGES.filter(({ isRare }) => !isRare).map(({ cuadro }) => cuadro);
  return FAMILIES.filter((family) => family.some((kind) => found.has(kind)))
    .flatMap((family) => (family === BAR_PRICE_FAMILY ? [...family, ...passages] : family))
    .filter((kind) => !found.has(kind))
    .map(({ name }) => name);
}

function reportStray({ title, lines, needsTitle }: Stray, sheet: string, findings: Findings): void {
  const first = title ?? lines[0];
  const place = { sheet, line: first?.number };
  if (needsTitle) {
    const message = `Varios cuadros tienen el encabezado de ${quoted(first?.flat ?? "")}. Copie encima su título completo, como «Cuadro 6.1: Peajes Acumulados».`;
    return findings.add(TARIFF_CODES.LINEA_NO_ENTENDIDA, place, message);
  }
  const size =
    lines.length > 0
      ? ` (${countText(lines.length, "línea")} con cifras, hasta la ${lines.at(-1)?.number})`
      : "";
  const message = `No se carga ${quoted(first?.flat ?? "")}${size}: no tiene los encabezados de un cuadro conocido. Si lo necesita, cópielo con sus encabezados o escriba sus filas en la plantilla.`;
  findings.add(TARIFF_CODES.CUADRO_DESCONOCIDO, place, message);
}

function findingsOf(
  readers: readonly CuadroReader[],
  strays: readonly Stray[],
  sheet: string,
): Findings {
  const findings = new Findings();
  for (const stray of strays) reportStray(stray, sheet, findings);
  for (const { block, remarks } of readers)
    for (const { code, line, message } of remarks)
      findings.add(code, { sheet, line: line.number, header: block.kind.name }, message);
  if (readers.length === 0 && !findings.hasErrors) {
    const message =
      "No se encontró ningún cuadro de tarifas. Copie el texto con los títulos y los encabezados de sus cuadros; de un PDF escaneado no se puede copiar.";
    findings.add(TARIFF_CODES.LINEA_NO_ENTENDIDA, { sheet }, message);
  }
  return findings;
}

export async function readResolutions({
  name,
  text,
  answers,
  load,
}: PrintedDocument): Promise<Reading> {
  const answered = datingAnswered(answers);
  const { resolutions, blocks, strays } = new Layout(linesOf(text), CUADROS);
  const known = new KnownNames(DATED_TABLES);
  const readers = resolutions.flatMap((resolution) => readCuadros(resolution, blocks, known));
  const isAlone = new Set(readers.map(({ block }) => block.resolution)).size === 1;
  const dated = readers.map((reader) => [reader, datingOf(reader, answered, isAlone)] as const);
  const unanswered = unansweredIn(dated.map(([, dating]) => dating));
  const sound = (): DatedEntry[] =>
    unanswered.length > 0
      ? []
      : withIsolatedJoined(
          dated.flatMap(([reader, dating]) =>
            reader.hasErrors ? [] : datedEntries(reader, dating),
          ),
        );
  checkEntries(sound());
  // The check may have turned down more cuadros.
  const additions = await additionsOf(sound(), load);
  return {
    found: dated.map(([reader, dating]) => partOf(reader, dating)),
    missing: missingFrom(readers),
    unanswered,
    findings: findingsOf(readers, strays, name).list(),
    additions,
  };
}
