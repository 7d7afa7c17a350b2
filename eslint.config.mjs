import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { namesOfNorms, normFolders } from "./scripts/norm-names.mjs";

/** A layer may import only those before it. */
const LAYERS = [
  "core",
  "tables",
  "sheets",
  "procedures",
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

const NORM_FOLDERS = normFolders();

function layerPatterns(layer) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  return [
    ...later.map((name) => ({
      regex: `^(\\.\\./)+${name}/`,
      message: `${layer}/ may not import ${name}/.`,
    })),
    ...(PORTABLE.includes(layer)
      ? [{ group: HOST_MODULES, message: `${layer}/ must run in every host.` }]
      : []),
  ];
}

/** `no-restricted-imports` does not see `import()`, which is how most of the code is loaded. */
const restrictedLoads = {
  meta: { schema: [{ type: "array" }] },
  create: (context) => ({
    ImportExpression(node) {
      const broken = context.options[0].find(
        ({ regex }) => regex && new RegExp(regex).test(node.source.value),
      );
      if (broken) context.report({ node, message: broken.message });
    },
  }),
};

function importRule(files, patterns) {
  return {
    files,
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "layers/no-restricted-loads": ["error", patterns],
    },
  };
}

const OWN_FOLDER = {
  regex: `(^|/)procedures/(${[...NORM_FOLDERS, "common"].join("|")})(/|$)`,
  message: "Work from the norms' declarations: only src/index.ts names a norm's folder.",
};

const layerRules = LAYERS.flatMap((layer) => [
  importRule([`src/${layer}/**`], [...layerPatterns(layer), OWN_FOLDER]),
  {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-globals": ["error", ...(PORTABLE.includes(layer) ? HOST_GLOBALS : [])],
    },
  },
]);

/** Inside `procedures/`, folders such as `sheets/` bear a layer's name, so a path is judged by its depth. */
const procedureRules = [0, 1, 2, 3, 4].flatMap((depth) => {
  const up = (levels) => (levels === 0 ? "\\./" : "\\.\\./".repeat(levels));
  const outward = layerPatterns("procedures").map((pattern) =>
    pattern.regex
      ? { ...pattern, regex: pattern.regex.replace("(\\.\\./)+", up(depth + 1)) }
      : pattern,
  );
  const among = (folder, regex, message) =>
    importRule(
      [`src/procedures/${folder}${"*/".repeat(Math.max(0, depth - 1))}*.ts`],
      [...outward, { regex: `^${up(depth)}${regex}`, message }],
    );
  const norms = `(${NORM_FOLDERS.join("|")})`;
  if (depth === 0) return [among("", `${norms}/`, "Reach a norm through its index.ts.")];
  return [
    among(
      "*/",
      `(${norms}/|catalog$|deadlines$|index$)`,
      "Reach another norm through its index.ts, and never the whole list.",
    ),
    among("common/", `${norms}(/|$)`, "What norms share may not depend on one of them."),
    among("declarations/", `(${norms}|common)(/|$)`, "A declaration knows no norm."),
  ];
});

const engineRule = {
  files: ["src/**"],
  ignores: ["src/procedures/*/**", "!src/procedures/declarations/**"],
  rules: { "no-restricted-syntax": ["error", ...namesOfNorms()] },
};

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
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  { plugins: { layers: { rules: { "no-restricted-loads": restrictedLoads } } } },
  layerRules,
  procedureRules,
  engineRule,
);
