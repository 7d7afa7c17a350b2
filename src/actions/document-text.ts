import { UserError } from "../core/user-error";
import { decodeText } from "../tables/read/text-file";

/** A document comes as text: its PDF or Word file would read as noise. */
export function documentText(name: string, bytes: Uint8Array): string {
  const text = decodeText(bytes).replace(/\p{Cc}+$/u, "");
  if (!/^(?:%PDF|\{\\rtf)|\0/.test(text)) return text;
  throw new UserError(
    `«${name}» no es un archivo de texto. Abra el documento, seleccione todo, cópielo y péguelo como texto.`,
  );
}
