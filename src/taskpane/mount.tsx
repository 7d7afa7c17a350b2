import { createRoot } from "react-dom/client";
import type { PaneHost } from "./host";
import { Pane } from "./pane";

/** Fills `element`, which should have a height of its own. Gives back the way to remove the pane. */
export function mountPane(element: HTMLElement, host: PaneHost): () => void {
  const root = createRoot(element);
  root.render(<Pane host={host} />);
  return () => root.unmount();
}
