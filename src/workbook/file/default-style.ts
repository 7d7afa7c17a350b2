/** What a cell looks like when its `Style` says nothing. */
export const DEFAULT_FONT = "Calibri";
export const DEFAULT_FONT_SIZE = 11;
export const GENERAL_FORMAT = "General";
