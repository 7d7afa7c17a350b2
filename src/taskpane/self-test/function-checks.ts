// LIQ formulas in real cells, against what the engine gives for the same arguments.
import {
  differenceOf,
  expectCells,
  scratchSheet,
  TOP,
  type Bench,
  type Check,
  type CheckGroup,
} from "../../actions/self-test/check";
import { readSettled } from "../../actions/verify";
import { isCellError, type CellValue, type Grid } from "../../tables/cells";
import { UserError } from "../../core/user-error";
import {
  ArgumentError,
  NAMESPACE,
  type FunctionDeclaration,
} from "../../procedures/declarations/functions/declaration";
import { FormulaReader } from "../../functions/formula-reader";
import { hasShortName } from "../../functions/metadata";
import type { Cell } from "../../sheets/sheet-data";

const REFUSED: Grid = [[{ error: "#VALUE!" }]];

const MONTHS = Array.from({ length: 12 }, (_, month) => 1000.25 + month);
/** Rows 5 to 7: twelve amounts, the same with C6 blank, and a text. */
const INPUTS: Grid = [MONTHS, MONTHS.map((amount, at) => (at === 2 ? null : amount)), ["doce"]];

interface Sample {
  readonly name: string;
  readonly formula: string;
  /** Any of them is right. */
  readonly answers: readonly Grid[];
  readonly usesDates?: boolean;
  /** What each answer says about the host. */
  readonly remarks?: readonly string[];
}

type Functions = readonly FunctionDeclaration[];

interface Calculated {
  readonly grid: Grid;
  readonly is1904: boolean;
}

/** Throws if the engine refuses the arguments, or they cannot be read. */
function answerOf(formula: string, functions: Functions, blank: CellValue = null): Grid {
  const valueAt = ({ row, column }: { row: number; column: number }): CellValue =>
    INPUTS[row - TOP]?.[column] ?? blank;
  const call = new FormulaReader(formula, "", functions, valueAt).firstCall();
  if (!call) throw new Error(`${formula} calls no function`);
  const answer = call.declaration.call(...call.args.map(({ value }) => value));
  return typeof answer === "number" ? [[answer]] : answer;
}

/** A function's own example, so that none can go without a sample. */
function exampleSample(declaration: FunctionDeclaration, functions: Functions): Sample {
  const { name, example, usesDates } = declaration;
  const formula = `=${NAMESPACE}.${name}(${example})`;
  return { name, formula, usesDates, answers: [answerOf(formula, functions)] };
}

function argumentSamples(functions: Functions): Sample[] {
  const answer = (formula: string, blank: CellValue): Grid => {
    try {
      return answerOf(formula, functions, blank);
    } catch (error) {
      if (error instanceof ArgumentError) return REFUSED;
      throw error;
    }
  };
  // Excel passes a blank cell as nothing on the web, and may pass it as 0 on the desktop.
  const sample = (name: string, call: string, remarks?: string[]): Sample => {
    const formula = `=${NAMESPACE}.${call}`;
    return { name, formula, remarks, answers: [answer(formula, null), answer(formula, 0)] };
  };
  return [
    sample("Un rango de celdas", "IEA(A5:L5)"),
    sample("Un argumento omitido", 'IEA(A5:L5,,"SGT")'),
    sample("Un valor fuera de rango da error", "FACTOR_ANUALIZACION(12,30)"),
    sample("Un texto da error", "FACTOR_ANUALIZACION(0.12,A7)"),
    sample("Una celda vacía da error", "FACTOR_ANUALIZACION(0.12,C6)"),
    sample("Una celda vacía dentro de un rango", "IEA(A6:L6)", [
      "Llega vacía, y la función da error.",
      "Llega como 0, y la función la cuenta así.",
    ]),
    {
      name: "Un error no se convierte en número",
      formula: `=${NAMESPACE}.IEM(1/0)`,
      answers: [REFUSED, [[{ error: "#DIV/0!" }]]],
    },
  ];
}

/** Its answer, and a row below that must stay empty. */
function heightOf({ answers }: Sample): number {
  return Math.max(...answers.map((answer) => answer.length)) + 1;
}

