// Excel's own limits: it refuses a file that passes them.
export const MAX_COLUMNS = 16_384;
export const MAX_TEXT_LENGTH = 32_767;

// What we agree to read from a text file. For scale, a national year of Tabla 4 has three million
// rows of five cells, and ten national years of Formato 1 have one million rows of fourteen.
export const MAX_TEXT_ROWS = 5_000_000;
export const MAX_TEXT_CELLS = 60_000_000;
