const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const { launchBrowser } = require("../scripts/browser");
const [, { context, resolve, module: loaders }] = require("../webpack.config");
const { median, printTable } = require("./measure");

const ROUNDS = 7;

async function main() {
  const folder = mkdtempSync(path.join(tmpdir(), "almanac-"));
  const rules = [...loaders.rules, { test: /\.mjs$/, resolve: { fullySpecified: false } }];
  const build = {
    mode: "production",
    entry: "./bench/chart-page.mjs",
    output: { path: folder },
    optimization: { minimize: false },
  };
  await promisify(webpack)({ ...build, context, resolve, module: { rules } });
  const browser = await launchBrowser();
  const page = await browser.newPage();
  // The browser's own first paint and font loading would otherwise be charged to whichever chart came first.
  await page.setContent(
    `<svg font-family="'Segoe UI', 'Helvetica Neue', Arial"><path d="M0,0L9,9" stroke="red"/><text y="20">1</text></svg>`,
  );
  await page.screenshot();
  await page.addStyleTag({ path: require.resolve("uplot/dist/uPlot.min.css") });
  await page.addScriptTag({ path: path.join(folder, "main.js") });
  const results = [];
  for (let round = 0; round < ROUNDS; round++) results.push(await page.evaluate((each) => window.measure(each), round));
  const zooms = results.flatMap((result) => result.zooms).sort((a, b) => a - b);
  const ms = (value) => `${value.toFixed(1)} ms`;
  const both = (pick) => ["ours", "theirs"].map((side) => ms(pick(results.map((result) => result[side]))));
  printTable(
    `A million points at 1,000 pixels in Chromium ${browser.version()}, ${ROUNDS} rounds.`,
    ["", "Almanac", "uPlot"],
    [
      ["Columns to paint, median", ...both(median)],
      ["The first time, with cold code", ...both(([first]) => first)],
      ["Zoom redraw, median", ms(median(zooms)), ""],
      ["Zoom redraw, 95th percentile", ms(zooms[Math.floor(0.95 * zooms.length)]), ""],
      ["SVG", `${Math.round(results[0].bytes / 1_000)} KB`, ""],
    ],
  );
  await browser.close();
  rmSync(folder, { recursive: true });
}

main();
