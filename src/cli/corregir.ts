import { applyPlan, type Plan } from "../actions/apply-edits";
import { runAction } from "../actions/extra-action";
import { importSources } from "../actions/import";
import { planRemedies, withTyped } from "../actions/remedies";
import { DataErrors } from "../actions/review/subject";
import { sheetsOf } from "../actions/sources";
import { validate } from "../actions/validate";
import { groupByFields, indexBy, keyOf } from "../core/grouping";
import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { countText, numberText } from "../core/wording";
import { EXTRA_ACTIONS } from "../procedures/catalog";
import type { ExtraAction } from "../procedures/declarations/extra-action";
import { afterText, cellText } from "../sheets/cell-change";
import { textOf, type DateSystem } from "../tables/cells";
import { locationText, type Finding } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { bearsName } from "../tables/read/recognise";
import type { Remedy } from "../tables/remedy";
import { TOLERANCES } from "../tables/tolerances";
import { MemoryWorkbook } from "../workbook/file/memory-workbook";
import { checkOutput, chooser, opened, save, type MendingOptions } from "./mending";
import { isWorkbook } from "./open-workbook";
import { readPrevious } from "./previous";
import { exitCodeOf, printFindings } from "./report";
import { readFiles } from "./sources";

const MOST_CHANGES_SHOWN = 100;

/** Importar refuses settings with errors, so those come cell for cell, to be mended. */
async function gathered(target: string, options: MendingOptions): Promise<MemoryWorkbook> {
  const sources = await readFiles([target], options);
  const settings = [PARAMETERS, TOLERANCES].flatMap((table) => {
    const source = sources.find((one) => bearsName(table, one));
    return source ? [{ name: table.name, source }] : [];
  });
  const workbook = new MemoryWorkbook(
    settings.map(({ name, source }) => ({
      name,
      cells: source.grid.slice(),
      columns: [{ width: 42 }, { width: 16 }],
      styles: [],
    })),
  );
  const rest = sources.filter((one) => !settings.some(({ source }) => source === one));
  const { findings } = await importSources(workbook, rest, UNATTENDED);
  // A file that was left out would be missing from the copy; an empty one loses nothing.
  const errors = findings.filter(
    ({ severity, code }) => severity === "error" && code !== "TABLA_VACIA",
  );
  if (errors.length > 0) throw new DataErrors("El caso", errors);
  return workbook;
}

function printPlan(
  { changes, additions }: Plan,
  findings: readonly Finding[],
  dateSystem: DateSystem,
): void {
  const byRow = indexBy(findings, ({ sheet, line }) => keyOf(sheet, line));
  for (const change of changes.slice(0, MOST_CHANGES_SHOWN)) {
    const line = change.row + 1;
    const place = locationText({
      ...change,
      line,
      origin: byRow.get(keyOf(change.sheet, line))?.origin,
    });
    console.log(`${place}: ${cellText(change.before)} → ${afterText(change, dateSystem)}`);
  }
  if (changes.length > MOST_CHANGES_SHOWN)
    console.log(`Se muestran ${MOST_CHANGES_SHOWN} de ${numberText(changes.length)} cambios.`);
  for (const { definition, rows } of additions)
    console.log(`${definition.name}: ${countText(rows.length, "fila nueva", "filas nuevas")}`);
}

function typedInto(remedies: readonly Remedy[], typed: string): Remedy[] {
  const cells = remedies.filter((remedy) => remedy.kind === "cell");
  if (groupByFields(cells, ["sheet", "column", "before"]).length <= 1)
    return withTyped(cells, typed);
  throw new UserError(
    "--valor reemplaza un solo valor de una columna, y aquí hay varios. Elija uno con --dice, o con --hoja y --fila.",
  );
}

function actionsAmong(remedies: readonly Remedy[]): ExtraAction[] {
  const commands = new Set(remedies.map((one) => one.kind === "action" && one.command));
  return EXTRA_ACTIONS.filter(({ command }) => commands.has(command.name));
}

export async function corregir(
  target: string,
  options: MendingOptions & { valor?: string; dice?: string },
): Promise<number> {
  const { salida, codigo, valor, dice } = options;
  if (salida !== undefined) await checkOutput(salida);
  const isChosen = chooser(options, !isWorkbook(target));
  const workbook = await (isWorkbook(target) ? opened(target) : gathered(target, options));
  const previous = await readPrevious(options);
  const check = async (): Promise<readonly Finding[]> =>
    (await validate(await sheetsOf(workbook, UNATTENDED), UNATTENDED, undefined, previous?.check))
      .findings;
  const findings = await check();
  // A warning's remedy is a guess about a figure that may be right, so it must be asked for.
  const remedies = findings
    .filter((one) => isChosen(one) && !one.accepted && (codigo ?? one.severity === "error"))
    .flatMap(({ remedy }) => remedy ?? [])
    .filter(
      (one) => dice === undefined || (one.kind === "cell" && textOf(one.before) === dice.trim()),
    );
  const asked = valor === undefined ? remedies : typedInto(remedies, valor);
  const [plan, actions] = [await planRemedies(workbook, asked, UNATTENDED), actionsAmong(asked)];
  if (plan.changes.length + plan.additions.length + actions.length === 0) {
    printFindings(findings);
    const hasGuess = findings.some((one) => one.remedy && !one.accepted && isChosen(one));
    console.log(
      hasGuess && codigo === undefined && dice === undefined
        ? "No se cambió nada. Lo que propone una advertencia se aplica solo si la elige con --codigo."
        : "No hay nada que Liquida sepa corregir; --codigo y --valor permiten indicárselo.",
    );
    return exitCodeOf(findings);
  }
  printPlan(plan, findings, await workbook.dateSystem());
  for (const { label } of actions) console.log(label);
  if (salida === undefined) {
    console.log("No se cambió nada. Con --salida se guarda un libro con estas correcciones.");
    return exitCodeOf(findings);
  }
  await applyPlan(workbook, plan, UNATTENDED);
  for (const action of actions) {
    const result = await runAction(workbook, action, false, UNATTENDED);
    if (result.done) continue;
    console.log(`${action.failed.title}:`);
    printFindings(result.findings);
  }
  const remaining = await check();
  printFindings(remaining);
  await save(workbook, target, salida);
  return exitCodeOf(remaining);
}
