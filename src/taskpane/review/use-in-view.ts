import { useEffect, useRef, type RefObject } from "react";

/** For the button of a choice, which in a short pane would land below the fold. */
export function useInView(): RefObject<HTMLButtonElement | null> {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    button.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return button;
}
