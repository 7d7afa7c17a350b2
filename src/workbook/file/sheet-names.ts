import { MAX_SHEET_NAME_LENGTH } from "../../core/limits";
import { UserError } from "../../core/user-error";

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Excel refuses to open a whole file for one bad or repeated sheet name. */
export function checkSheetNames(names: readonly string[]): void {
  names.forEach((name, index) => {
    if (!isValidName(name)) {
      throw new UserError(
        `«${name}» no sirve como nombre de hoja. Use de 1 a ${MAX_SHEET_NAME_LENGTH} caracteres, ` +
          "sin \\ / ? * : [ ] y sin apóstrofo al inicio ni al final.",
      );
    }
    if (names.findIndex((other) => sameName(other, name)) < index) {
      throw new UserError(`Hay dos hojas llamadas «${name}». Cambie el nombre de una de ellas.`);
    }
  });
}

function isValidName(name: string): boolean {
  return (
    name.length > 0 &&
    name.length <= MAX_SHEET_NAME_LENGTH &&
    !/[\\/?*:[\]\p{Cc}]|^'|'$/u.test(name)
  );
}
