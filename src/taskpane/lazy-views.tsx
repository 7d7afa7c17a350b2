// The views that are fetched when their tab is first opened, to keep the pane's first load small.
import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ComponentType, type ReactElement } from "react";
import { NoticeBar } from "./notice-bar";
import { Hint } from "./step";
import { noticeOf, type Notice } from "./use-work";

type Loader<P> = () => Promise<ComponentType<P>>;

/** Not React's `lazy`, which remembers a failure and so could never try again. */
function lazyView<P extends object>(load: Loader<P>): ComponentType<P> {
  function LazyView(props: P): ReactElement {
    const [View, setView] = useState<ComponentType<P>>();
    const [failure, setFailure] = useState<Notice>();
    useEffect(() => {
      if (failure) return;
      load().then(
        (view) => setView(() => view),
        (error: unknown) => setFailure(noticeOf(error)),
      );
    }, [failure]);
    if (View) return <View {...props} />;
    if (!failure) return <Hint>Cargando…</Hint>;
    return (
      <>
        <NoticeBar notice={failure} />
        <Button onClick={() => setFailure(undefined)}>Volver a intentar</Button>
      </>
    );
  }
  return LazyView;
}

export const FormatsView = lazyView(
  async () => (await import("./formats/formats-view")).FormatsView,
);
export const ReviewView = lazyView(async () => (await import("./review/review-view")).ReviewView);
export const FunctionsView = lazyView(
  async () => (await import("./functions/functions-view")).FunctionsView,
);
export const DeadlinesView = lazyView(async () => (await import("./deadlines-view")).DeadlinesView);
