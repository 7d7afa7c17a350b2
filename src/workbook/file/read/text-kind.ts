import { UserError } from "../../../core/user-error";

/** Enough to tell any of them. */
const HEAD_LENGTH = 4000;

const KINDS = [
  ["una página web de un solo archivo (MHTML)", /^(MIME-Version:|From: <Saved by)/i],
  ["un documento de texto enriquecido (RTF)", /^\{\\rtf/],
  ["JSON", /^(\{\s*["}]|\[\s*(\{|\[|"[^"\]]*"\s*[,\]]))/],
  ["una hoja SYLK", /^ID;P.*\s+[A-Z];/],
  ["una hoja DIF", /^TABLE\s+0,1\s/],
  ["texto en UTF-7", /^\+\/v[89+/]/],
  ["una página web sin ninguna tabla", /^(<\?xml[^<]*)?<(!doctype html|html|head|body)\b/i],
  ["XML", /^<(\?xml|[a-z][^]*(<\/|\/>))/i],
] as const;

/** A web page with a table, or Excel 2003's XML. A few stray words may come before the markup. */
export function isPage(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH);
  if (/^\s*</.test(head)) return /<table|<(\w+:)?Workbook/i.test(text);
  return /^(?!MIME-|From:)[^<,;|\t"]*<(!doctype|html|table|br|meta)\b[^]*<t[dh]\b/i.test(head);
}

/** Text that is no delimited table is refused by its own name, not by how it fails to be one. */
export function refuseOtherText(text: string): void {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  const kind = KINDS.find(([, start]) => start.test(head))?.[0];
  if (kind) throw unreadFormat(kind);
}

/** `kind` continues «El archivo es …». */
export function unreadFormat(kind: string): UserError {
  return new UserError(
    `El archivo es ${kind}, un formato que Liquida no lee. Guarde o descargue los datos como «CSV UTF-8» o como «Libro de Excel (.xlsx)».`,
  );
}
