/** The build lists there the code that loads on demand. */
const CHUNK_LIST = "chunks.json";
const LATEST_MILLISECONDS = 2000;

/** Fetches that code without running it, so that the page works on after its server has gone. */
export async function fetchAhead(): Promise<void> {
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: LATEST_MILLISECONDS }));
  const names = (await (await fetch(CHUNK_LIST)).json()) as string[];
  const link = (href: string): HTMLElement =>
    Object.assign(document.createElement("link"), { rel: "modulepreload", href });
  document.head.append(...names.map(link));
}
