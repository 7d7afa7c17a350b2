import { Batch, isChange, isTrace, type Action, type Request } from "./batch";
import { Calculator } from "./calculator";
import { ApiError, Unmodelled } from "./failures";
import { Book } from "./model";
import { workbookApi } from "./workbook-api";

const REQUEST_TOO_LARGE = 5103;
const RESPONSE_TOO_LARGE = 5104;
const WRITE_FLAG = 1;
const DELAY_FOR_CELL_EDIT = 64;

/** What office.js says by itself at start-up, which is no sync of the add-in's. */
const GREETING = /"Name":"Microsoft\.(InternalService|ExcelServices\.CustomFunctions)/;

/** A status of Office's, 0 for success, and the response as JSON. */
export type Reply = [status: number, body: string];

/** Asked before each action. It fails the action by giving an error code. */
type Saboteur = (at: { sync: number; index: number; action: Action }) => string | undefined;

/** Stands where Excel would, behind Microsoft's real office.js. */
export class ExcelHost {
  readonly book = new Book();
  readonly calculator = new Calculator(this.book);
  /** Calls that the host refused because it does not model them. Tests expect none. */
  readonly unmodelled: string[] = [];
  /** The number of actions in each sync so far. */
  readonly syncs: number[] = [];
  payloadLimit = 5_000_000;
  tooLarge = 0;
  saboteur: Saboteur | undefined;
  /** Asked after each sync has run. It loses the answer by giving an error code. */
  loseReply: ((sync: number) => string | undefined) | undefined;
  /** The syncs that asked for a change, by their place in `syncs`. */
  readonly changing = new Set<number>();
  /** In bytes, request or response. */
  largestPayload = 0;
  /**
   * As in a read-only file, or inside a custom function: a request that office.js flags as a write
   * is refused, even if it changes nothing.
   */
  refusesWrites = false;
  private cellEdit: Promise<void> | undefined;

  /** Puts the cursor in a cell, until the returned function is called. */
  editCell(): () => void {
    let leave = (): void => undefined;
    this.cellEdit = new Promise((resolve) => (leave = resolve));
    return () => {
      this.cellEdit = undefined;
      leave();
    };
  }

  async execute(body: string, flags: number): Promise<Reply> {
    if (GREETING.test(body)) return [0, JSON.stringify({ Results: [] })];
    if (flags & DELAY_FOR_CELL_EDIT) await this.cellEdit;
    const request = JSON.parse(body) as Request;
    this.syncs.push(request.Actions.length);
    if (this.exceedsLimit(body)) return [REQUEST_TOO_LARGE, ""];
    if (this.refusesWrites && flags & WRITE_FLAG)
      return [0, JSON.stringify({ Error: { Code: "AccessDenied", Message: "Read-only" } })];
    const sync = this.syncs.length - 1;
    if (request.Actions.some(isChange)) this.changing.add(sync);
    const answer = this.run(request);
    const Code = this.loseReply?.(sync);
    const response = JSON.stringify(Code ? { Error: { Code, Message: Code } } : answer);
    this.calculator.dispatch().catch((error: unknown) => this.unmodelled.push(String(error)));
    return this.exceedsLimit(response) ? [RESPONSE_TOO_LARGE, ""] : [0, response];
  }

  private exceedsLimit(payload: string): boolean {
    const bytes = Buffer.byteLength(payload);
    this.largestPayload = Math.max(this.largestPayload, bytes);
    const exceeds = bytes > this.payloadLimit;
    if (exceeds) this.tooLarge++;
    return exceeds;
  }

  /** As in Excel, the actions before a failing one stay done. */
  private run(request: Request): object {
    const batch = new Batch(request, workbookApi(this));
    const Results: { ActionId: number; Value: unknown }[] = [];
    for (const [index, action] of request.Actions.entries()) {
      try {
        if (this.cellEdit) throw new ApiError("InvalidOperationInCellEditMode");
        const sabotage = this.saboteur?.({ sync: this.syncs.length - 1, index, action });
        if (sabotage) throw new ApiError(sabotage);
        const Value = batch.perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (thrown) {
        const error = thrown instanceof ApiError ? thrown : new Unmodelled(String(thrown));
        if (error instanceof Unmodelled) this.unmodelled.push(error.message);
        return { Error: { Code: error.code, Message: error.message, ActionIndex: index } };
      }
    }
    return { Results, TraceIds: request.Actions.filter(isTrace).map(({ Id }) => Id) };
  }
}
