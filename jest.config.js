// These packages ship only ES modules, which jest must transpile.
const ES_MODULES = [
  "d3-[a-z-]+",
  "internmap",
  "lodash-es",
  "kdbush",
  "franc-min",
  "trigram-utils",
  "n-gram",
  "collapse-white-space",
];

module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.tsx?$|node_modules.+\\.js$": ["ts-jest", { tsconfig: "test/tsconfig.json" }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
  globalSetup: "./test/support/global-setup.js",
  setupFiles: ["./test/support/seed.ts"],
  testTimeout: 120_000,
};
