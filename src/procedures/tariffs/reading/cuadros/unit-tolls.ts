// The PCSPT and the PTSGT, by kW and by year.
import { plain } from "../../../../core/plain-text";
import { quoted } from "../../../../core/wording";
import { ANNUAL_TOLLS, CONNECTION_FORMULAS, UNIT_TOLLS } from "../../tables/price-tables";
import {
  columns,
  listOf,
  named,
  USE_TABS,
  type Cuadro,
  type CuadroReader,
  type PrintedRow,
} from "../cuadro-reader";
import type { Values } from "../known-names";

const WAITS = /seaplicaran?debidamenteactualizad|operacioncomercial|incorporenenservicio/;

/** Only its footnote says that an installation waits. Without it, the call stays in the name, and the table asks. */
function waiting(reader: CuadroReader, { line }: PrintedRow, name: string): Values {
  const notes = line.calls.map((call) => reader.footnote(call));
  if (notes.some((note) => WAITS.test(plain(note ?? "")))) return { name, pending: "Sí" };
  const lacking = line.calls.find((_, at) => notes[at] === undefined);
  return lacking ? { name: `${name} (${lacking})`, pending: null } : { name, pending: "No" };
}

function withoutItem({ labels: [first = "", ...others] }: PrintedRow): {
  item?: string;
  cells: string[];
} {
  const [, item, rest = ""] = /^(\d+)(?: (.*))?$/.exec(first) ?? [];
  return { item, cells: [item ? rest : first, ...others].filter(Boolean) };
}

/** «Cargo por Prima» and the plant beside it. A system's own name may start with its formula's. */
function groupOf(
  { around }: CuadroReader,
  cells: readonly string[],
): readonly string[] | undefined {
  const known = around.known.leading(CONNECTION_FORMULAS, cells.join(" "));
  if (/^SPT\b/.test(cells[0] ?? "")) return undefined;
  if (cells.length === 2)
    return [
      around.known.leading(CONNECTION_FORMULAS, cells[0] ?? "")?.[0] ?? cells[0] ?? "",
      cells[1] ?? "",
    ];
  return known && /^\p{Lu}/u.test(known[1]) ? known : undefined;
}

function readConnection(reader: CuadroReader): void {
  let group: { item: string; formula: string } | undefined;
  for (const row of reader.rows(columns(1))) {
    const { item, cells } = withoutItem(row);
    const [formula, member] = item ? (groupOf(reader, cells) ?? []) : [];
    if (item) group = formula ? { item, formula } : undefined;
    const name = member ?? cells.join(" ");
    if (!item && !group) {
      reader.fail(row.line, `No tiene número ni se sabe de qué cargo es parte. ${USE_TABS}`);
      continue;
    }
    const own = group ?? {
      item: item ?? null,
      formula: reader.around.known.leading(CONNECTION_FORMULAS, name)?.[0] ?? null,
    };
    if (!own.formula)
      reader.warn(
        row.line,
        `No se halló la fórmula de ${quoted(name)}. Escríbala en ${UNIT_TOLLS.name} después de cargar.`,
      );
    const naming =
      /^SPT\b/.test(name) || row.line.calls.every((call) => reader.footnote(call))
        ? waiting(reader, row, name)
        : { name };
    reader.add(UNIT_TOLLS, row.line, {
      kind: "PCSPT",
      ...own,
      ...naming,
      ...named(["toll"], row.figures),
    });
  }
}

function readTransmission(reader: CuadroReader): void {
  for (const row of reader.rows(columns(1))) {
    const { item, cells } = withoutItem(row);
    if (!item)
      reader.fail(
        row.line,
        "Le falta su número. Si es el final de un nombre, únala a la línea anterior.",
      );
    else
      reader.add(UNIT_TOLLS, row.line, {
        kind: "PTSGT",
        item,
        ...waiting(reader, row, cells.join(" ")),
        ...named(["toll"], row.figures),
      });
  }
}

const readAnnual = listOf(ANNUAL_TOLLS, "name", ["toll", "income"], {
  ...columns(2, "whole"),
  fits: ([toll = 0, income = 0]) => income <= toll,
});

export const UNIT_TOLL_CUADROS: readonly Cuadro[] = [
  {
    name: "Peaje por Conexión Unitario",
    header: "(?:no?)?sistemadetransmision pcspt",
    read: readConnection,
  },
  {
    name: "Peaje de Transmisión Unitario",
    header: "(?:no?)?instalacion ptsgt",
    read: readTransmission,
  },
  {
    name: "Peajes anuales del SPT",
    header: "sistemadetransmision peajeporconexion ingresotarifario",
    read: readAnnual,
  },
  {
    name: "Peajes anuales del SGT",
    header: "instalacion peajedetransmision ingresotarifario",
    read: readAnnual,
  },
];
