// The PNG's text files have no quoting, so a separator inside a text would shift a column. It is
// written as its full-width form, which looks the same and which reading turns back.
const STAND_INS: Readonly<Record<string, string>> = { "|": "｜", ";": "；", '"': "＂" };

export function withStandIns(text: string): string {
  return text.replace(/[|;]|^"/g, (character) => STAND_INS[character] ?? character);
}

export function withoutStandIns(text: string): string {
  return text.replace(/[｜；＂]/g, (character) => character.normalize("NFKC"));
}
