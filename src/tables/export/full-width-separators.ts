// A bare text file has no quoting, so a separator inside a text would shift a column. It is
// written as its full-width form, which looks the same and which reading turns back.
const FULL_WIDTH: Readonly<Record<string, string>> = { "|": "｜", ";": "；", '"': "＂" };

export function widenSeparators(text: string): string {
  return text.replace(/[|;]|^"/g, (character) => FULL_WIDTH[character] ?? character);
}

export function narrowSeparators(text: string): string {
  return text.replace(/[｜；＂]/g, (character) => character.normalize("NFKC"));
}
