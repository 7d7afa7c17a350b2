import type { ApiObject } from "./api-object";
import { Unmodelled } from "./failures";

interface ArgumentInfo {
  readonly Arguments?: readonly unknown[];
  readonly ReferencedObjectPathIds?: readonly unknown[];
}

interface ObjectPath {
  readonly ObjectPathType: number;
  readonly Name: string;
  readonly ParentObjectPathId?: number;
  readonly ArgumentInfo?: ArgumentInfo;
}

export interface Action {
  readonly Id: number;
  readonly ActionType: number;
  readonly Name: string;
  readonly ObjectPathId: number;
  readonly ArgumentInfo?: ArgumentInfo;
  readonly QueryInfo?: { readonly Select?: readonly string[] };
}

/** What office.js sends for one `context.sync()`. */
export interface Request {
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
}

const PATH = { root: 1, method: 3, property: 4, indexer: 5 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** A mark that office.js leaves in a batch, to learn how far it ran. */
export function isTrace({ ActionType }: Action): boolean {
  return ActionType === ACTION.trace;
}

export function isChange({ ActionType, Name }: Action): boolean {
  return ActionType === ACTION.set || (ActionType === ACTION.method && !Name.startsWith("_"));
}

function member(target: ApiObject, name: string): unknown {
  const value = target[name];
  if (value === undefined) throw new Unmodelled(`The member ${name}`);
  return value;
}

function query(target: ApiObject, select: readonly string[] = []): ApiObject {
  if (select.length === 0) throw new Unmodelled("Loading every property");
  const names = select.map((name) => name.replace(/^items\//, ""));
  const pick = (from: ApiObject): ApiObject =>
    Object.fromEntries(
      names
        .map((name) => name.charAt(0).toUpperCase() + name.slice(1))
        .map((name) => [name, member(from, name)]),
    );
  return "Items" in target ? { _Items: (target.Items as ApiObject[]).map(pick) } : pick(target);
}

/** Runs one request's actions. Each object path is resolved once, on first use. */
export class Batch {
  private readonly objects = new Map<number, ApiObject | null>();

  constructor(
    private readonly request: Request,
    private readonly root: ApiObject,
  ) {}

  /** Undefined when the action has no result. */
  perform(action: Action): unknown {
    if (isTrace(action)) return undefined;
    const target = this.resolve(action.ObjectPathId);
    // The id lets office.js find the object again, instead of repeating the call that made it.
    if (action.ActionType === ACTION.instantiate)
      return target && (target.Id ? { Id: target.Id } : {});
    if (action.ActionType === ACTION.query)
      return target && query(target, action.QueryInfo?.Select);
    if (!target) throw new Unmodelled(`${action.Name} on a null object`);
    if (action.ActionType === ACTION.method)
      return this.invoke(target, action.Name, action.ArgumentInfo);
    if (action.ActionType !== ACTION.set || !(action.Name in target)) {
      throw new Unmodelled(`Action ${action.ActionType}, ${action.Name}`);
    }
    target[action.Name] = action.ArgumentInfo?.Arguments?.[0];
    return undefined;
  }

  private invoke(target: ApiObject, name: string, info: ArgumentInfo | undefined): unknown {
    const args = (info?.Arguments ?? []).map((given, index) => {
      const path = info?.ReferencedObjectPathIds?.[index];
      return typeof path === "number" && path > 0 ? this.resolve(path) : given;
    });
    return (member(target, name) as (...given: unknown[]) => unknown).apply(target, args);
  }

  private resolve(id: number): ApiObject | null {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(id) as ApiObject | null);
    return this.objects.get(id) ?? null;
  }

  private follow(id: number): unknown {
    const path = this.request.ObjectPaths[id];
    if (path?.ObjectPathType === PATH.root) return this.root;
    const parent = path?.ParentObjectPathId ? this.resolve(path.ParentObjectPathId) : null;
    if (path && parent) {
      if (path.ObjectPathType === PATH.property) return member(parent, path.Name);
      if (path.ObjectPathType === PATH.method)
        return this.invoke(parent, path.Name, path.ArgumentInfo);
      if (path.ObjectPathType === PATH.indexer)
        return this.invoke(parent, "GetItem", path.ArgumentInfo);
    }
    throw new Unmodelled(`The object path ${JSON.stringify(path)}`);
  }
}
