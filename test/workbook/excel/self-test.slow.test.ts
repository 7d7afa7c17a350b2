import { diagnosisText } from "../../../src/actions/self-test/report";
import { selfTest, type Diagnosis } from "../../../src/actions/self-test/self-test";
import { scratchSheet } from "../../../src/actions/self-test/check";
import { Cancelled, UNATTENDED, type Task } from "../../../src/core/task";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { metadataOf, offeredFunctions } from "../../../src/functions/metadata";
import { CMA } from "../../../src/procedures/common/functions/finance";
import { PRODUCT_VERSION } from "../../../src/sheets/version";
import { functionChecks } from "../../../src/taskpane/self-test/function-checks";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { stateOf } from "./faults/state";
import type { CustomAnswer } from "./host/calculator";
import { catalogRuntime } from "./host/catalog-runtime";
import { ApiError } from "./host/failures";
import { useOfficeJs } from "./host/in-jsdom";
import { RangeApi } from "./host/range-api";
import { onEachStep, tabs } from "./support";

const host = useOfficeJs();
const workbook = new ExcelWorkbook({ limit: 5_000, pending: 50, poll: 1, still: 20 });

const MANY_ROWS = "Escribir y leer 25 000 filas por partes";

/** The long check takes most of the time, so it is cut short where it is not what is tested. */
const hurried = onEachStep((message) => {
  if (message === MANY_ROWS) throw new Error("hurried");
});

function failuresOf({ results }: Diagnosis): string[] {
  return results
    .filter((each) => !each.passed && each.detail !== "hurried")
    .map(({ name }) => name);
}

/** Whatever the outcome, the workbook and its selection must end as they began. */
async function diagnose(task: Task = hurried): Promise<Diagnosis> {
  const [before, active] = [stateOf(host().book), host().book.active];
  try {
    return await selfTest(workbook, functionChecks(FUNCTIONS), task);
  } finally {
    expect(stateOf(host().book)).toEqual(before);
    expect(host().book.active).toEqual(active);
  }
}

function distortAnswers(distort: (answer: CustomAnswer, id: string) => CustomAnswer): void {
  const { metadata, invoke } = catalogRuntime();
  host().calculator.custom = {
    metadata,
    invoke: async (calls) => (await invoke(calls)).map((each, at) => distort(each, calls[at].id)),
  };
}

/** Changes what a setter of the host's ranges receives. */
function distortSetter(name: string, distort: (value: any, range: RangeApi) => unknown): void {
  const { set } = Object.getOwnPropertyDescriptor(RangeApi.prototype, name)!;
  jest.spyOn(RangeApi.prototype, name, "set").mockImplementation(function (this: RangeApi, value) {
    set!.call(this, distort(value, this));
  });
}

