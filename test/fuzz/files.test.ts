import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { solveSheets } from "../../src";
import { referencesOf } from "../../src/cells";
import { CsvWriter, FileError, openFile, writeXlsx } from "../../src/files";
import { decodeText } from "../../src/files/decode";
import { Obstruction, settingsFrom, valuesFor } from "../../src/workbook";
import { storedText } from "../../src/workbook/settings";
import { RICH_PARTS, zipOf } from "../fixtures/rich-workbook";
import { xlsxOf } from "../support/command";
import { holds, holdsAccepting, jumbles, numbersIn } from "../support/properties";

const oneOf = (...values) => fc.constantFrom(...values);
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const AWKWARD = [..."ab1 &<>\"',;|\t\n\r\u0001é€😀", "_x0041_", "&amp;", "&#65;", "]]>", "$&", "$1", "</c>", "\ufffe"];
const texts = jumbles(AWKWARD, 6);
const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

/** Each filled cell, by "row,column". */
function cellsOf({ rows, top = 0, left = 0 }) {
  const filled = rows.flatMap((row, down) => row.map((cell, across) => [`${top + down},${left + across}`, cell]));
  return Object.fromEntries(filled.filter(([, cell]) => cell !== null));
}

const gridsOf = (cell) => fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 5 });

describe("what is written is read back", () => {
  test("a new workbook", () =>
    holds(80, gridsOf(fc.oneof(texts, numbers, fc.constant(null))), (rows) => {
      expect(cellsOf(openFile("a.xlsx", xlsxOf({ Data: rows })).sheets[0])).toEqual(cellsOf({ rows }));
    }));

  test("a sheet that outgrows the room first made for it", () => {
    const rows = Array.from({ length: 400 }, (_, at) => [at, "é€😀".repeat(at + 1)]);
    expect(openFile("a.xlsx", xlsxOf({ Data: rows })).sheets[0].rows).toEqual(rows);
  });

  test("a CSV file, but for spaces before a quotation mark", () => {
    const words = jumbles([..."ab1 \"',;|\n é€😀"], 6).map((text) => `x${text}`.replace(/ +"/g, '"'));
    holds(300, gridsOf(words), oneOf(",", "\t"), (rows, delimiter) => {
      const all = [["Item", "Notes", "More"], ...rows];
      expect(openFile("a.csv", new CsvWriter(delimiter).add(all).bytes).sheets[0].rows).toEqual(all);
    });
  });

  test("edits, with every other cell as it was", () => {
    const original = zipOf(RICH_PARTS);
    const before = cellsOf(openFile("a.xlsx", original).sheets[0]);
    const edit = fc.record({
      row: between(1, 8),
      column: between(0, 4),
      value: fc.oneof(texts, numbers, fc.boolean(), fc.constant(null)),
    });
    holds(80, fc.array(fc.array(edit, { maxLength: 5 }), { minLength: 1, maxLength: 2 }), (rounds) => {
      const bytes = rounds.reduce(
        (file, edits) => writeXlsx(file, [], { edits: new Map([["R&D", edits]]) }).bytes,
        original,
      );
      const expected = { ...before };
      for (const { row, column, value } of rounds.flat()) {
        // C5 keeps its format.
        const isShare = row === 4 && column === 2 && typeof value === "number";
        expected[`${row},${column}`] = isShare ? { value, format: "0%" } : (value ?? undefined);
      }
      expect(cellsOf(openFile("a.xlsx", bytes).sheets[0])).toEqual(expected);
    });
  });

  test("kept answers", () => {
    const answers = fc.dictionary(fc.oneof(texts, oneOf("__proto__", "constructor", "Cost @ S!A1")), texts);
    holds(50, answers, answers, (renames, values) => {
      const keptAnswers = storedText({ version: 1, renames, sheets: { "R&D": { values } } });
      const { bytes } = writeXlsx(zipOf(RICH_PARTS), [], { keptAnswers });
      const settings = settingsFrom(openFile("a.xlsx", bytes).keptAnswers);
      expect(Object.entries(settings.renames)).toEqual(Object.entries(renames));
      expect(valuesFor(settings, "R&D").map(({ label, value }) => [label, value])).toEqual(Object.entries(values));
    });
  });
});

test("any stored settings open in their stated shape, or are refused as too new", () => {
  const junk = (...likely) => fc.oneof(fc.jsonValue({ maxDepth: 1 }), ...likely);
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const choices = some({
    inputs: junk(fc.array(junk(texts))),
    destination: junk(texts),
    otherSheets: junk(),
    values: junk(),
    live: junk(some({ name: junk(texts), formula: junk(texts), answers: junk(texts) })),
  });
  const stored = some({
    version: junk(oneOf(1, 2, 3)),
    renames: junk(),
    sheets: junk(some({ s: junk(choices, choices) })),
  });
  const isText = (value) => typeof value === "string";
  holdsAccepting(0.6, 600, fc.oneof(texts, stored.map(JSON.stringify), stored.map(JSON.stringify)), (text) => {
    let settings;
    try {
      settings = settingsFrom(text);
    } catch (error) {
      expect([error instanceof Obstruction, JSON.parse(text).version > 2]).toEqual([true, true]);
      return false;
    }
    const { inputs = [], destination = "", values = {}, live } = settings.sheets.s ?? {};
    const kept = [settings.renames, values].flatMap(Object.values);
    expect(Array.isArray(inputs) && [...inputs, destination, ...kept].every(isText)).toBe(true);
    expect(live === undefined || [live.name, live.formula, live.answers].every(isText)).toBe(true);
    expect(storedText(settingsFrom(storedText(settings)))).toBe(storedText(settings));
    return true;
  });
});

test("a damaged part of kept answers opens as settings, or is refused in words", () => {
  const keptAnswers = storedText({ version: 2, renames: { Use: "Demand" }, sheets: { S: { values: { Q: "5" } } } });
  const parts = unzipSync(writeXlsx(zipOf(RICH_PARTS), [], { keptAnswers }).bytes);
  const path = Object.keys(parts).find((name) => strFromU8(parts[name]).includes("urn:jels:settings"));
  const xml = strFromU8(parts[path]);
  const junk = jumbles([...AWKWARD, "<settings>", "</settings>", "<![CDATA[", "&#x110000;", "&#0;", "_xD800_"], 2);
  holdsAccepting(0.3, 150, fc.tuple(between(0, xml.length), oneOf(0, 1, 5, 999), junk), ([at, cut, text]) => {
    const bytes = zipSync({ ...parts, [path]: strToU8(xml.slice(0, at) + text + xml.slice(at + cut)) }, { level: 0 });
    try {
      const { renames } = settingsFrom(openFile("a.xlsx", bytes).keptAnswers);
      expect(Object.values(renames).filter((label) => typeof label !== "string")).toEqual([]);
      return true;
    } catch (error) {
      if (error instanceof FileError || error instanceof Obstruction) return false;
      throw error;
    }
  });
});

test("a workbook whose parts are wrong in meaning, not in form, is read and patched or refused in words", () => {
  const parts = Object.keys(RICH_PARTS).filter((name) => /workbook|sheet1|strings|styles|\/table1/i.test(name));
  const odd = oneOf(
    "",
    "0",
    "-1",
    "1.5",
    "1e999",
    "99999999999",
    "A0",
    "XFE1",
    "C3:A1",
    "A1:XFD1048576",
    "s",
    "d",
    "b",
    "e",
    "../..",
    "constructor",
  );
  const changes = fc.array(fc.tuple(oneOf(...parts), between(0, 999), odd), { minLength: 1, maxLength: 3 });
  const VALUES = /(?<==")[^"]*(?=")|(?<=>)[^<>]+(?=<)/g;
  const edits = new Map([["R&D", [0, 3].map((row) => ({ row, column: row ? 2 : 7, value: row || "Note" }))]]);
  const block = { rows: [["a"], [1]], stylings: [], columnWidths: [9] };
  holdsAccepting(0.4, 200, changes, (some) => {
    const changed = { ...RICH_PARTS };
    for (const [part, place, value] of some) {
      let left = place % changed[part].match(VALUES).length;
      changed[part] = changed[part].replace(VALUES, (old) => (left-- === 0 ? value : old));
    }
    try {
      const { sheets, names } = openFile("a.xlsx", zipOf(changed, 0));
      const items = solveSheets(sheets, {}, names);
      expect(numbersIn(items).filter((value) => !Number.isFinite(value))).toEqual([]);
      const written = writeXlsx(zipOf(changed, 0), [{ name: "New", block }], { edits });
      expect(openFile("b.xlsx", written.bytes).sheets.at(-1).rows).toEqual(block.rows);
      return items[0].optimum;
    } catch (error) {
      if (error instanceof FileError) return false;
      throw error;
    }
  });
});

describe("formulas", () => {
  const referencesIn = (formula) =>
    referencesOf(
      { name: "S", rows: [["Demand"], [1]], formulas: [[], [formula]] },
      { sheet: "S", row: 1, column: 0 },
      [],
    );

  test("give the cells that they name, moved as a shared formula moves them", () => {
    const corner = fc.record({ row: between(0, 9000), column: between(0, 25), fixed: oneOf("", "$") });
    const typed = ({ row, column, fixed }) => `${fixed}${String.fromCharCode(65 + column)}${fixed}${row + 1}`;
    const sheets = oneOf(["", "S"], ["Data!", "Data"], ["'My A1 sheet'!", "My A1 sheet"], ["'It''s'!", "It's"]);
    const around = oneOf("X*2", "SQRT(X)", 'IF(X>0,"B7","")', "LOG10(X)+1E5", "-X%");
    holds(300, sheets, corner, between(0, 9), around, between(0, 5), ([prefix, sheet], from, more, shape, by) => {
      const range = typed(from) + (more ? `:${typed({ ...from, row: from.row + more })}` : "");
      const moved = from.fixed ? 0 : by;
      expect(referencesIn({ text: shape.replace("X", () => prefix + range), down: by, across: by }).areas).toEqual([
        { sheet, top: from.row + moved, left: from.column + moved, height: more + 1, width: 1 },
      ]);
    });
  });

  test("that are malformed give whole cells or none, and never throw", () => {
    const parts = [
      ..."A1$:!'\"[]@#(),.+ ",
      "B2",
      "A:A",
      "1:1",
      "XFD1048577",
      "Demand",
      "[@Demand]",
      "T[",
      "SUM(",
      "#REF!",
    ];
    holdsAccepting(0.1, 1500, jumbles(parts, 8), (formula) => {
      const { areas = [] } = referencesIn(formula) ?? {};
      const isWhole = ({ top, left, height, width }) =>
        [top, left, height - 1, width - 1].every((size) => Number.isInteger(size) && size >= 0);
      expect(areas.filter((area) => !isWhole(area))).toEqual([]);
      return areas.length > 0;
    });
  });
});

describe("text files", () => {
  test("in Unicode come back whole, with no guess", () => {
    const encodings = oneOf(
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    );
    holds(200, fc.string({ unit: "grapheme" }), encodings, (name, encode) => {
      expect(decodeText(encode(`Item,${name}`))).toEqual({ text: `Item,${name}` });
    });
  });

  test("keep their figures, whatever code page is guessed for the names between them", () => {
    const name = fc.array(fc.oneof(between(0x80, 0xff), between(0xb0, 0xfe), between(0x61, 0x7a)), { maxLength: 12 });
    holds(150, fc.array(fc.tuple(name, between(0, 99_999)), { minLength: 1, maxLength: 12 }), (lines) => {
      const bytes = Buffer.concat(
        lines.flatMap(([some, figure]) => [[0x78, ...some], `,${figure}\n`].map((part) => Buffer.from(part))),
      );
      expect(decodeText(bytes).text.match(/,\d+\n/g)).toEqual(lines.map(([, figure]) => `,${figure}\n`));
    });
  });
});
