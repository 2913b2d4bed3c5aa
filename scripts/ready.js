// Installs and builds whatever is missing or stale, so that npm start and npm test work on a fresh clone.
const { spawnSync } = require("node:child_process");
const { existsSync, readdirSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");
const INSTALLED = "node_modules/.package-lock.json";
/** Written only after a build has worked, and kept outside dist, which is published. */
const BUILT = "node_modules/.almanac-built";
const SOURCES = ["src", "assets", "scripts", "manifest.xml", "webpack.config.js", "tsconfig.json", INSTALLED];

function changedAt(name) {
  const stats = statSync(path.join(ROOT, name), { throwIfNoEntry: false });
  const inner = stats?.isDirectory()
    ? readdirSync(path.join(ROOT, name)).map((each) => changedAt(path.join(name, each)))
    : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inner);
}

function run(command, purpose) {
  console.error(`${purpose}…`);
  // Standard output is left to the command that follows, such as npm pack.
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (parseInt(process.versions.node) < 20) {
  console.error(`Almanac needs Node 20 or later, and this is ${process.version}. Install a newer one from nodejs.org.`);
  process.exit(1);
}
// npm runs prepare after it has installed, and must not be started again from there.
if (process.env.npm_lifecycle_event !== "prepare" && changedAt("package-lock.json") > changedAt(INSTALLED) + 5_000) {
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund", "Installing");
}
if (!existsSync(path.join(ROOT, "dist/cli/almanac.js")) || Math.max(...SOURCES.map(changedAt)) > changedAt(BUILT)) {
  run("npm run --silent build", "Building");
  writeFileSync(path.join(ROOT, BUILT), "");
}