function rowsOf(sample: Sample): Cell[][] {
  const { formula } = sample;
  return Array.from({ length: heightOf(sample) }, (_, row) => (row === 0 ? [{ formula }] : []));
}

function answersOf({ usesDates, answers }: Sample, is1904: boolean): readonly Grid[] {
  return is1904 && usesDates ? [REFUSED] : answers;
}

function judge(sample: Sample, found: Grid, top: number, is1904: boolean): string | undefined {
  const differences = answersOf(sample, is1904).map((answer) => differenceOf(answer, found, top));
  const match = differences.indexOf(undefined);
  if (match < 0) throw new UserError(`${differences[0] ?? ""} Fórmula: ${sample.formula}`);
  return is1904 && sample.usesDates
    ? "Da error, como debe en un libro con fechas de 1904."
    : sample.remarks?.[match];
}

/** They share one sheet, which the first of them writes and reads for all. */
function checksOf(samples: readonly Sample[]): Check[] {
  let next = INPUTS.length;
  const placed = samples.map((sample) => ({
    sample,
    start: next,
    end: (next += heightOf(sample)),
  }));
  let calculated: Promise<Calculated> | undefined;
  const calculate = async ({ workbook, first, write, read, task }: Bench): Promise<Calculated> => {
    const is1904 = (await workbook.dateSystem()) === 1904;
    await write(scratchSheet(first, [...INPUTS, ...samples.flatMap(rowsOf)]));
    const isRight = (grid: Grid): boolean =>
      placed.every(({ sample, start, end }) =>
        answersOf(sample, is1904).some((answer) => !differenceOf(answer, grid.slice(start, end))),
      );
    return { grid: await readSettled(workbook, () => read(first), isRight, task), is1904 };
  };
  return placed.map(({ sample, start, end }) => ({
    name: sample.name,
    async run(bench) {
      const { grid, is1904 } = await (calculated ??= calculate(bench));
      return judge(sample, grid.slice(start, end), TOP + start, is1904);
    },
  }));
}

/** Says what to try when no function exists at all. */
function loading(functions: Functions): Check {
  const advice = functions.some(hasShortName)
    ? "Excel puede haber rechazado todas por los nombres de dos letras: pida instalar Liquida con shortNames=false."
    : "Excel no cargó functions.json: revise que el servidor lo entregue.";
  return {
    name: "Excel conoce las funciones",
    async run({ first, write, read }) {
      await write(scratchSheet(first, [[{ formula: `=${NAMESPACE}.TASA_MENSUAL(0.12)` }]]));
      const found = (await read(first))[0]?.[0] ?? null;
      if (isCellError(found)) throw new UserError(`Una función da ${found.error}. ${advice}`);
    },
  };
}

/** What liquidating a second time does, and then changing an input. */
function recalculation(functions: Functions): Check {
  const call = (argument: string): string => `=${NAMESPACE}.TASA_MENSUAL(${argument})`;
  return {
    name: "Se recalcula tras reemplazar la hoja y cambiar un dato",
    async run(bench) {
      const { workbook, first, write, task } = bench;
      await write(scratchSheet(first, []));
      await write(scratchSheet(first, [[0.12, { formula: call("A5") }]]));
      await expectCells(bench, first, [[0.12, ...answerOf(call("0.12"), functions).flat()]]);
      await workbook.edit(first, [{ row: TOP, column: 0, cell: 0.1 }], task);
      const expected = [[0.1, ...answerOf(call("0.1"), functions).flat()]];
      const atFirst = differenceOf(expected, await bench.read(first));
      await expectCells(bench, first, expected);
      return atFirst && "Mientras calcula, Excel muestra un valor provisional.";
    },
  };
}

/** For one run: the checks remember what they read. */
export function functionChecks(functions: Functions): CheckGroup[] {
  const examples = functions.map((declaration) => exampleSample(declaration, functions));
  return [
    { title: "Funciones", checks: checksOf(examples) },
    {
      title: "Argumentos",
      checks: [
        ...checksOf(argumentSamples(functions)),
        loading(functions),
        recalculation(functions),
      ],
    },
  ];
}
