// What the product declares today, as lines for the record.
import { Command } from "commander";
import * as library from "../../src";
import { FUNCTIONS } from "../../src/functions/catalog";
import { metadataOf } from "../../src/functions/metadata";
import { PROCEDURES, TABLES, TOLERANCE_FIELDS, FINDING_KINDS } from "../../src/procedures/catalog";
import { NAMESPACE } from "../../src/procedures/declarations/functions/declaration";
import type { Field } from "../../src/tables/table";

const about = (subject: string, facts: string[]) => facts.map((fact) => `${subject}: ${fact}`);
const need = (required: boolean, what: string) => `${required ? "requires" : "may omit"} ${what}`;

export function functions(): string[] {
  return metadataOf(FUNCTIONS).functions.flatMap(({ id, name, parameters, result }) =>
    about(id, [
      `is called ${NAMESPACE}.${name}`,
      `returns ${result.type} ${result.dimensionality}`,
      ...parameters.flatMap(({ name, type, dimensionality, optional }, index) => [
        `argument ${index + 1} is ${name}, ${type} ${dimensionality}`,
        need(!optional, `argument ${index + 1}`),
      ]),
    ]),
  );
}

export function libraryExports(): string[] {
  return Object.entries(library).map(([name, value]) => {
    const declared = FUNCTIONS.find(({ call }) => call === value);
    return `${name}: ${declared ? `calculates ${declared.id}` : `is a ${typeof value}`}`;
  });
}

/** The entry point runs as it loads, so the program is caught as it is about to parse. */
async function program(): Promise<Command> {
  const parse = jest.spyOn(Command.prototype, "parseAsync").mockResolvedValue(new Command());
  await import("../../src/cli/main");
  const [caught] = parse.mock.contexts;
  parse.mockRestore();
  return caught as Command;
}

export async function commands(): Promise<string[]> {
  const root = await program();
  return [root, ...root.commands].flatMap((command) =>
    about(command.name(), [
      "is a command",
      ...command.registeredArguments.flatMap((argument, index) => [
        `argument ${index + 1} is ${argument.name()}`,
        ...(argument.variadic ? [`argument ${index + 1} repeats`] : []),
        need(argument.required, `argument ${index + 1}`),
      ]),
      ...command.options.flatMap(({ long, short, required, mandatory }) => [
        ...[long, short]
          .filter(Boolean)
          .map((flag) => `${flag} ${required ? "takes a value" : "is a switch"}`),
        need(mandatory, long),
      ]),
    ]),
  );
}

export function findings(): string[] {
  return [...FINDING_KINDS.values()].map(({ code, severity }) => `${code}: ${severity}`);
}

function fieldFacts({ header, aliases = [], type, required }: Field): string[] {
  return [
    `«${header}» holds ${type.kind}`,
    need(required, `«${header}»`),
    ...aliases.map((alias) => `«${header}» is also spelled «${alias}»`),
    ...(type.options ?? []).map((option) => `«${header}» accepts ${option}`),
  ];
}

/** The order is a promise because a file without headers is read in it. */
export function tables(): string[] {
  return TABLES.flatMap(({ name, aliases = [], fields }) => {
    const columns = Object.values(fields);
    // Procedures may each have their own table of one name.
    const namesakes = TABLES.filter((table) => table.name === name);
    const owner = PROCEDURES.find(({ tables }) => tables.some((table) => table.fields === fields));
    return about(namesakes.length > 1 ? `${name} of ${owner?.id}` : name, [
      ...aliases.map((alias) => `is also named «${alias}»`),
      ...columns.flatMap((field, index) => [
        `column ${index + 1} is «${field.header}»`,
        ...fieldFacts(field),
      ]),
    ]);
  });
}

export function procedures(): string[] {
  return [
    ...PROCEDURES.flatMap(({ id, tables, requiredTables, parameters }) =>
      about(id, [
        ...tables.flatMap((table) => [
          `reads table ${table.name}`,
          need(requiredTables.includes(table), `table ${table.name}`),
        ]),
        ...Object.values(parameters).flatMap(fieldFacts),
      ]),
    ),
    ...about("Tolerancias", Object.values(TOLERANCE_FIELDS).flatMap(fieldFacts)),
  ];
}
