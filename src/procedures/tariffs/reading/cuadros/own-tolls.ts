// CPSEE, BOOT tolls and their cargos: cuadros of words and merged cells, with one figure to a row.
import { quoted } from "../../../../core/wording";
import { nameKey } from "../../../common/published-names";
import { BOOT, CHARGE, OWN_TOLLS } from "../../tables/transmission-tables";
import type { Cuadro, CuadroReader } from "../cuadro-reader";
import { cellsOf, decimalOf } from "../figures";
import { singleSpaced, type Line } from "../lines";

const TOLL = /(?<!\S)[-−–]?\d+[.,]\d{3,4}(?!\S)/g;
const INSTALLATION =
  /(?<!\S)(?:L\.?T\.?|SST|Línea|Transformador|Tramo|Resto|Celda|Subestación)\s.*/;
const LEVEL = / (?:MAT\/AT|AT\/MT|MAT|AT|MT)$/;
/** The first columns: holder, substation, and who pays. */
const HOLDER = /^(?!SST|MAT)\p{Lu}{3,}\b/u;

function holderInTitle({ block, around }: CuadroReader): string | undefined {
  const printed = /SSTL? de (.+?)\.?$/.exec(block.title)?.[1];
  return printed && (around.known.in("holder").get(nameKey(printed)) ?? printed);
}

function holderIn({ around, block }: CuadroReader, line: Line): string | undefined {
  const text = singleSpaced(line.text);
  const cells = cellsOf(line);
  const isWhole = line.isTabbed && cells.filter(Boolean).length >= block.header.split("\t").length;
  return around.known.leading("holder", text)?.[0] ?? (isWhole ? cells[0] : HOLDER.exec(text)?.[0]);
}

/** A line with no figure is a row whose value was lost, or the rest of the cell above. */
function reportWordsOnly(reader: CuadroReader, line: Line): void {
  reader.warn(
    line,
    `${quoted(line.flat)} no tiene ningún valor y no se carga. Si la publicación lo trae, escríbalo al final de la línea.`,
  );
}

function ownTolls(kind: string): Cuadro["read"] {
  const isHolderInTitle = kind === "CPSEE";
  return (reader) => {
    let holder = isHolderInTitle ? holderInTitle(reader) : undefined;
    let name: string | undefined;
    for (const line of reader.block.body) {
      const text = singleSpaced(line.text);
      const [toll, ...others] = text.matchAll(TOLL);
      const before = text.slice(0, toll?.index).trim();
      if (!isHolderInTitle) holder = holderIn(reader, line) ?? holder;
      if (before !== "") name = INSTALLATION.exec(before)?.[0].replace(LEVEL, "");
      if (!toll) reportWordsOnly(reader, line);
      else if (others.length > 0) reader.fail(line, "Tiene más de un valor.");
      else if (!holder) reader.fail(line, "No se sabe su titular. Copie el cuadro con su título.");
      else if (!name)
        reader.fail(
          line,
          "No se reconoce la instalación: su nombre debe empezar con LT, SST, Transformador, Celda o Tramo.",
        );
      else if (/[ÁA]rea de Demanda/i.test(text.slice(toll.index)))
        reader.note(
          line,
          `El cargo de ${toll[0]} no se carga aparte: ya está en el peaje de su Área de Demanda.`,
        );
      else reader.add(OWN_TOLLS, line, { kind, holder, name, toll: decimalOf(toll[0]) ?? null });
    }
  };
}

export const OWN_CHARGE_CUADRO: Cuadro = {
  name: "Cargo Unitario de los SST de terceros",
  header: "titular subestacion instalaciones tension cargo",
  endsInWords: true,
  read: ownTolls(CHARGE),
};

export const OWN_TOLL_CUADROS: readonly Cuadro[] = [
  {
    name: "CPSEE",
    header: "subestacion instalaciones cargocpsee",
    endsInWords: true,
    read: ownTolls("CPSEE"),
  },
  {
    name: "Peajes de los contratos BOOT",
    header: "titular subestacion tension instalaciones peaje",
    endsInWords: true,
    read: ownTolls(BOOT),
  },
];
