// From what each cuadro gave to the rows that its table takes.
import { groupBy, keyOf } from "../../../core/grouping";
import { listText, quoted } from "../../../core/wording";
import type { Contents } from "../../../sheets/template";
import { Findings } from "../../../tables/findings";
import { isSameName, nameKey } from "../../common/published-names";
import type { PrintedDocument } from "../../declarations/document-reader";
import { TARIFF_CODES } from "../finding-codes";
import type { DatedTable } from "../tables/dated-table";
import { ISOLATED_SYSTEMS } from "../tables/price-tables";
import { readDated } from "../tables/tariffs";
import { averageWeights } from "./articles";
import type { CuadroReader, Entry } from "./cuadro-reader";
import type { Values } from "./known-names";

/** An entry whose values say its resolution, cuadro and dates. */
export interface DatedEntry extends Entry {
  readonly reader: CuadroReader;
}

/** Four cuadros and an article give the columns of one row for each isolated system. */
export function withIsolatedJoined(entries: readonly DatedEntry[]): DatedEntry[] {
  const parts = entries.filter(({ table }) => table === ISOLATED_SYSTEMS);
  const systems = groupBy(parts, ({ values }) =>
    keyOf(String(values.resolution), nameKey(String(values.system))),
  );
  const joined = [...systems.values()].flatMap((own) => {
    const [first] = own;
    // A company that one cuadro lists twice is left for the table's check to report.
    if (new Set(own.map(({ reader }) => reader.block.kind)).size < own.length) return own;
    const weights = averageWeights(first.reader.around.text);
    const weight = weights.find(([name]) => isSameName(name, String(first.values.system)))?.[1];
    const pricesFirst = own.toSorted(
      (a, b) => Number("PPM" in b.values) - Number("PPM" in a.values),
    );
    const values: Values = {
      ...own.reduceRight<Values>((all, part) => ({ ...all, ...part.values }), {}),
      exhibit: listText(pricesFirst.map((part) => String(part.values.exhibit))),
      weight: weight ?? (weights.length > 0 ? 0 : null),
    };
    return [{ ...first, values }];
  });
  return [...entries.filter(({ table }) => table !== ISOLATED_SYSTEMS), ...joined];
}

/** Reads the rows as their sheet will be read, and tells each fault at its line of the text. */
export function checkEntries(entries: readonly DatedEntry[]): void {
  for (const [table, own] of groupBy(entries, (entry) => entry.table)) {
    const fields = Object.entries(table.fields);
    const grid = [
      fields.map(([, { header }]) => header),
      ...own.map(({ values }) => fields.map(([key]) => values[key] ?? null)),
    ];
    const findings = new Findings();
    readDated(table, { name: table.name, grid, dateSystem: 1900, isText: false }, findings);
    const blanks = new Set<string | undefined>();
    for (const { code, severity, line: row = 2, header, message } of findings.list()) {
      const { reader, line } = own[row - 2] ?? own[0];
      if (code === "OBLIGATORIO") {
        if (!blanks.has(header))
          reader.warn(
            line,
            `El texto no da ${quoted(header ?? "")}. Copie también el cuadro, la nota o el artículo que lo trae, o complete esa columna de ${table.name} después de cargar.`,
          );
        blanks.add(header);
      } else if (code === "FILA_DUPLICADA")
        reader.fail(line, "Repite un dato de otra línea. Deje una sola de las dos.");
      else if (severity === "error") reader.fail(line, `${header ?? table.name}: ${message}`);
      else reader.warn(line, `${header ?? table.name}: ${message}`);
    }
  }
}

function editionOf(table: DatedTable, values: Values): string {
  return keyOf(Number(values.from), table.identity(values));
}

/** The rows that the user's tables lack. One that they have with other figures is reported, and stays. */
export async function additionsOf(
  entries: readonly DatedEntry[],
  load: PrintedDocument["load"],
): Promise<Contents[]> {
  const additions: Contents[] = [];
  for (const [table, own] of groupBy(entries, (entry) => entry.table)) {
    const source = await load(table);
    const rows = source ? readDated(table, source, new Findings()) : [];
    const present = new Map(rows.map((row) => [editionOf(table, row as unknown as Values), row]));
    const fresh = own.filter(({ values, line, reader }) => {
      const row = present.get(editionOf(table, values));
      const differs = Object.entries(values).some(
        ([key, value]) =>
          row && key in table.fields && typeof value === "number" && row[key] !== value,
      );
      if (row && differs) {
        const message = `${table.name} ya tiene este dato en la fila ${row.line}, con otra cifra o vigencia, y no se cambia. Para reemplazarlo, borre esa fila; si el texto es de una modificatoria, indique desde cuándo rige.`;
        reader.remarks.push({ code: TARIFF_CODES.LECTURA_DUDOSA, line, message });
      }
      return !row;
    });
    if (fresh.length > 0)
      additions.push({ definition: table, rows: fresh.map(({ values }) => values) });
  }
  return additions;
}
