// A formula as an Excel in Spanish takes it, turned into the English that files store.
import { textLiteral } from "../../sheets/book/formula";

/** Spanish:English. A name that is the same in both languages needs no entry. */
const PAIRS = `
  AHORA:NOW ALEATORIO:RAND AÑO:YEAR BUSCAR:LOOKUP BUSCARH:HLOOKUP BUSCARV:VLOOKUP BUSCARX:XLOOKUP
  COINCIDIR:MATCH COLUMNA:COLUMN COLUMNAS:COLUMNS CONCATENAR:CONCATENATE CONTAR:COUNT
  CONTAR.BLANCO:COUNTBLANK CONTAR.SI:COUNTIF CONTAR.SI.CONJUNTO:COUNTIFS CONTARA:COUNTA
  DERECHA:RIGHT DESREF:OFFSET DIA:DAY DIA.LAB:WORKDAY DIAS:DAYS DIAS.LAB:NETWORKDAYS
  DIAS360:DAYS360 DIASEM:WEEKDAY ELEGIR:CHOOSE ENCONTRAR:FIND ENTERO:INT ESBLANCO:ISBLANK
  ESERROR:ISERROR ESNOD:ISNA ESNUMERO:ISNUMBER ESPACIOS:TRIM ESTEXTO:ISTEXT EXTRAE:MID FALSO:FALSE
  FECHA:DATE FECHA.MES:EDATE FILA:ROW FILAS:ROWS FILTRAR:FILTER FIN.MES:EOMONTH FRAC.AÑO:YEARFRAC
  HALLAR:SEARCH HOY:TODAY IGUAL:EXACT INDICE:INDEX INDIRECTO:INDIRECT IZQUIERDA:LEFT LARGO:LEN
  MAX.SI.CONJUNTO:MAXIFS MAYUSC:UPPER MEDIANA:MEDIAN MES:MONTH MIN.SI.CONJUNTO:MINIFS MINUSC:LOWER
  NO:NOT NOD:NA O:OR ORDENAR:SORT PAGO:PMT POTENCIA:POWER PRODUCTO:PRODUCT PROMEDIO:AVERAGE
  PROMEDIO.SI:AVERAGEIF PROMEDIO.SI.CONJUNTO:AVERAGEIFS RAIZ:SQRT REDONDEAR:ROUND
  REDONDEAR.MAS:ROUNDUP REDONDEAR.MENOS:ROUNDDOWN RESIDUO:MOD SECUENCIA:SEQUENCE SI:IF
  SI.CONJUNTO:IFS SI.ERROR:IFERROR SI.ND:IFNA SIGNO:SIGN SUBTOTALES:SUBTOTAL SUMA:SUM
  SUMAPRODUCTO:SUMPRODUCT SUMAR.SI:SUMIF SUMAR.SI.CONJUNTO:SUMIFS SUSTITUIR:SUBSTITUTE TASA:RATE
  TEXTO:TEXT TIR:IRR TRANSPONER:TRANSPOSE TRUNCAR:TRUNC UNICOS:UNIQUE VA:PV VALOR:VALUE
  VERDADERO:TRUE VF:FV VNA:NPV Y:AND`;

export const ENGLISH_NAMES: ReadonlyMap<string, string> = new Map(
  PAIRS.trim()
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

/** Text, a quoted sheet, a list of constants and a table's column: nothing in them is translated. */
const KEPT = /("[^"]*"|'[^']*'|\{(?:"[^"]*"|[^}"])*\}|\[[^\]]*\])/;
const NAME = /[\p{L}\d_.]+(?=(\s*[(!])?)/gu;

function englishName(name: string, follower = ""): string {
  // Only the acute accent, which users add to DÍA or ÍNDICE: the Ñ is part of a name.
  const plain = name.toUpperCase().normalize("NFD").replaceAll("\u0301", "").normalize();
  const isConstant = follower === "" && (plain === "VERDADERO" || plain === "FALSO");
  return isConstant || follower.endsWith("(") ? (ENGLISH_NAMES.get(plain) ?? name) : name;
}

/** In `SUMA(1,234;5)` the comma may mark decimals, thousands or an argument. */
export function mixesSeparators(formula: string): boolean {
  if (!formula.includes(";")) return false;
  const code = formula.split(KEPT).filter((_, index) => index % 2 === 0);
  return [",", ";"].every((mark) => code.some((part) => part.includes(mark)));
}

/**
 * A file whose formula mixes separators is a damaged one. Such a formula is stored as the text of
 * one that fails: as plain text, a sum would skip its cell in silence.
 */
export function storable(formula: string): string {
  if (!mixesSeparators(formula)) return formula;
  // A text within a formula has at most 255 characters.
  const pieces = formula.match(/.{1,120}/gs) ?? [];
  return `=VALUE(${pieces.map(textLiteral).join("&")})`;
}

/** Leaves an English formula as it is, and the separators of one that mixes them. */
export function inEnglish(formula: string): string {
  const separator = mixesSeparators(formula) ? ";" : ",";
  return formula
    .split(KEPT)
    .map((part, index) =>
      index % 2 === 0 ? part.replace(NAME, englishName).replaceAll(";", separator) : part,
    )
    .join("");
}
