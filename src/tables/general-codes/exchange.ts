import { defineCodes } from "../finding-kind";

/** Importing files, with or without a profile, and exporting them. */
export const EXCHANGE_CODES = defineCodes({
  ARCHIVO_NO_RECONOCIDO: [
    "error",
    "Archivo no reconocido",
    "A file cannot be read, or it is unclear which table it holds.",
  ],
  ARCHIVO_REPETIDO: [
    "error",
    "Archivo ya importado",
    "A file has been imported already.",
    { spoilsFile: true },
  ],
  ARCHIVOS_UNIDOS: [
    "aviso",
    "Archivos leídos como una tabla",
    "Several files, or one of another name, were read as one table.",
  ],
  PERFIL_APLICADO: [
    "aviso",
    "Archivo convertido con un perfil",
    "What a profile made of a file, with its rows counted.",
  ],
  PERFIL_INVALIDO: [
    "advertencia",
    "Perfil dañado",
    "A profile kept in the workbook cannot be read, and was not used.",
  ],
  FILAS_EXCLUIDAS: [
    "advertencia",
    "Filas que el perfil deja fuera",
    "A profile's rule left rows out.",
  ],
  FILAS_ANULADAS: [
    "advertencia",
    "Filas anuladas que se importan",
    "An export marks rows as void, and its profile does not leave them out.",
  ],
  EQUIVALENCIA_DUDOSA: [
    "advertencia",
    "Valor que no basta con renombrar",
    "A profile renames a value whose figures the norm would also have converted, as BT into MT.",
  ],
  COLUMNA_SIN_TOMAR: [
    "advertencia",
    "Columna con cifras que no se importa",
    "An export has figures beside those taken, under a header that is not read.",
  ],
  MESES_DE_DOS_ANOS: [
    "error",
    "Meses de dos años sin su año",
    "A wide table's months have no year and run past December.",
  ],
  OTRO_ENCABEZADO: [
    "error",
    "Otra tabla bajo la primera",
    "An export goes on under other headers, such as other months or another unit.",
  ],
  FACTOR_DUDOSO: [
    "advertencia",
    "Factor que no corresponde a la unidad",
    "A profile's factor is not the one that the file's unit calls for.",
  ],
  TEXTO_ADAPTADO: [
    "aviso",
    "Texto adaptado al exportar",
    "An export protected a text that would shift a column or run as a formula.",
  ],
});
