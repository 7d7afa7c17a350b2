import Papa from "papaparse";
import { mapped, type Steps } from "../../core/pausable";
import type { Findings } from "../findings";
import { locate } from "../location";
import type { Row, TableDefinition } from "../table";
import { widenSeparators } from "./full-width-separators";
import { textForFile, valueOrRaw } from "./values";

export const SEPARATORS = { tab: "\t", pipe: "|", "punto-y-coma": ";" } as const;
export type Separator = keyof typeof SEPARATORS;

interface TextLayout {
  readonly separator: Separator;
  /** As Anexo 2 of 084-2018 asks: no header, and nothing but separators between the fields. */
  readonly bare: boolean;
}

/** A spreadsheet would run these. A lone dash, which the norm's own examples use, is harmless. */
const FORMULA_START = /^(?!-$)'*[=+\-@]/;

function protectedText(text: string, { bare }: TextLayout): string {
  const line = text.replace(/[\t\r\n]+/g, " ");
  const guarded = FORMULA_START.test(line) ? `'${line}` : line;
  return bare ? widenSeparators(guarded) : guarded;
}

/** One line for each row, without its ending. */
export function* textLines(
  definition: TableDefinition,
  rows: readonly Row[],
  layout: TextLayout,
  findings: Findings,
): Steps<string[]> {
  const delimiter = SEPARATORS[layout.separator];
  const join = (cells: string[]): string =>
    layout.bare ? cells.join(delimiter) : Papa.unparse([cells], { delimiter });
  const fields = Object.entries(definition.fields);
  const lines = yield* mapped(rows, (row) =>
    join(
      fields.map(([key, field]) => {
        const value = valueOrRaw(row, key);
        if (typeof value !== "string") return textForFile(value, field);
        const written = protectedText(value, layout);
        if (written !== value)
          findings.add(
            "TEXTO_ADAPTADO",
            locate(row, key),
            `Para que siga siendo un solo texto, se exportó como «${written}».`,
          );
        return written;
      }),
    ),
  );
  return layout.bare ? lines : [join(fields.map(([, field]) => field.header)), ...lines];
}
