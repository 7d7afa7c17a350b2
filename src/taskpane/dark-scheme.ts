const DARK_QUERY = "(prefers-color-scheme: dark)";

/** The system's dark mode, in the shape that React's `useSyncExternalStore` takes. */
export const darkScheme = {
  isOn: (): boolean => matchMedia(DARK_QUERY).matches,
  subscribe: (listener: () => void): (() => void) => {
    const query = matchMedia(DARK_QUERY);
    query.addEventListener("change", listener);
    return () => query.removeEventListener("change", listener);
  },
};
