const { homedir } = require("node:os");
const { join, resolve } = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const { DefinePlugin } = require("webpack");
const { DEVELOPMENT_URL, baseUrl, emitAddinFiles } = require("./scripts/addin-files");

const TARGET = "es2020";

/** Where office-addin-dev-certs puts them; scripts/sideload.mjs runs it. */
const CERTIFICATES = join(homedir(), ".office-addin-dev-certs");

/** @type {import("webpack-dev-server").Configuration} */
const devServer = {
  host: "localhost",
  port: Number(new URL(DEVELOPMENT_URL).port),
  server: {
    type: "https",
    options: {
      key: join(CERTIFICATES, "localhost.key"),
      cert: join(CERTIFICATES, "localhost.crt"),
    },
  },
  // Excel on the web fetches functions.json from its own origin.
  headers: (request) =>
    request.url.startsWith("/functions.json")
      ? [{ key: "Access-Control-Allow-Origin", value: "*" }]
      : [],
  static: false,
  hot: false,
};

/**
 * @param {unknown} given
 * @returns {boolean}
 */
function shortNamesSwitch(given = "true") {
  if (given === "true" || given === "false") return given === "true";
  throw new Error("--env shortNames takes true or false.");
}

/**
 * @param {{ url?: string, output?: string, shortNames?: string }} env
 * @param {{ mode?: string }} argv
 * @returns {import("webpack").Configuration}
 */
module.exports = (env, { mode }) => {
  const isDevelopment = mode === "development";
  const url = isDevelopment ? DEVELOPMENT_URL : baseUrl(env.url);
  const shortNames = shortNamesSwitch(env.shortNames);
  return {
    context: __dirname,
    entry: { taskpane: "./src/taskpane/excel/main.ts" },
    output: {
      path: env.output ? resolve(env.output) : join(__dirname, "dist/addin"),
      // A folder that the user names may hold other files.
      clean: !env.output,
      // Relative to the page, so that the folder works under any path.
      publicPath: "",
      // The manifest names the entry, so its hash goes in the page's query instead.
      filename: "[name].js",
      chunkFilename: "[name].[contenthash:8].js",
    },
    devtool: isDevelopment ? "source-map" : false,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.csv$/, type: "asset/source" },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, legalComments: "eof" })] },
    performance: { maxAssetSize: 1_500_000, maxEntrypointSize: 1_500_000 },
    plugins: [
      new DefinePlugin({ SHORT_NAMES: shortNames }),
      new HtmlWebpackPlugin({
        template: "src/taskpane/excel/taskpane.html",
        filename: "taskpane.html",
        hash: true,
      }),
      emitAddinFiles(url, shortNames),
    ],
    stats: "minimal",
    devServer,
  };
};
