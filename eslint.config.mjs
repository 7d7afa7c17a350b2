import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** A layer may import only those before it. */
const LAYERS = [
  "norms",
  "formats",
  "sheets",
  "actions",
  "workbook",
  "functions",
  "taskpane",
  "cli",
];

/** These run unchanged in every host. */
const PORTABLE = LAYERS.slice(0, LAYERS.indexOf("workbook"));
const HOST_MODULES = ["node:*", "react", "react-dom", "@fluentui/*", "@univerjs/*"];
const HOST_GLOBALS = [
  "Excel",
  "Office",
  "OfficeExtension",
  "CustomFunctions",
  "window",
  "document",
  "process",
  "Buffer",
  "fetch",
];

const layerRules = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1);
  const portable = PORTABLE.includes(layer);
  const patterns = [
    ...later.map((name) => ({
      regex: `^(\\.\\./)+${name}/`,
      message: `${layer}/ may not import ${name}/.`,
    })),
    ...(portable ? [{ group: HOST_MODULES, message: `${layer}/ must run in every host.` }] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(portable ? HOST_GLOBALS : [])],
    },
  };
});

export default typescript.config(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.{ts,tsx}", "scripts/**/*.ts", "bench/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["src/taskpane/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/workbook/excel/**", "src/taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  {
    files: ["test/**"],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  layerRules,
);
