import { BuiltInUIPart, IUIPartsService, IWorkbenchService } from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";

const LATEST_MILLISECONDS = 1000;

/**
 * While Univer starts, it draws the whole toolbar again for each part that adds a tool, and the grid
 * waits. This draws it once, when the grid is there.
 */
export function showToolbarLast(services: Injector): void {
  const parts = services.get(IUIPartsService);
  parts.setUIVisible(BuiltInUIPart.TOOLBAR, false);
  let hasStarted = false;
  const watch = services.get(IWorkbenchService).skeletonVisible$.subscribe((isLoading) => {
    hasStarted ||= isLoading;
    if (isLoading || !hasStarted) return;
    watch.unsubscribe();
    requestIdleCallback(() => parts.setUIVisible(BuiltInUIPart.TOOLBAR, true), {
      timeout: LATEST_MILLISECONDS,
    });
  });
}
