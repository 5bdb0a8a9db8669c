module.exports = {
  roots: ["<rootDir>/test"],
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      { diagnostics: false, tsconfig: { module: "commonjs", isolatedModules: true, target: "es2022" } },
    ],
  },
  // saxen's package entry is an ES module, which Jest does not load.
  moduleNameMapper: { "^saxen$": "<rootDir>/node_modules/saxen/dist/index.cjs" },
  // Reaching Math through the sandbox is many times slower than the arithmetic itself.
  sandboxInjectedGlobals: ["Math", "Number"],
  testTimeout: 120_000,
};
