const TOKEN =
  /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\p{L}_][\p{L}\d_.]*|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?|\S/giu;

export function tokensOf(formula: string): string[] {
  return (
    formula
      .replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'|\$/g, (found) => (found === "$" ? "" : found))
      .match(TOKEN) ?? []
  );
}

export function unquoted(token: string): string {
  const [quote = ""] = token;
  return quote === '"' || quote === "'"
    ? token.slice(1, -1).replaceAll(quote + quote, quote)
    : token;
}

function canonical(token: string): string {
  if (token.startsWith('"')) return token;
  // Spreadsheets keep 15 digits of a constant.
  if (/^[\d.]/.test(token)) return String(Number(Number(token).toPrecision(15)));
  return unquoted(token)
    .toUpperCase()
    .replace(/^_XLFN\./, "");
}

/** What is left of a formula without the spellings that differ between spreadsheet programs. */
export function formulaKey(formula: string): string {
  return tokensOf(formula)
    .map(canonical)
    .join(" ")
    .replace(/\b([A-Z]{1,3})1 : \1(?:1048576|65536)\b/g, "$1 : $1")
    .replace(/\b(TRUE|FALSE) \( \)/g, "$1");
}
