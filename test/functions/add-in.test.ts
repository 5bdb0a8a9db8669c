import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import ts from "typescript";
import { elements } from "../../src/files/xlsx/xml";
import { PAPER_TEXT, TARIFF_ROWS } from "../fixtures/paper";
import { SAMPLES } from "../fixtures/sample-sheets";
import { ROOT } from "../support/command";
import { args, JELS } from "../support/formulas";
import { grid } from "../support/sheets";

const built = (file) => readFileSync(join(ROOT, "dist", file));
const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
const all = (name, parent) => elements(manifest, name, parent).map(({ attributes }) => attributes);
const resources = new Map(
  ["Image", "Url", "String"].flatMap((name) =>
    all(name).flatMap(({ id, DefaultValue }) => (id ? [[id, DefaultValue]] : [])),
  ),
);
const { functions } = JSON.parse(built("functions.json"));

describe("the manifest", () => {
  test("has the required elements, in the schema's order", () => {
    const order =
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl AppDomains Hosts Requirements DefaultSettings Permissions VersionOverrides Runtimes AllFormFactors DesktopFormFactor Resources";
    expect(manifest).toMatch(
      new RegExp(
        order
          .split(" ")
          .map((name) => `<${name}[ >]`)
          .join(".*"),
        "s",
      ),
    );
    expect(manifest).toMatch(/<Id>[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}<\/Id>/);
  });

  test("runs the pane and the functions in one shared runtime, under JELS", () => {
    const pages = [
      ...all("Runtime"),
      ...all("SourceLocation", "Page"),
      ...all("FunctionFile"),
      ...all("SourceLocation", "Action"),
    ];
    expect(pages.map(({ resid }) => resources.get(resid))).toEqual(
      Array(4).fill("https://localhost:3000/taskpane.html"),
    );
    expect([all("Runtime")[0].lifetime, all("Set")[0].Name, resources.get(all("Namespace")[0].resid)]).toEqual([
      "long",
      "SharedRuntime",
      "JELS",
    ]);
    expect(built("taskpane.html").toString()).toMatch(/office\.js.*functions\.js.*taskpane\.js/s);
  });

  test("refers only to resources that exist, and to files that were built", () => {
    const used = new Set([...manifest.matchAll(/resid="(.*?)"/g)].map(([, id]) => id));
    expect(used).toEqual(new Set(resources.keys()));
    expect([...resources].filter(([id, value]) => id.length > 32 || value.length > 125)).toEqual([]);
    const files = [...manifest.matchAll(/localhost:3000\/(.+?)"/g)].map(([, file]) => file);
    expect(files.filter((file) => !existsSync(join(ROOT, "dist", file)))).toEqual([]);
  });

  test.each([16, 32, 64, 80])("has a %d px icon of that size", (size) => {
    const png = built(`assets/icon-${size}.png`);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  });

  test("requires every Excel API that the code calls, by Microsoft's own annotations", () => {
    const folder = join(ROOT, "src/workbook/excel");
    const files = readdirSync(folder).map((file) => join(folder, file));
    const program = ts.createProgram(files, {
      types: ["office-js"],
      typeRoots: [join(ROOT, "node_modules/@types")],
      strict: true,
    });
    const checker = program.getTypeChecker();
    const versions = new Map();
    const visit = (node) => {
      const declaration = ts.isPropertyAccessExpression(node)
        ? checker.getSymbolAtLocation(node.name)?.declarations?.[0]
        : undefined;
      const [, set, minor] =
        (declaration && !declaration.members && /\[Api set: (\w+) (?:1\.(\d+))?/.exec(declaration.getFullText())) ?? [];
      if (set) versions.set(node.getText(), set === "ExcelApi" ? Number(minor ?? Infinity) : Infinity);
      ts.forEachChild(node, visit);
    };
    files.forEach((file) => visit(program.getSourceFile(file)));
    const required = Number(
      all("Set")
        .find(({ Name }) => Name === "ExcelApi")
        .MinVersion.split(".")[1],
    );
    expect(versions.size).toBeGreaterThan(60);
    // These are asked for only where the host says that it has them.
    expect([...versions].filter(([, minor]) => minor > required)).toEqual([
      ["context.workbook.focus", Infinity],
      ["rangeOf(context, area).getMergedAreasOrNullObject", 13],
      ["table.resize", 13],
    ]);
  });
});

test("the functions, their ids and their arguments are as released", () => {
  const plain =
    "ORDERQTY ITC ROP OPTIMAL LEVELS INPUTS COSTS COMPARE PLAN SIMULATE ORDERS QUOTES FORECAST SCHEDULE PROJECTION CASH"
      .split(" ")
      .map((name) => `${name} ${name}`);
  const leading = [
    "QSTAR Q",
    "FIELD FIELD heading",
    "SENSITIVITY SENSITIVITY input values",
    "CURVE CURVE axis",
    "FREIGHT FREIGHT weight",
  ];
  expect(
    functions
      .map(({ id, name, parameters }) => [id, name, ...parameters.slice(0, -2).map((each) => each.name)].join(" "))
      .sort(),
  ).toEqual([...plain, ...leading].sort());
  for (const { parameters, result, description } of functions) {
    expect(parameters.slice(-2)).toMatchObject([
      { type: "any", dimensionality: "matrix" },
      { type: "any", dimensionality: "matrix", repeating: true },
    ]);
    expect([result.dimensionality, description.length <= 125]).toEqual(["matrix", true]);
  }
});

test("functions.js needs no page, only CustomFunctions and a way to pause", async () => {
  const associated = {};
  runInNewContext(built("functions.js").toString(), {
    CustomFunctions: { associate: (id, run) => (associated[id] = run) },
    MessageChannel,
  });
  expect(Object.keys(associated).sort()).toEqual(functions.map(({ id }) => id).sort());
  const result = await associated.QSTAR([["Demand"]], [[[1300]], [["K"]], [[8]], [["h"]], [[0.225]]], {});
  expect(result[0][0]).toBeCloseTo(304.05);
});

test("the add-in's bundles are small, and its page may connect to nothing", () => {
  const gzipped = (...files) => files.reduce((bytes, file) => bytes + gzipSync(built(file)).length, 0);
  expect(gzipped("functions.js")).toBeLessThan(220_000);
  expect(gzipped("taskpane.html", "taskpane.js", "taskpane.css")).toBeLessThan(320_000);
  expect(built("taskpane.html").toString()).toMatch(/default-src 'none'.*connect-src 'none'/);
  expect(built("taskpane.js").toString()).not.toMatch(/univerAPI|\bfetch\(|XMLHttpRequest|WebSocket|sendBeacon/);
});

test("the minified functions answer exactly as their source does", () => {
  const bundle = {};
  runInNewContext(built("functions.js").toString(), {
    CustomFunctions: { ...CustomFunctions, associate: (id, run) => (bundle[id] = run) },
  });
  const calls = [
    ["LEVELS", JELS.levels],
    ["INPUTS", JELS.inputsRead],
    ["COSTS", JELS.costs],
    ["COMPARE", JELS.compare],
    ["SENSITIVITY", JELS.sensitivity, "Demand", [[""]]],
    ["CURVE", JELS.curve, "Q"],
    ["FREIGHT", JELS.freight, [[900]]],
  ];
  const limits = ["Pack size", 12, "Fill rate", 0.9999, "Trucks per shipment", 3, "Current order quantity", 90];
  const inputs = [
    [grid(PAPER_TEXT)],
    [grid(PAPER_TEXT), TARIFF_ROWS, ...limits],
    ...SAMPLES.map(([, sheets]) => sheets.map(grid)),
  ];
  const outcome = (formula, values) => {
    try {
      return JSON.stringify(formula(...values));
    } catch (error) {
      return error.message;
    }
  };
  for (const [id, source, ...leading] of calls) {
    for (const given of inputs) {
      expect(outcome(bundle[id], [...leading, ...args(...given)])).toBe(
        outcome(source, [...leading, ...args(...given)]),
      );
    }
  }
});
