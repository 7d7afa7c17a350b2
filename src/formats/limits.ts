// Excel's own limits: it refuses a file that passes them.
export const MAX_COLUMNS = 16_384;
export const MAX_TEXT_LENGTH = 32_767;

/** Of one text file. For scale, a national year of Tabla 4 has three million. */
export const MAX_TEXT_ROWS = 5_000_000;
