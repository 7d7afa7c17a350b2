/** Long enough for any browser to have started the download. */
const LINK_MILLISECONDS = 60_000;

/** Some Excel panes drop a download without a word, so callers also offer the content as a sheet. */
export function download(name: string, content: Uint8Array | string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([typeof content === "string" ? content : content.slice()], {
      type: "application/octet-stream",
    }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_MILLISECONDS);
}
