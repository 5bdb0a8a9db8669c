const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");
const licenceNotices = require("./scripts/licence-notices.cjs");

const at = (file) => path.resolve(__dirname, file);

/** stdlib's portable stand-ins for what every browser has. The built-in ones are faster, and weigh nothing. */
const NATIVE = {
  "@stdlib/array-float64": "Float64Array",
  "@stdlib/array-uint8": "Uint8Array",
  "@stdlib/array-uint16": "Uint16Array",
  "@stdlib/array-uint32": "Uint32Array",
  "@stdlib/constants-float64-ninf": "-Infinity",
  "@stdlib/constants-float64-pinf": "Infinity",
  "@stdlib/math-base-assert-is-nan": "Number.isNaN",
  "@stdlib/math-base-special-sqrt": "Math.sqrt",
  "@stdlib/math-base-special-exp": "Math.exp",
  "@stdlib/math-base-special-ln": "Math.log",
  "@stdlib/assert-has-generator-support": "(() => true)",
  "@stdlib/function-ctor": "Function",
  "@stdlib/utils-define-property": "Object.defineProperty",
  ...Object.fromEntries(
    ["abs", "ceil", "cos", "expm1", "floor", "log1p", "max", "min", "pow", "sin", "trunc"].map((name) => [
      `@stdlib/math-base-special-${name}`,
      `Math.${name}`,
    ]),
  ),
};

const TERSER = { ecma: 2020, compress: { lhs_constants: false, pure_getters: true } };

/** Types are checked by `npm run typecheck`, and once more when the library's declarations are written. */
const common = {
  mode: "production",
  context: __dirname,
  performance: false,
  externals: NATIVE,
  externalsType: "var",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } },
      // A folder's entry names all that it offers; this lets a bundle take only what it uses.
      { test: /\.tsx?$/, sideEffects: false },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] },
    ],
  },
};

const addIn = {
  ...common,
  name: "add-in",
  entry: { functions: "./src/functions/functions.ts", taskpane: "./src/taskpane/taskpane.ts" },
  optimization: { minimizer: [new TerserPlugin({ terserOptions: TERSER })] },
  // An empty public path keeps functions.js from looking for a document, and every page working from a sub-path.
  // A part is named by its content, so that a cached pane never runs another build's.
  output: { path: at("dist"), publicPath: "", chunkFilename: "pane/[contenthash].js" },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: at("src/functions/functions.ts"), output: "functions.json" }),
    new MiniCssExtractPlugin(),
    // The shared runtime runs the functions in the pane's page.
    new HtmlPlugin({ filename: "taskpane.html", template: "src/taskpane/taskpane.html" }),
    licenceNotices("add-in-licences.txt"),
    new CopyPlugin({ patterns: ["manifest.xml", { from: "assets/icon-*.png" }] }),
  ],
};

const playground = {
  ...common,
  name: "playground",
  entry: { playground: "./src/playground/playground.ts" },
  output: { path: at("dist"), publicPath: "", chunkFilename: "playground/[id].js" },
  // Terser would add minutes to the first `npm start`.
  optimization: {
    minimizer: [
      new TerserPlugin({
        minify: TerserPlugin.esbuildMinify,
        extractComments: false,
        terserOptions: { charset: "utf8" },
      }),
    ],
  },
  plugins: [
    new MiniCssExtractPlugin(),
    new HtmlPlugin({ filename: "index.html", template: "src/playground/playground.html" }),
    licenceNotices("playground-licences.txt"),
  ],
};

/** Bundled, so that the package installs with no dependencies and the command starts at once. */
const node = {
  ...common,
  name: "node",
  target: "node20",
  entry: { cli: "./src/cli/main.ts", index: { import: "./src/index.ts", library: { type: "commonjs-static" } } },
  output: { path: at("lib") },
  optimization: { minimize: false },
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli" }),
    licenceNotices("licences.txt"),
  ],
};

module.exports = [addIn, playground, node];