beforeEach(() => {
  host().calculator.custom = catalogRuntime();
  const own = host().book.add("Autodiagnóstico confidencial");
  own.set(3, 2, "secreto");
  host().book.active = { sheet: own, row: 3, column: 2 };
  jest.spyOn(console, "warn").mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

test("a sound Excel passes every check, every function among them", async () => {
  const diagnosis = await diagnose(UNATTENDED);
  expect(diagnosis.results.filter(({ passed }) => !passed)).toEqual([]);
  const functions = diagnosis.results.filter(({ group }) => group === "Funciones");
  expect(functions.map(({ name }) => name)).toEqual(FUNCTIONS.map(({ name }) => name));
  const text = diagnosisText(diagnosis);
  for (const fact of [`Liquida: ${PRODUCT_VERSION}`, "Programa: Excel 16.", "PC", "ExcelApi: 1.14"])
    expect(text).toContain(fact);
  expect(text).not.toMatch(/secreto|confidencial|Hoja1|FALLA/);
});

test("so does a workbook of 1904 in manual calculation", async () => {
  Object.assign(host().book, { dateSystem: 1904, calculationMode: "Manual" });
  const dated = FUNCTIONS.filter(({ usesDates }) => usesDates).map(({ id }) => id);
  distortAnswers((answer, id) =>
    dated.includes(id) ? { error: "#¡VALOR!", message: "" } : answer,
  );
  expect(failuresOf(await diagnose())).toEqual([]);
});

test("and one whose pending functions show a passing value", async () => {
  const patient = new ExcelWorkbook({ pending: 50, poll: 1, still: 60_000 });
  host().calculator.whilePending = "old";
  const diagnosis = await selfTest(patient, functionChecks(FUNCTIONS), hurried);
  expect(failuresOf(diagnosis)).toEqual([]);
  expect(diagnosisText(diagnosis)).toContain("valor provisional");
});

test("a function whose example gives no answer cannot go unnoticed", () => {
  expect(() => functionChecks([{ ...CMA, example: "" }])).toThrow("está vacío");
});

describe("fails", () => {
  test("the functions that answer wrongly, by however little, and only those", async () => {
    distortAnswers((answer, id) => {
      if (id === "CMA") return Number(answer) * (1 + 1e-10);
      if (id === "TRANSFERENCIAS") return (answer as number[][]).slice(0, -1);
      return id === "FACTORANUALIZACION" && typeof answer !== "number" ? 0 : answer;
    });
    const diagnosis = await diagnose();
    expect(failuresOf(diagnosis)).toEqual([
      "CMA",
      "TRANSFERENCIAS",
      "Un valor fuera de rango da error",
      "Un texto da error",
      "Una celda vacía da error",
    ]);
    expect(diagnosisText(diagnosis)).toMatch(/FALLA CMA.*: A\d+ da [\d.]+ y debía dar [\d.]+/);
  });

  test("every function when the add-in's are not loaded", async () => {
    host().calculator.custom = undefined;
    const { results } = await diagnose();
    const calls = results.filter(({ group }) => group !== "Libro");
    expect(calls.filter(({ detail }) => !detail?.includes("da #NAME?"))).toEqual([]);
    expect(calls.filter(({ passed }) => passed)).toEqual([]);
  });

  test("every function, with the way out, when a two-letter name voids them all", async () => {
    host().calculator.enforcesNameLength = true;
    expect(diagnosisText(await diagnose())).toMatch(/FALLA Excel conoce.*shortNames=false/);
    const offered = offeredFunctions(FUNCTIONS, false);
    host().calculator.custom = { ...catalogRuntime(), metadata: metadataOf(offered) };
    expect(failuresOf(await selfTest(workbook, functionChecks(offered), hurried))).toEqual([]);
  });

  test("when Excel refuses the date probe, or the copying of a wide sheet", async () => {
    const { CopyFrom } = RangeApi.prototype;
    jest.spyOn(RangeApi.prototype, "CopyFrom").mockImplementation(function (
      this: RangeApi,
      from,
      type,
    ) {
      if (from.area.columns > 31) throw new ApiError("OperationCellsExceedLimit");
      CopyFrom.call(this, from, type);
    });
    host().saboteur = ({ action }) =>
      action.QueryInfo?.Select?.join() === "value" && tabs(host().book).length === 2
        ? "AccessDenied"
        : undefined;
    expect(failuresOf(await diagnose())).toEqual([
      "Excel deja comprobar el sistema de fechas",
      "Reemplazar una hoja de 40 columnas",
    ]);
  });

  test("when Excel ignores an apostrophe, or drops a row of a later chunk", async () => {
    distortSetter("Formulas", (rows: unknown[][], { area }) =>
      rows.map((row, at) =>
        row.map((cell) => (area.row + at === 20_000 ? null : cell === "'1e3" ? "1e3" : cell)),
      ),
    );
    expect(failuresOf(await diagnose(UNATTENDED))).toEqual([
      "El texto sigue siendo texto, con cualquier formato",
      MANY_ROWS,
    ]);
  });

  test("when a copy carries values alone, and Excel ignores a selection and the layout", async () => {
    const { CopyFrom } = RangeApi.prototype;
    jest.spyOn(RangeApi.prototype, "CopyFrom").mockImplementation(function (
      this: RangeApi,
      from,
      type,
    ) {
      CopyFrom.call(this, from, type);
      this.sheet.layers = [];
      this.sheet.rows = from.sheet.rows.map((cells, row) =>
        cells?.map((_, column) => host().calculator.valueAt(from.sheet, row, column)),
      );
    });
    jest.spyOn(RangeApi.prototype, "Select").mockImplementation();
    host().saboteur = ({ action }) =>
      ["FreezeRows", "SetValues"].includes(action.Name) ? "GeneralException" : undefined;
    expect(failuresOf(await selfTest(workbook, [], hurried))).toEqual([
      "Reemplazar una hoja sin romper las referencias",
      "Ir a una celda y saber si está vacía",
      "Formatos y celdas combinadas",
      "Listas desplegables",
      "Anchos, paneles y botones de filtro",
      "Gráficos",
      "Deshacer una operación que falla",
    ]);
  });

  test("at once, with the reason, in a protected workbook", async () => {
    host().book.isProtected = true;
    expect((await diagnose()).results).toMatchObject([
      { passed: false, detail: expect.stringContaining("Proteger libro") },
      { passed: true, name: "Eliminar las hojas de prueba" },
    ]);
  });

  test("and names its sheets if Excel will not delete them", async () => {
    host().saboteur = ({ action }) =>
      action.Name === "Delete" && host().book.sheets.at(-1)?.properties.size === 0
        ? "AccessDenied"
        : undefined;
    const { results } = await selfTest(workbook, [], hurried);
    expect(results.at(-1)).toMatchObject({
      passed: false,
      detail: expect.stringContaining(tabs(host().book).at(-1)!),
    });
  });
});

test.each(["Fórmulas y errores", "Deshacer una operación que falla", "TASA_MENSUAL"])(
  "cancelled in the middle of «%s», it leaves nothing",
  async (check) => {
    let steps = 0;
    const task = onEachStep((message) => {
      if (message === MANY_ROWS) throw new Error("hurried");
      if (message === check && ++steps > 4) throw new Cancelled();
    });
    await expect(diagnose(task)).rejects.toBeInstanceOf(Cancelled);
  },
);

test("it removes the sheets of a run whose pane was closed, and not a user's lookalike", async () => {
  const before = tabs(host().book);
  await workbook.write([scratchSheet("Autodiagnóstico abc123 A", [[1]])], UNATTENDED);
  const cancelled = onEachStep(() => {
    throw new Cancelled();
  });
  await expect(selfTest(workbook, [], cancelled)).rejects.toBeInstanceOf(Cancelled);
  expect(tabs(host().book)).toEqual(before);
});
