import { ICommandService, type Injector } from "@univerjs/presets";

const ALTERS_WORKBOOK = /^(sheet|data-validation)\.mutation\.(?!.*auto-height)|defined-name/;

/** Knows whether the workbook has changed since it was opened or saved. */
export class Changes {
  private unsaved = false;
  private readonly listeners = new Set<() => void>();

  constructor(services: Injector) {
    services.get(ICommandService).onCommandExecuted(({ id }, options) => {
      // Local mutations are Univer's own doing, such as storing a formula's result.
      if (ALTERS_WORKBOOK.test(id) && !options?.onlyLocal) this.record();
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
