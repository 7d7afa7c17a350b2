// From the form's boxes to a formula, its answer beforehand, and its place in the sheet.
import type { CellEdit, SheetArea, Workbook } from "../../actions/workbook";
import { UNATTENDED } from "../../core/task";
import { UserError } from "../../core/user-error";
import { numberText, quoted } from "../../core/wording";
import { refuse } from "../../procedures/declarations/functions/arguments";
import {
  ArgumentError,
  NAMESPACE,
  type Answer,
  type FunctionDeclaration,
  type ParameterDeclaration,
} from "../../procedures/declarations/functions/declaration";
import { areaAddress, cellAddress, sheetPrefix } from "../../sheets/address";
import { insertFormula } from "../../actions/navigate";
import type { CellValue } from "../../tables/cells";
import { MOST_CELLS } from "../formula-reader";
import { answerText, formatsOf } from "./answer-format";
import { constantIn, referenceIn, type Constant } from "./entries";

export interface Form {
  readonly declaration: FunctionDeclaration;
  /** What each argument's box says. */
  readonly entries: readonly string[];
  /** The cell that takes the formula. Left blank, the active one. */
  readonly target: string;
}

export interface Draft {
  /** In US formula syntax. */
  readonly formula: string;
  readonly answer: Answer;
  /** The answer as its cells will show it. */
  readonly shown: readonly (readonly string[])[];
  readonly formats: readonly string[];
  /** The cells that the answer fills. */
  readonly place: SheetArea;
  /** The cells that the formula reads. */
  readonly sources: readonly SheetArea[];
}

const WIDEST = 40;

type Argument = Constant & { readonly source?: SheetArea };

async function valuesIn(workbook: Workbook, place: SheetArea): Promise<CellValue[][]> {
  const grid = await workbook.read(place.sheet, UNATTENDED, place.row + place.rows);
  return Array.from({ length: place.rows }, (_, down) =>
    Array.from(
      { length: place.columns },
      (_, across) => grid[place.row + down]?.[place.column + across] ?? null,
    ),
  );
}

function isSameSheet(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

async function argumentOf(
  workbook: Workbook,
  { name, range }: ParameterDeclaration,
  entry: string,
  sheet: string,
): Promise<Argument> {
  if (entry.trim() === "") return { formula: "", value: null };
  const reference = referenceIn(entry, sheet);
  if (!reference) return constantIn(entry, name, range);
  const { area: source, address } = reference;
  if (source.rows * source.columns > MOST_CELLS)
    refuse(name, `pasa de ${numberText(MOST_CELLS)} celdas. Seleccione solo las que tienen datos.`);
  const prefix = isSameSheet(source.sheet, sheet) ? "" : sheetPrefix(source.sheet);
  return { formula: prefix + address, value: await valuesIn(workbook, source), source };
}

async function targetOf(workbook: Workbook, text: string): Promise<SheetArea> {
  const { sheet, row, column } = await workbook.activeCell();
  const target = referenceIn(text.trim() || cellAddress(row, column), sheet);
  if (target) return target.area;
  throw new UserError(`${quoted(text)} no es una celda. Escriba una como N2 para el resultado.`);
}

function answerOf(declaration: FunctionDeclaration, args: readonly Argument[]): Answer {
  return declaration.call(...args.map(({ value }) => value));
}

/** Throws an `ArgumentError` or a `UserError` that says why the formula would not work. */
export async function draftOf(workbook: Workbook, form: Form): Promise<Draft> {
  const { declaration, entries } = form;
  if (declaration.usesDates && (await workbook.dateSystem()) === 1904)
    throw new ArgumentError(
      `${declaration.name} necesita el sistema de fechas 1900 y este libro usa el de 1904.`,
    );
  const target = await targetOf(workbook, form.target);
  const args: Argument[] = [];
  for (const [index, parameter] of declaration.parameters.entries())
    args.push(await argumentOf(workbook, parameter, entries[index] ?? "", target.sheet));
  const answer = answerOf(declaration, args);
  const rows = typeof answer === "number" ? [[answer]] : answer;
  const formats = formatsOf(declaration, answer);
  const written = args.map(({ formula }) => formula).join(",");
  return {
    formula: `=${NAMESPACE}.${declaration.name}(${written.replace(/,+$/, "")})`,
    answer,
    shown: rows.map((row) => row.map((cell, column) => answerText(cell, formats[column]))),
    formats,
    place: { ...target, rows: rows.length, columns: rows[0]?.length ?? 1 },
    sources: args.flatMap(({ source }) => source ?? []),
  };
}

function overlap(a: SheetArea, b: SheetArea): boolean {
  return (
    isSameSheet(a.sheet, b.sheet) &&
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

async function checkRoom(workbook: Workbook, { place, sources }: Draft): Promise<void> {
  const source = sources.find((one) => overlap(one, place));
  if (source)
    throw new UserError(
      `El resultado quedaría dentro de ${areaAddress(source)}, que la función lee. Elija otra celda.`,
    );
  if (place.rows * place.columns === 1) return;
  if ((await valuesIn(workbook, place)).flat().some((cell) => cell !== null))
    throw new UserError(
      `El resultado ocupa ${areaAddress(place)}, y ahí hay celdas con datos. Elija otra celda.`,
    );
}

/** The formats of the cells that a table spills into. */
function spillFormats({ place, formats }: Draft): CellEdit[] {
  return Array.from({ length: place.rows }, (_, down) =>
    formats.map((numberFormat, across) => ({
      row: place.row + down,
      column: place.column + across,
      cell: null,
      numberFormat,
    })),
  )
    .flat()
    .slice(1);
}

/** Never over a cell that holds something. Gives the address of the formula. */
export async function insertDraft(workbook: Workbook, draft: Draft): Promise<string> {
  const { place, formula, formats, shown } = draft;
  await checkRoom(workbook, draft);
  await workbook.select(place);
  const address = await insertFormula(workbook, formula, formats[0], spillFormats(draft));
  for (const across of shown[0]?.keys() ?? []) {
    const longest = Math.max(...shown.map((row) => row[across]?.length ?? 0));
    await workbook.widen?.(
      { ...place, column: place.column + across },
      Math.min(longest + 1, WIDEST),
    );
  }
  return address;
}
