// What a real workbook puts in an action's way, and the faults that leave something behind.
import { makeChanges, restoreOriginals } from "../../../../src/actions/changes";
import { liquidate } from "../../../../src/actions/liquidate";
import { previewNormalisation } from "../../../../src/actions/normalise";
import { candidatesOf, sheetNamer, sheetsOf } from "../../../../src/actions/sources";
import { allOrNothing } from "../../../../src/actions/workbook";
import { Cancelled, UNATTENDED, type Task } from "../../../../src/core/task";
import { area } from "../../../../src/sheets/sheet-data";
import { ExcelWorkbook } from "../../../../src/workbook/excel/excel-workbook";
import { MemoryWorkbook } from "../../../../src/workbook/file/memory-workbook";
import { exampleOf } from "../../../support/formats";
import { catalogRuntime } from "../host/catalog-runtime";
import { useOfficeJs } from "../host/in-jsdom";
import { onEachStep, refusal, sheet, tabs } from "../support";
import { importFiles, SCENARIOS, withSstCase } from "./actions";
import { cellsOf, shownCells, stateOf } from "./state";

const host = useOfficeJs();
const workbook = new ExcelWorkbook({ limit: 300, pending: 50, poll: 1 });

const tab = (name: string) => host().book.sheet(name);
const state = () => stateOf(host().book);
const prepare = (name: string) => SCENARIOS[name].prepare(workbook);
const press = (name: string, task: Task = UNATTENDED): Promise<any> =>
  allOrNothing(workbook, () => SCENARIOS[name].act(workbook, task));
const resultNames = () =>
  tabs(host().book).filter((name) => tab(name).get(2, 0)?.toString().includes("generada por"));

/** Does something behind Liquida's back, once, when it says that it is doing `doing`. */
function meanwhile(doing: string, act: () => unknown): Task {
  let isDone = false;
  return onEachStep((message) => {
    if (isDone || !message.startsWith(doing)) return;
    isDone = true;
    act();
  });
}

/** Runs an action unhindered, and puts the workbook back. */
async function cellsAfter(name: string): Promise<Record<string, string>> {
  const restore = host().book.checkpoint();
  await press(name);
  const cells = shownCells(host().book);
  restore();
  host().calculator.recalculate();
  return cells;
}

/** From the first action that `isFatal` picks, Excel answers nothing more. */
function goAwayAt(isFatal: (action: string) => boolean): void {
  let isGone = false;
  host().saboteur = ({ action }) => {
    isGone ||= isFatal(action.Name);
    return isGone ? "ConnectionFailure" : undefined;
  };
}

async function expectRefusal(name: string, message: string): Promise<void> {
  const before = state();
  expect(await refusal(press(name))).toContain(message);
  expect(state()).toEqual(before);
}

