import { plain } from "../../core/plain-text";
import { listText, quoted } from "../../core/wording";
import { narrowSeparators } from "../export/full-width-separators";
import { Problem } from "../findings";
import type { FieldType, Filled } from "../table";

/** Without the padding and the invisible characters that come with pasted text. */
function tidy(cell: Filled): string {
  const given = String(cell);
  if (/^[!-~]*$/.test(given)) return given;
  return given
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

function textType(
  length: number,
  kind: "text" | "code",
  convert: (cell: Filled) => string,
): FieldType<string> {
  const read = (cell: Filled): string | Problem => {
    const value = convert(cell);
    if (value.length <= length) return value;
    return new Problem(
      "LONGITUD",
      `${quoted(value)} tiene ${value.length} caracteres y el campo admite ${length}. Acórtelo.`,
    );
  };
  return {
    kind,
    description: `${kind === "code" ? "código" : "texto"}, hasta ${length} caracteres`,
    numberFormat: "@",
    width: length > 60 ? 34 : 14,
    readerFor: () => read,
  };
}

export function text(length: number): FieldType<string> {
  return textType(length, "text", (cell) => narrowSeparators(tidy(cell)));
}

/** Text that rows are matched by, so its case does not count. */
export function code(length: number): FieldType<string> {
  return textType(length, "code", (cell) => tidy(cell).toUpperCase());
}

export function choice<const T extends string>(
  options: readonly T[],
  aliases: Readonly<Record<string, NoInfer<T>>> = {},
): FieldType<T> {
  const spellings = [
    ...options.map((option) => [option, option] as const),
    ...Object.entries(aliases),
  ];
  const known = new Map(spellings.map(([spelling, option]) => [plain(spelling), option]));
  const description = listText(options, "o");
  const read = (cell: Filled): T | Problem =>
    options.find((option) => option === cell) ??
    known.get(plain(String(cell))) ??
    new Problem(
      "VALOR_NO_PERMITIDO",
      `${quoted(cell)} no es un valor permitido. Escriba ${description}.`,
    );
  return {
    kind: "choice",
    description,
    numberFormat: "@",
    width: 14,
    options,
    readerFor: () => read,
  };
}

export const yesOrNo = choice(["Sí", "No"], {
  true: "Sí",
  false: "No",
  verdadero: "Sí",
  falso: "No",
});

/** Kept as it is, to be read once its meaning is known. */
export const anything: FieldType<Filled> = {
  kind: "any",
  description: "según el parámetro",
  numberFormat: "General",
  width: 18,
  readerFor: () => (cell) => cell,
};
