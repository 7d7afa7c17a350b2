const query = matchMedia("(prefers-color-scheme: dark)");

/** The system's dark mode, in the shape that React's `useSyncExternalStore` takes. */
export const darkScheme = {
  isOn: (): boolean => query.matches,
  subscribe: (listener: () => void): (() => void) => {
    query.addEventListener("change", listener);
    return () => query.removeEventListener("change", listener);
  },
};
