/** Opens an .xlsx in a new Excel window, for panes that cannot download. */
export function openWorkbook(bytes: Uint8Array): Promise<void> {
  return Excel.createWorkbook(
    btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
  );
}
