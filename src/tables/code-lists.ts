import { quoted } from "../core/wording";
import type { Case } from "./case";
import { Problem, type Findings } from "./findings";
import { locate } from "./location";
import { nearest } from "./read/names";
import { setCell } from "./remedy";
import { defineTable, type CodeList, type Field, type Table, type TableDefinition } from "./table";
import { code, text } from "./types/text";

type ListFields = { readonly code: Field<string, true>; readonly name: Field<string, false> };

function codeList(name: CodeList, title: string): TableDefinition<ListFields> {
  return defineTable({
    name,
    title: `Lista de ${title}`,
    description: `Códigos válidos de ${title}, del Cuadro de Osinergmin. Si se carga, todo código que no esté en ella es un error.`,
    fields: {
      code: {
        header: "Código",
        help: "Tal como figura en el Cuadro.",
        type: code(20),
        required: true,
      },
      name: {
        header: "Nombre",
        aliases: ["Descripción"],
        help: "Se muestra al sugerir un código.",
        type: text(300),
        required: false,
      },
    },
  });
}

export const CODE_LISTS: readonly TableDefinition<ListFields>[] = [
  codeList("Empresas", "empresas"),
  codeList("Barras", "barras"),
  codeList("Sistemas", "sistemas eléctricos"),
  codeList("UsuariosLibres", "Usuarios Libres"),
];

/** Gives what is wrong with a code that the list lacks, worked out once for each code. */
function doubtsAbout(list: Table<ListFields>): (given: string) => Problem | undefined {
  const names = new Map(list.rows.map((row) => [row.code, row.name]));
  const problems = new Map<string, Problem>();
  const describe = (given: string): Problem => {
    const guess = nearest(given, names.keys());
    const name = guess && names.get(guess);
    const fix = guess
      ? `¿Quiso decir ${guess}${name ? ` (${name})` : ""}? Si no, agréguelo`
      : "Corríjalo o agréguelo";
    const message = `${quoted(given)} no está en ${list.sheet}. ${fix} a esa lista.`;
    return new Problem("CODIGO_DESCONOCIDO", message, guess);
  };
  return (given) =>
    names.has(given)
      ? undefined
      : (problems.get(given) ?? problems.set(given, describe(given)).get(given));
}

export function checkCodes(
  data: Case,
  findings: Findings,
  tables: readonly Table[] = data.tables,
): void {
  for (const list of CODE_LISTS.map((definition) => data.table(definition)).filter(
    ({ rows }) => rows.length > 0,
  )) {
    const doubt = doubtsAbout(list);
    for (const { definition, rows } of tables) {
      for (const field of Object.keys(definition.fields).filter(
        (key) => definition.fields[key]?.codeList === list.definition.name,
      )) {
        for (const row of rows) {
          const value = row[field];
          const problem = typeof value === "string" && doubt(value);
          if (!problem) continue;
          const remedy = setCell(row, field, problem.meant);
          findings.add(problem.code, locate(row, field), problem.message, remedy);
        }
      }
    }
  }
}
