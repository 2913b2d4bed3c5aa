const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const webpack = require("webpack");
const { functionFiles } = require("./scripts/function-notes");

const dist = path.resolve(__dirname, "dist");

const common = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  performance: false,
  stats: "errors-warnings",
};
const typescript = { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } };

const pages = {
  ...common,
  name: "pages",
  entry: {
    functions: "./src/functions/index.ts",
  },
  output: { path: dist, clean: { keep: /^cli\// } },
  module: { rules: [typescript, { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] }] },
  optimization: {
    // Univer takes ten times as long to minify as to build, and only the playground loads it.
    minimizer: [new TerserPlugin({ exclude: /^univer/, extractComments: false })],
    splitChunks: false,
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: functionFiles(), output: "functions.json" }),
    new webpack.ProvidePlugin({
      "CustomFunctions.associate": [path.resolve(__dirname, "src/functions/registry.ts"), "associate"],
    }),
  ],
};

const cli = {
  ...common,
  name: "cli",
  target: "node20",
  entry: { almanac: "./src/cli/almanac.ts" },
  output: { path: path.join(dist, "cli"), clean: true },
  module: { rules: [typescript] },
  // It runs scripts from its own folder, so it cannot be bundled.
  externals: { "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
  optimization: { minimize: false },
  plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
};

module.exports = [pages, cli];
