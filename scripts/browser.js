// Finds the Chrome, Edge or Chromium on this computer, for tests, benchmarks and pictures.
const { existsSync } = require("node:fs");
const path = require("node:path");

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function findBrowser() {
  const { BROWSER_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programsX86 } = process.env;
  const under = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
  const candidates = [
    ...under(PATH.split(path.delimiter), COMMANDS),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...under([PROGRAMFILES, programsX86, LOCALAPPDATA], WINDOWS_PROGRAMS),
  ];
  return (BROWSER_PATH ? [BROWSER_PATH] : candidates).find((file) => existsSync(file));
}

function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("No Chrome, Edge or Chromium was found. Install one, or set BROWSER_PATH.");
  return require("playwright-core").chromium.launch({ executablePath });
}

module.exports = { findBrowser, launchBrowser };