beforeEach(() => jest.spyOn(console, "warn").mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe("protection", () => {
  test.each([
    ["Cargar ejemplo", "RepartoNuevo"],
    ["Liquidar de nuevo", "Control"],
    ["Importar", "Peajes"],
    ["Normalizar", "Peajes"],
    ["Restaurar originales", "Originales"],
    ["Completar", "Formato2"],
    ["Insertar una función", "Hoja1"],
  ])("%s changes no sheet while %s is protected", async (name, locked) => {
    await prepare(name);
    const expected = await cellsAfter(name);
    tab(locked).isProtected = true;
    await expectRefusal(name, `«${locked}» está protegida`);
    tab(locked).isProtected = false;
    await press(name);
    expect(shownCells(host().book)).toEqual(expected);
  });

  test.each(["Crear plantillas", "Liquidar de nuevo", "Importar", "Restaurar originales"])(
    "%s changes no sheet of a protected workbook",
    async (name) => {
      await prepare(name);
      host().book.isProtected = true;
      await expectRefusal(name, "Proteger libro");
    },
  );

  test("of the input sheets does not hinder a liquidation", async () => {
    await prepare("Liquidar");
    for (const each of host().book.sheets) each.isProtected = true;
    expect((await press("Liquidar")).outcome).toBeDefined();
  });

  test("turned on just before an edit is not reported as a half-made change", async () => {
    await prepare("Insertar una función");
    host().saboteur = ({ action }) => {
      tab("Hoja1").isProtected ||= action.Name === "Formulas";
      return undefined;
    };
    expect(await refusal(press("Insertar una función"))).toMatch(/copia editable\.$/);
  });
});

describe("a cell being edited", () => {
  test("refuses every action at once", async () => {
    await prepare("Liquidar");
    host().editCell();
    for (const name of Object.keys(SCENARIOS)) await expectRefusal(name, "editando una celda");
  });

  test.each([
    ["Liquidar", "Colocando"],
    ["Liquidar", "Comprobando"],
    ["Normalizar", "Cambiando"],
  ])("only pauses %s once it is %s", async (name, doing) => {
    await prepare(name);
    const expected = await cellsAfter(name);
    const edit = jest.fn(() => setTimeout(host().editCell(), 20));
    await press(name, meanwhile(doing, edit));
    expect(edit).toHaveBeenCalled();
    expect(shownCells(host().book)).toEqual(expected);
  });
});

test.each(["Liquidar de nuevo", "Importar", "Normalizar", "Completar"])(
  "%s gives the same over filtered and hidden rows, and leaves the user's as they are",
  async (name) => {
    await prepare(name);
    const expected = await cellsAfter(name);
    const users = host().book.sheets.filter((each) => !resultNames().includes(each.name));
    for (const each of host().book.sheets) {
      Object.assign(each.filter, { range: area(0, 0, 3, 2), hidesRows: true });
      each.settings.set("RowHidden", true);
    }
    await press(name);
    expect(shownCells(host().book)).toEqual(expected);
    for (const { filter, settings } of users)
      expect([filter.hidesRows, settings.get("RowHidden")]).toEqual([true, true]);
  },
);

describe("merged cells", () => {
  const merge = (name: string, ...where: Parameters<typeof area>) =>
    tab(name).layers.push({ area: area(...where), property: "Merged", value: true });

  test("below a table stop an import, which would lose a value in them", async () => {
    await prepare("Importar");
    merge("Formato1", 4, 8, 1, 2);
    await expectRefusal("Importar", "J5 de «Formato1»");
  });

  test("on a result sheet go with it", async () => {
    await prepare("Liquidar de nuevo");
    const expected = await cellsAfter("Liquidar de nuevo");
    for (const name of resultNames()) merge(name, 5, 0, 4, 4);
    await press("Liquidar de nuevo");
    expect(shownCells(host().book)).toEqual(expected);
  });
});

describe("error cells", () => {
  test("in an input are a finding, and the previous results stay", async () => {
    await prepare("Liquidar de nuevo");
    const column = tab("RepartoNuevo").rows[2]!.findLastIndex((cell) => cell !== null);
    tab("RepartoNuevo").set(2, column, { error: "#N/A" });
    const before = state();
    const { findings } = await press("Liquidar de nuevo");
    expect(findings[0]).toMatchObject({
      severity: "error",
      sheet: "RepartoNuevo",
      line: 3,
      column,
    });
    expect(state()).toEqual(before);
  });

  test("and formulas and text that looks like either come back when an edit is undone", async () => {
    const cells = [{ error: "#N/A" }, "#N/A", { formula: "=1/0" }, "=1/0", "007", 7, true, null];
    await workbook.write([sheet("Datos", [cells])], UNATTENDED);
    const before = state();
    const edits = cells.map((_, column) => ({ row: 0, column, cell: "x", numberFormat: "@" }));
    const work = () => workbook.edit("Datos", edits, UNATTENDED).then(() => Promise.reject(7));
    await expect(workbook.atomically(work)).rejects.toBe(7);
    expect(state()).toEqual(before);
  });
});

describe("names", () => {
  test("a renamed input is reported missing, and the previous results stay", async () => {
    await prepare("Liquidar de nuevo");
    tab("RepartoNuevo").name = "Mis datos";
    const before = state();
    const { findings } = await press("Liquidar de nuevo");
    expect(findings).toContainEqual(
      expect.objectContaining({ code: "TABLA_FALTANTE", sheet: "RepartoNuevo" }),
    );
    expect(state()).toEqual(before);
  });

  test("an input renamed after Normalizar's preview is not changed", async () => {
    await prepare("Normalizar");
    const changes = await previewNormalisation(workbook, UNATTENDED);
    const before = cellsOf(Object.assign(tab("Formato1"), { name: "Enero" }));
    await makeChanges(workbook, changes, UNATTENDED);
    expect(cellsOf(tab("Enero"))).toEqual(before);
  });

  test("a renamed result becomes the user's, even if renamed during the write", async () => {
    await prepare("Liquidar de nuevo");
    const kept = tab("Control");
    const before = cellsOf(kept);
    const task = meanwhile("Colocando", () => (kept.name = "Control de enero"));
    expect(await refusal(press("Liquidar de nuevo", task))).toContain("«Control» cambió");
    expect((await press("Liquidar de nuevo")).sheets).toContain("Control");
    expect(cellsOf(kept)).toEqual(before);
  });

  test("a user's sheet under each of our names is spared, even one added during the run", async () => {
    await prepare("Liquidar");
    const inputs = tabs(host().book);
    const [late, ...early] = Object.keys(await cellsAfter("Liquidar")).filter(
      (name) => !inputs.includes(name),
    );
    const add = (name: string) => host().book.add(name.toLowerCase()).set(0, 0, "mío");
    early.forEach(add);
    const task = meanwhile("Preparando las hojas", () => add(late));
    expect(await refusal(press("Liquidar", task))).toContain("Ya hay una hoja");
    expect((await press("Liquidar")).sheets).toContain(`${late} (Liquida)`);
    for (const name of [late, ...early]) expect(cellsOf(tab(name))).toEqual(['0,0 "mío"']);
  });

  test("long names stay within Excel's 31 characters, and apart", () => {
    const wanted = ["Compensación mensual del área 1", "Compensación mensual del área 2"];
    const taken = wanted.map((name) => ({ name, grid: [], dateSystem: 1900, isText: false }));
    expect([...wanted, wanted[0]].map(sheetNamer(candidatesOf(taken as any)))).toEqual([
      "Compensación mensual (Liquida)",
      "Compensación mensua (Liquida 2)",
      "Compensación mensual (Liquida)",
    ]);
  });

  test("a row typed in an empty template while the example is written is kept", async () => {
    await prepare("Cargar ejemplo");
    const task = meanwhile("Escribiendo", () => tab("RepartoNuevo").set(2, 0, "mío"));
    expect(await refusal(press("Cargar ejemplo", task))).toContain("«RepartoNuevo» cambió");
    expect(tab("RepartoNuevo").get(2, 0)).toBe("mío");
  });
});

describe("after the sheets are written", () => {
  test("another workbook in front does not undo a liquidation", async () => {
    await prepare("Liquidar");
    host().saboteur = ({ action }) => (action.Name === "Activate" ? "InactiveWorkbook" : undefined);
    expect((await press("Liquidar")).outcome).toBeDefined();
  });

  test("functions that never answer bring the previous results back", async () => {
    await withSstCase(workbook);
    await liquidate(workbook, "excel", UNATTENDED);
    host().calculator.custom = { ...catalogRuntime(), invoke: () => new Promise(() => undefined) };
    const before = state();
    const work = allOrNothing(workbook, () => liquidate(workbook, "liq", UNATTENDED));
    expect(await refusal(work)).toContain("no termina de calcular");
    expect(state()).toEqual(before);
  });
});

describe("when Excel goes away in the middle of a batch", () => {
  test("the previous results are named in their copies, which outlive a retry", async () => {
    await prepare("Liquidar de nuevo");
    const before = resultNames().map((name) => [name, cellsOf(tab(name))] as const);
    let clears = 0;
    goAwayAt((action) => (action === "Clear" ? ++clears : clears) >= 4 && action === "CopyFrom");
    const message = await refusal(press("Liquidar de nuevo"));
    host().saboteur = undefined;
    expect((await press("Liquidar de nuevo")).outcome).toBeDefined();
    for (const [name, cells] of before.filter(([name]) => name !== "Listas")) {
      const [, copy] = new RegExp(`«${name}» en «(.+?)»`).exec(message) ?? [];
      expect(cellsOf(tab(copy))).toEqual(cells);
    }
  });

  test("half-normalised rows are named, and their originals can be restored", async () => {
    await prepare("Normalizar");
    const before = ["Formato1", "Peajes"].map((name) => cellsOf(tab(name)));
    goAwayAt(() => tab("Formato1").get(1, 4) === "MT");
    expect(await refusal(press("Normalizar"))).toContain("«Formato1»: revise las filas 2 a 4");
    host().saboteur = undefined;
    expect(await restoreOriginals(workbook, UNATTENDED)).toMatchObject({ left: 0 });
    expect(["Formato1", "Peajes"].map((name) => cellsOf(tab(name)))).toEqual(before);
  });
});

describe("an import that is cut short", () => {
  const [header, sale] = exampleOf("056-2020").Formato1;
  const sales = Array.from({ length: 40 }, (_, index) => sale.with(9, 1_000 + index));

  test("leaves whole rows, and importing again adds only the rest", async () => {
    await workbook.write([sheet("Formato1", [header, sale])], UNATTENDED);
    // Under a filter each cell travels alone, so these few rows take several batches.
    tab("Formato1").filter.hidesRows = true;
    const add = () =>
      allOrNothing(workbook, () =>
        importFiles(workbook, UNATTENDED, { Formato1: [header, ...sales] }),
      );
    const restore = host().book.checkpoint();
    await add();
    const expected = cellsOf(tab("Formato1"));
    restore();
    const first = host().syncs.length;
    host().saboteur = ({ sync }) =>
      [...host().changing].some((each) => each >= first && each < sync) ? "Timeout" : undefined;
    expect(await refusal(add())).toContain("No se pudo deshacer");
    host().saboteur = undefined;
    const missing = 2 + sales.length - tab("Formato1").rows.length;
    expect(missing).toBeGreaterThan(0);
    expect(missing).toBeLessThan(sales.length);
    expect((await add()).tables).toMatchObject([{ rows: missing }]);
    expect(cellsOf(tab("Formato1"))).toEqual(expected);
  });

  test("by a cancellation leaves nothing, even where the host cannot undo", async () => {
    const before = [sheet("Formato1", [header, sale]), sheet("Peajes", [])];
    let cancelled = 0;
    for (let steps = 0; steps === cancelled; steps++) {
      const memory = new MemoryWorkbook(before);
      let left = steps;
      const task = onEachStep(() => {
        if (left-- <= 0) throw new Cancelled();
      });
      await SCENARIOS.Importar.act(memory, task).catch((error: unknown) => {
        expect(error).toBeInstanceOf(Cancelled);
        expect(memory.sheets()).toEqual(before);
        cancelled++;
      });
    }
    expect(cancelled).toBeGreaterThan(5);
  });
});

test("the heads of forty sheets take no more syncs than those of two", async () => {
  const syncsFor = async (count: number): Promise<number> => {
    while (host().book.sheets.length < count) {
      const name = `Tabla ${host().book.sheets.length}`;
      host().book.add(name).set(1, 1, name);
    }
    host().syncs.length = 0;
    const heads = (await sheetsOf(workbook, UNATTENDED)).map(({ head }) => head);
    expect(heads.slice(1).map(({ grid }) => grid[1][1])).toEqual(tabs(host().book).slice(1));
    return host().syncs.length;
  };
  const few = await syncsFor(2);
  expect(await syncsFor(40)).toBe(few);
});
