/** How long work reports progress, lets the page breathe and learns that it was cancelled. */
export interface Task {
  /**
   * Await it between pieces of work. `message` is for the user; `done` runs from 0 to 1 within
   * that message's work. Rejects with `Cancelled` once the user has cancelled.
   */
  step(message: string, done?: number): Promise<void>;
}

export class Cancelled extends Error {
  constructor() {
    super("Se canceló la operación.");
  }
}

/** For callers with nobody watching: the command line and tests. */
export const UNATTENDED: Task = { step: () => Promise.resolve() };

/** For work that must not stop half way: it still shows progress, under one message. */
export function uncancellable(task: Task, message: string): Task {
  return {
    step: (_, done) =>
      task.step(message, done).catch((error: unknown) => {
        if (!(error instanceof Cancelled)) throw error;
      }),
  };
}
