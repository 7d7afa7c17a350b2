import { allOrNothing } from "../../../../src/actions/workbook";
import { Cancelled, UNATTENDED, type Task } from "../../../../src/core/task";
import { UserError } from "../../../../src/core/user-error";
import { ExcelWorkbook } from "../../../../src/workbook/excel/excel-workbook";
import { NotUndone } from "../../../../src/workbook/excel/transaction";
import { catalogRuntime } from "../host/catalog-runtime";
import { useOfficeJs } from "../host/in-jsdom";
import { typed } from "../host/typing";
import { onEachStep } from "../support";
import { SCENARIOS, type Scenario } from "./actions";
import { shownCells, stateOf } from "./state";

const host = useOfficeJs();
const workbook = new ExcelWorkbook({ limit: 5_000, pending: 50, poll: 1 });

const LOST = "ConnectionFailure";

/** A scenario, run once without faults to learn its syncs and its result. */
async function rehearse({ prepare, act, edits = [], isReadOnly }: Scenario) {
  const { book, calculator, syncs, changing } = host();
  calculator.custom = catalogRuntime();
  ["mío", "'007", "=A1&A2", "#N/A"].forEach((input, row) =>
    book.sheet("Hoja1").set(row, 0, typed(input, false, book)),
  );
  await prepare(workbook);
  const restore = book.checkpoint();
  const reset = (): void => {
    restore();
    calculator.recalculate();
    syncs.length = 0;
    changing.clear();
  };
  /** As the pane does. Gives the error, if any, and leaves Excel healthy again. */
  const press = async (task: Task = UNATTENDED): Promise<Error | undefined> => {
    const pressed = allOrNothing(workbook, () => act(workbook, task));
    const failure = await pressed.then(() => undefined).catch((error: Error) => error);
    host().saboteur = host().loseReply = undefined;
    return failure;
  };
  const look = () => ({ state: stateOf(book), cells: shownCells(book) });
  reset();
  const before = look();
  expect(await press()).toBeUndefined();
  const after = look();
  expect(JSON.stringify(after) === JSON.stringify(before)).toBe(Boolean(isReadOnly));
  const untouched = Object.entries(before.cells).filter(
    ([name, cells]) => !edits.includes(name) && !cells.includes("generada por Liquida"),
  );
  const users = Object.fromEntries(untouched);
  expect(after.cells).toMatchObject(users);
  const plan = syncs.map((actions, sync) => ({ sync, actions, changes: changing.has(sync) }));
  return { before, after, users, plan, reset, press, look };
}

beforeEach(() => jest.spyOn(console, "warn").mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(SCENARIOS))("%s", (_, scenario) => {
  test("is done whole or not at all, whichever sync fails, and however far in", async () => {
    const { before, after, plan, reset, press, look } = await rehearse(scenario);
    let failures = 0;
    for (const { sync, actions, changes } of plan) {
      // Past the last action, it is the answer that gets lost.
      for (const index of changes ? [Math.floor(actions / 2), actions] : [0]) {
        reset();
        host().saboteur = (at) => (at.sync === sync && at.index === index ? LOST : undefined);
        host().loseReply = (at) => (at === sync && index === actions ? LOST : undefined);
        const failure = await press();
        if (failure) failures++;
        if (failure) expect([failure.constructor.name, sync]).toEqual(["ExcelRefusal", sync]);
        expect([sync, index, look().state]).toEqual([
          sync,
          index,
          (failure ? before : after).state,
        ]);
      }
    }
    expect(failures).toBeGreaterThan(plan.length / 3);
  });

  test("is done whole or not at all, whichever sync the user cancels at", async () => {
    const { before, after, plan, reset, press, look } = await rehearse(scenario);
    // A cancellation takes effect at the next step, so the syncs in between are one case.
    for (let sync = 0; sync <= plan.length; sync++) {
      reset();
      const failure = await press(
        onEachStep(() => {
          if (host().syncs.length < sync) return;
          sync = host().syncs.length;
          throw new Cancelled();
        }),
      );
      expect([sync, look().state]).toEqual([sync, (failure ? before : after).state]);
      if (!failure) break;
      expect(failure).toBeInstanceOf(Cancelled);
    }
  });

  if (scenario.isReadOnly) return;

  test("loses nothing if Excel goes away at any change, and can be repeated", async () => {
    const { before, after, users, plan, reset, press, look } = await rehearse(scenario);
    for (const { sync, actions } of plan.filter(({ changes }) => changes)) {
      reset();
      host().saboteur = (at) => (at.sync > sync ? LOST : undefined);
      const failure = await press();
      const { cells } = look();
      if (failure) expect(failure).toBeInstanceOf(UserError);
      // Unless the pane says otherwise, it is all or nothing. Even then no sheet is half written.
      if (!(failure instanceof NotUndone))
        expect([sync, cells]).toEqual([sync, (failure ? before : after).cells]);
      expect(cells).toMatchObject(users);
      for (const [name, held] of Object.entries(cells))
        if (name !== "Listas") expect([before.cells[name], after.cells[name]]).toContain(held);
      if (failure) expect([sync, actions, await press()]).toEqual([sync, actions, undefined]);
      expect([sync, look().cells]).toEqual([sync, after.cells]);
    }
  });
});
