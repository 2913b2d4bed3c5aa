// Loads dist/functions.js into this process, for scripts, benchmarks and tests of the build itself.
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { compileFunction } = require("node:vm");

const DIST = path.resolve(__dirname, "../dist");
const read = (name) => readFileSync(path.join(DIST, name), "utf8");

class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}
const ErrorCode = {
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  invalidNumber: "#NUM!",
  divisionByZero: "#DIV/0!",
  nullReference: "#NULL!",
};

/** The functions by name. A plain value does for a one-cell range. While `isOffline()`, lazy chunks fail to load. */
function builtFunctions({ isOffline = () => false } = {}) {
  const associated = {};
  const page = {
    CustomFunctions: { associate: (id, work) => (associated[id] = work), Error: CellError, ErrorCode },
    document: {
      currentScript: { tagName: "SCRIPT", src: "https://localhost:3000/functions.js" },
      getElementsByTagName: () => [],
      createElement: () => ({ setAttribute() {} }),
      head: { appendChild: (script) => setImmediate(load, script) },
    },
  };
  const run = (name) =>
    compileFunction(read(name), ["self", "globalThis", ...Object.keys(page)], { filename: name })(
      page,
      page,
      ...Object.values(page),
    );
  function load(script) {
    if (isOffline()) return script.onerror({ type: "error", target: script });
    run(new URL(script.src).pathname);
    script.onload({ type: "load", target: script });
  }
  run("functions.js");

  const asExcelPasses = ({ dimensionality }, value = null) =>
    dimensionality === "matrix" && value !== null && !Array.isArray(value) ? [[value]] : value;
  return Object.fromEntries(
    JSON.parse(read("functions.json")).functions.map(({ id, parameters }) => [
      id,
      (...args) => associated[id](...parameters.map((parameter, i) => asExcelPasses(parameter, args[i])), {}),
    ]),
  );
}

module.exports = { builtFunctions };
