import manifest from "../../package.json";

export const PRODUCT_VERSION: string = manifest.version;

/** Raised when a generated sheet changes in a way that code reading it back must know about. */
export const LAYOUT_VERSION = 2;
