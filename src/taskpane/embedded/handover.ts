// How the server hands the page its first workbook.
export const WORKBOOK_FILE = "libro.xlsx";

/** Its value is percent-encoded, since a header cannot hold every letter. */
export const FILE_NAME_HEADER = "Liquida-File-Name";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
