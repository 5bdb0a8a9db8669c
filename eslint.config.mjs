import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import typescript from "typescript-eslint";
import { noCircles } from "./scripts/no-circles.mjs";

const PLANNER = [
  "model",
  "cells",
  "solver",
  "data",
  "forecast",
  "problems",
  "schedule",
  "planning",
  "analysis",
  "reports",
];

/** The one-way flow of docs/architecture.md: what each folder of src may import. */
const MAY_IMPORT = {
  model: [],
  cells: [],
  solver: ["model"],
  simulation: ["model"],
  forecast: ["model"],
  files: ["cells"],
  data: ["model", "cells"],
  language: ["model", "cells"],
  import: ["model", "cells", "data", "language"],
  problems: ["model", "cells", "data", "forecast"],
  schedule: ["model", "solver", "data"],
  planning: ["schedule", "model", "cells", "solver", "simulation", "data", "forecast", "problems"],
  analysis: ["schedule", "model", "cells", "solver", "simulation", "data", "forecast", "problems", "planning"],
  reports: ["schedule", "model", "cells", "solver", "simulation", "data", "problems", "planning", "analysis"],
  functions: [...PLANNER, "language", "import"],
  workbook: [...PLANNER, "language", "import"],
  cli: [...PLANNER, "files", "import", "workbook"],
  taskpane: [...PLANNER, "language", "import", "workbook"],
  playground: ["cells", "import", "reports", "files", "workbook", "taskpane"],
};
const FOLDERS = Object.keys(MAY_IMPORT);

const SOLVING = "^(solve|plan[A-Z]|simulate|sweep|study|itemOf$|compare|evaluate|buildProblem|forecastsOf)";

function layer(folder, files = [`src/${folder}/**`], isExcelEntry = false) {
  const banned = FOLDERS.filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other));
  const patterns = [
    banned.length > 0 && {
      regex: `\\.\\./(${banned.join("|")})$`,
      message: `${folder} may import only: ${MAY_IMPORT[folder].join(", ") || "nothing"}.`,
    },
    {
      regex: `\\.\\./(${FOLDERS.join("|")})/(?!excel/)`,
      message: "Import another folder through its index.ts.",
    },
    folder !== "cli" && { regex: "^node:", message: "Only the command line runs in Node." },
    !isExcelEntry && { regex: "/excel/", message: "Use the Workbook interface." },
  ];
  if (folder === "reports") {
    patterns.push({
      regex: "\\.\\./(solver|simulation|planning|analysis)$",
      importNamePattern: SOLVING,
      message: "Reports never solve.",
    });
  }
  const globals = [
    ...(isExcelEntry ? [] : ["Excel", "Office"]),
    ...(folder === "taskpane" || folder === "playground" ? [] : ["window", "document", "fetch"]),
    ...(folder === "cli" ? [] : ["process", "Buffer"]),
  ];
  return {
    files,
    rules: {
      "no-restricted-imports": ["error", { patterns: patterns.filter(Boolean) }],
      "no-restricted-globals": ["error", ...globals],
    },
  };
}

const named = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "readonly"]));

export default typescript.config(
  { ignores: ["dist", "lib", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      curly: ["error", "multi-line"],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{src,bench,scripts}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { jels: { rules: { "no-circles": noCircles } } },
    rules: { "jels/no-circles": "error" },
  },
  ...FOLDERS.map((folder) => layer(folder)),
  layer("taskpane", ["src/taskpane/taskpane.ts"], true),
  layer("workbook", ["src/workbook/excel/**"], true),
  {
    files: ["src/workbook/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: { "office-addins/no-context-sync-in-loop": "error", "office-addins/no-empty-load": "error" },
  },
  {
    files: ["**/*.{js,cjs,mjs}"],
    languageOptions: { globals: named("require module process console __dirname URL window setTimeout") },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
