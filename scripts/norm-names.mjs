// What the norms call their own, read from their declarations so that ESLint can keep it out of the engine.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";

const PROCEDURES = fileURLToPath(new URL("../src/procedures", import.meta.url));

const LISTING = `
  import { NORMS } from "./index";
  import { OFFICIAL_FORMATS, PROCEDURES, SERIES } from "./catalog";
  import { HOLIDAYS } from "../tables/holidays";
  const tables = [...PROCEDURES.flatMap(({ tables }) => tables), ...OFFICIAL_FORMATS, ...SERIES];
  export const names = [
    ...PROCEDURES.map(({ id }) => id),
    ...tables.filter((table) => table !== HOLIDAYS).map(({ name }) => name),
    ...NORMS.flatMap(({ codes = {} }) => Object.keys(codes)),
  ];`;

/** @returns {string[]} */
export function normFolders() {
  return readdirSync(PROCEDURES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !["common", "declarations"].includes(entry.name))
    .map(({ name }) => name);
}

/** @returns {string[]} */
function declaredNames() {
  const { outputFiles } = buildSync({
    stdin: { contents: LISTING, resolveDir: PROCEDURES },
    bundle: true,
    loader: { ".csv": "text" },
    globalName: "bundle",
    write: false,
  });
  const names = String(
    runInNewContext(`${outputFiles[0]?.text ?? ""}; bundle.names.join()`, { TextDecoder }),
  );
  return [...new Set(names.split(","))];
}

/**
 * A name that is also a plain word ("Demanda", "CMA") is refused alone; any other, within a text too.
 * @returns {{ selector: string, message: string }[]}
 */
export function namesOfNorms() {
  const names = declaredNames();
  const unmistakable = names.filter((name) => /\d|_|-|[a-z][A-Z]/.test(name));
  const pattern = `/^(${names.join("|")})$|\\b(${unmistakable.join("|")})\\b/`;
  const message = "A norm's procedure, table or finding code belongs in that norm's declaration.";
  return [
    `Literal[value=${pattern}]`,
    `TemplateElement[value.raw=${pattern}]`,
    `JSXText[value=${pattern}]`,
  ].map((selector) => ({ selector, message }));
}
