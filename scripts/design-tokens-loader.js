// A webpack loader that defines, for both themes, the Fluent design tokens that a style sheet uses.
const { createDarkTheme, createLightTheme } = require("@fluentui/tokens");

/** Greens round Excel's own, from darkest to lightest. */
const RAMP = `#03160b #052912 #07381a #094620 #0a5325 #0c5f32 #0f703b #107c41
  #218d51 #37a660 #55b17e #60bd82 #7fcb9b #a0d8b9 #caead8 #e7f3ec`.split(/\s+/);
const BRAND = Object.fromEntries(RAMP.map((colour, i) => [10 * (i + 1), colour]));
const THEMES = { ":root": createLightTheme(BRAND), ':root[data-theme="dark"]': createDarkTheme(BRAND) };

module.exports = function withDesignTokens(css) {
  const names = [...new Set([...css.matchAll(/var\(--(\w+)\)/g)].map(([, name]) => name))];
  const unknown = names.find((name) => !(name in THEMES[":root"]));
  if (unknown) throw new Error(`--${unknown} is not a Fluent design token.`);
  const rules = Object.entries(THEMES).map(
    ([selector, theme]) => `${selector} {\n${names.map((name) => `  --${name}: ${theme[name]};\n`).join("")}}\n`,
  );
  return names.length > 0 ? css + rules.join("") : css;
};
