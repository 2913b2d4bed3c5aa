module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: "test/tsconfig.json" }] },
  // d3's packages are ES modules, which jest cannot load on Node 20. Each also ships a plain script.
  moduleNameMapper: { "^d3-(.+)$": "<rootDir>/node_modules/d3-$1/dist/d3-$1.js" },
  globalSetup: "./test/support/global-setup.js",
  setupFiles: ["./test/support/seed.ts"],
  testTimeout: 180_000,
  // Each worker may start a browser.
  maxWorkers: 2,
};
