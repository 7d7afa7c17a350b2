// Files are written beside their destination under a hidden name, and renamed once all are on disk.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

export type Content = Uint8Array | string;

export interface Destination {
  readonly file: string;
  /** The permissions of the file that is replaced; none for a new file. */
  readonly mode?: number;
}

const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** For steps whose failure changes nothing for the user, or would hide the failure that matters. */
function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    return;
  }
}

/** Makes a rename survive a power cut. Windows and some shares cannot sync a folder. */
function syncFolder(folder: string): void {
  const descriptor = fs.openSync(folder, "r");
  ifPossible(() => fs.fsyncSync(descriptor));
  fs.closeSync(descriptor);
}

// Whatever creates or renames a name is synchronous, so that an interruption finds the lists true.
class Drafts {
  private readonly written: (Destination & { readonly draft: string })[] = [];
  /** How to take back each thing made so far, the latest first. */
  private undo: (() => void)[] = [];

  async add(destination: Destination, content: Content): Promise<void> {
    const folder = path.dirname(destination.file);
    const draft = path.join(folder, `.liquida-${randomUUID()}.tmp`);
    this.makeFolder(folder);
    const descriptor = fs.openSync(draft, "wx");
    this.undo.unshift(() => fs.unlinkSync(draft));
    try {
      const { mode } = destination;
      if (mode !== undefined) ifPossible(() => fs.fchmodSync(descriptor, mode & 0o777));
      await promisify(fs.writeFile)(descriptor, content);
      await promisify(fs.fsync)(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    this.written.push({ ...destination, draft });
  }

  publish(): void {
    for (const { draft, file, mode } of this.written) {
      fs.renameSync(draft, file);
      if (mode === undefined) this.undo.unshift(() => fs.unlinkSync(file));
    }
    this.undo = [];
    for (const folder of new Set(this.written.map(({ file }) => path.dirname(file))))
      ifPossible(() => syncFolder(folder));
  }

  /** Does nothing once the drafts are published. */
  discard(): void {
    this.undo.splice(0).forEach(ifPossible);
  }

  private makeFolder(folder: string): void {
    if (fs.existsSync(folder)) return;
    if (path.dirname(folder) !== folder) this.makeFolder(path.dirname(folder));
    const isOurs = fs.mkdirSync(folder, { recursive: true }) !== undefined;
    if (isOurs) this.undo.unshift(() => fs.rmdirSync(folder));
  }
}

/** What `work` does not publish is removed, also on Ctrl+C. */
export async function withDrafts(work: (drafts: Drafts) => Promise<void>): Promise<void> {
  const drafts = new Drafts();
  const finish = (): void => {
    drafts.discard();
    for (const signal of INTERRUPTIONS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    finish();
    // Raised again with no listener, so that a shell loop sees an interruption and stops too.
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTIONS) process.on(signal, interrupt);
  try {
    await work(drafts);
  } finally {
    finish();
  }
}
