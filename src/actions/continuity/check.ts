import { countText, dayText, numberText, periodText } from "../../core/wording";
import { keyIn, type Carried } from "../../procedures/declarations/continuity";
import type { Findings } from "../../tables/findings";
import { locate } from "../../tables/location";
import { PARAMETERS } from "../../tables/parameters";
import { addRows, setCell } from "../../tables/remedy";
import type { Field, Row, TableDefinition } from "../../tables/table";
import type { CaseCheck, ReadCase } from "../read-case";
import type { PreviousCase } from "./previous-case";

type Values = Carried["expected"][number];

/** Balances are published to the dollar or the sol, and carried to the cent. */
const ROUNDING = 1;
const MOST_NAMED = 3;

function valueText(value: unknown, { type }: Field): string {
  if (typeof value !== "number") return typeof value === "string" ? value : "en blanco";
  if (type.kind === "date") return dayText(value);
  if (type.kind === "period") return periodText(value);
  const places = String(value).split(".")[1]?.length ?? 0;
  return type.numberFormat === "0" ? String(value) : numberText(value, places);
}

/** "Área de Demanda 1, REP, MT". */
function rowName({ key = [], fields }: TableDefinition, row: Values): string {
  const names = Object.entries(fields)
    .filter(([name]) => key.includes(name) && row[name] !== null)
    .map(
      ([name, field]) =>
        `${field.type.kind === "number" ? `${field.header} ` : ""}${valueText(row[name], field)}`,
    );
  return names.join(", ");
}

function compared({
  definition: { fields, key = [] },
  fields: chosen,
}: Carried): [string, Field][] {
  return Object.entries(fields).filter(([name, { type }]) =>
    chosen ? chosen.includes(name) : !key.includes(name) && type.kind !== "text",
  );
}

function differs({ isBalance }: Carried, a: unknown, b: unknown): boolean {
  return isBalance
    ? Math.abs(Number(a ?? 0) - Number(b ?? 0)) > ROUNDING
    : (a ?? null) !== (b ?? null);
}

/** A balance of nothing is the same as no row. */
function matters(table: Carried, row: Values): boolean {
  return !table.isBalance || compared(table).some(([name]) => differs(table, row[name], 0));
}

function settable(value: unknown): string | number | undefined {
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

function checkRow(table: Carried, expected: Values, row: Row, findings: Findings): void {
  for (const [name, field] of compared(table)) {
    if (!differs(table, expected[name], row[name]) || table.allows?.(name, expected, row)) continue;
    const [now, before] = [row[name], expected[name]].map((value) => valueText(value, field));
    const message = `${rowName(table.definition, row)}: aquí figura ${now}, y del caso anterior viene ${before}. ${table.caveat ?? "Corríjalo, salvo que el valor aprobado sea este."}`;
    findings.add(
      "DATO_NO_CONTINUA",
      locate(row, name),
      message,
      setCell(row, name, settable(expected[name])),
    );
  }
}

function reportMissing(
  { definition }: Carried,
  rows: readonly Values[],
  { data }: ReadCase,
  findings: Findings,
): void {
  if (rows.length === 0) return;
  const names = rows.slice(0, MOST_NAMED).map((row) => rowName(definition, row));
  const more = rows.length > MOST_NAMED ? `; y ${rows.length - MOST_NAMED} más` : "";
  const [lack, add] = rows.length === 1 ? ["Falta", "Agréguela"] : ["Faltan", "Agréguelas"];
  const message = `${lack} ${countText(rows.length, "fila")} del caso anterior: ${names.join("; ")}${more}. ${add}, o revise si cambió un código o una fecha.`;
  const bare = rows.map((row) =>
    Object.fromEntries(Object.keys(definition.fields).map((name) => [name, row[name] ?? null])),
  );
  findings.add(
    "FILA_NO_CONTINUA",
    { sheet: data.table(definition).sheet },
    message,
    addRows(definition, bare),
  );
}

function checkTable(table: Carried, read: ReadCase, findings: Findings): void {
  const key = (row: Values): string => table.keyOf?.(row) ?? keyIn(table.definition, row);
  const expected = new Map(table.expected.map((row) => [key(row), row]));
  for (const row of table.stated) {
    const origin = expected.get(key(row));
    if (origin) checkRow(table, origin, row, findings);
    else if (matters(table, row)) {
      const message = `${rowName(table.definition, row)} debería venir del caso anterior, que no lo tiene. Revise sus códigos y sus fechas.`;
      findings.add("FILA_NO_CONTINUA", locate(row), message);
    }
  }
  if (table.mayLack) return;
  const present = new Set(table.stated.map(key));
  const missing = table.expected.filter((row) => !present.has(key(row)) && matters(table, row));
  reportMissing(table, missing, read, findings);
}

function checkParameters(
  { parameters }: ReadCase,
  { successor }: PreviousCase,
  findings: Findings,
): void {
  for (const name of successor.continuity.parameters ?? []) {
    const [row, field, wanted] = [
      parameters.rows[name],
      parameters.fields[name],
      successor.parameters[name],
    ];
    if (!row || !field || parameters.values[name] === wanted) continue;
    const message = `${field.header}: aquí figura ${valueText(parameters.values[name], field)}, y del caso anterior viene ${valueText(wanted, field)}. Corrija uno de los dos.`;
    findings.add(
      "DATO_NO_CONTINUA",
      locate(row, "value"),
      message,
      setCell(row, "value", settable(wanted)),
    );
  }
}

function isFollowedBy(previous: PreviousCase, read: ReadCase): boolean {
  return previous.procedure === read.procedure && previous.successor.continuity.follows(read);
}

/** Warns wherever a case departs from what the previous one hands on. */
function checkContinuity(read: ReadCase, previous: PreviousCase, findings: Findings): void {
  if (!isFollowedBy(previous, read)) {
    const message = `No se cotejó con el caso anterior: el indicado es «${previous.outcome.title}», y lo sigue «${previous.successor.title}». Indique el que precede a este.`;
    findings.add("ANTERIOR_AJENO", { sheet: read.data.table(PARAMETERS).sheet }, message);
    return;
  }
  checkParameters(read, previous, findings);
  for (const table of previous.successor.continuity.carried(read))
    checkTable(table, read, findings);
}

export function continuing(previous: PreviousCase): CaseCheck {
  return (read, findings) => checkContinuity(read, previous, findings);
}
