import { ICommandService, type Injector } from "@univerjs/presets";
import { ChangeSignal } from "../../actions/change-signal";

const ALTERS_WORKBOOK = /^(sheet|data-validation)\.mutation\.(?!.*auto-height)|defined-name/;
/** Widths, colours and filters are worth saving, but alter no figure. */
const ALTERS_CELLS =
  /^sheet\.mutation\.(set-range-values|move-|reorder-range|(insert|remove)-(row|col|sheet)|set-worksheet-name)/;

/** Knows whether the workbook has changed since it was opened or saved. */
export class Changes {
  readonly signal = new ChangeSignal();
  private unsaved = false;
  private readonly listeners = new Set<() => void>();

  constructor(services: Injector) {
    services.get(ICommandService).onCommandExecuted(({ id }, options) => {
      // Local mutations are Univer's own doing, such as storing a formula's result.
      if (ALTERS_WORKBOOK.test(id) && !options?.onlyLocal) this.record();
      if (ALTERS_CELLS.test(id) && !options?.onlyLocal) this.signal.tell();
    });
  }

  readonly areUnsaved = (): boolean => this.unsaved;

  /** Gives back the way to stop listening. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  record(): void {
    this.set(true);
  }

  forget(): void {
    this.set(false);
  }

  private set(unsaved: boolean): void {
    this.unsaved = unsaved;
    this.listeners.forEach((listener) => listener());
  }
}
