// Unsaved work, in the browser's own storage. It is an .xlsx, which every later release opens.

export interface KeptWork {
  /** One for each workbook opened, so that new work never replaces older. */
  readonly id: string;
  readonly fileName: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly bytes: Uint8Array;
  /** What the workbook had and the file does not. */
  readonly dropped: readonly string[];
}

const [DATABASE, STORE] = ["liquida", "trabajo"];

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("IndexedDB did not open."));
  });
}

let database: Promise<IDBDatabase> | undefined;

/** Requests run in the order of the calls, so that an erasure is never undone by an earlier copy. */
async function ask<T>(request: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const transaction = (await (database ??= openDatabase())).transaction(STORE, "readwrite");
  const asked = request(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(asked.result);
    transaction.onabort = () => reject(transaction.error ?? new Error("IndexedDB refused."));
  });
}

export async function keep(work: KeptWork): Promise<void> {
  await ask((store) => store.put(work));
}

export async function erase(id: string): Promise<void> {
  await ask((store) => store.delete(id));
}

/** Tells other tabs that this one is working on it, until it closes or calls what this gives. */
export function claim(id: string): () => void {
  const released = new AbortController();
  const held = new Promise((resolve) => released.signal.addEventListener("abort", resolve));
  void navigator.locks.request(id, () => held);
  return () => released.abort();
}

/** What no open tab is working on, the latest first. */
export async function abandonedWork(): Promise<KeptWork[]> {
  const all = await ask((store) => store.getAll() as IDBRequest<KeptWork[]>);
  const { held = [] } = await navigator.locks.query();
  return all
    .filter(({ id }) => !held.some(({ name }) => name === id))
    .sort((a, b) => b.time - a.time);
}
