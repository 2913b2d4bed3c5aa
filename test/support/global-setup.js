const { findBrowser } = require("../../scripts/browser");

module.exports = () => {
  if (findBrowser()) return;
  const advice = "No Chrome, Edge or Chromium was found. Install one, or set BROWSER_PATH.";
  if (process.env.CI) throw new Error(`The browser tests must run under CI. ${advice}`);
  const rule = "!".repeat(100);
  // At exit, so that it is the last thing on the screen.
  process.on("exit", () => console.error(`\n${rule}\nTHE BROWSER TESTS WERE SKIPPED. ${advice}\n${rule}\n`));
};
