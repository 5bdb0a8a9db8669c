import { readFileSync } from "node:fs";
import { join } from "node:path";
import { solveSheets } from "../../src";
import { combineFiles, openFile } from "../../src/files/open-file";

const pairsOf = (texts) => Object.fromEntries(texts.map((text) => /^(.*)=([^=]*)$/.exec(text).slice(1)));

function matcher(key, wanted) {
  if (typeof wanted !== "number" && !Array.isArray(wanted)) return wanted;
  const slack = /Cost|purchases|Value/.test(key) ? 0.02 : 0.01;
  const [least, most] = Array.isArray(wanted) ? wanted : [wanted - slack, wanted + slack];
  return {
    asymmetricMatch: (value) => typeof value === typeof least && value >= least && value <= most,
    toString: () => `from ${least} to ${most}`,
    toAsymmetricMatcher: () => `from ${least} to ${most}`,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
  };
}

/** The workbooks of one folder of fixtures, each with its sheets and what its expected.json says of it. */
export function casesIn(folder) {
  const read = (name) => readFileSync(join(__dirname, "../fixtures", folder, name));
  return JSON.parse(read("expected.json").toString()).workbooks.map((each) => ({
    ...each,
    name: each.files[0],
    book: combineFiles(each.files.map((file) => openFile(file, read(file)))),
  }));
}

export function solveCase({ book, set = [], orMap = [] }, sheets = book.sheets) {
  return solveSheets(sheets, pairsOf(set), book.names, pairsOf(orMap));
}

export function expectCase(each) {
  const { items, count = items?.length, fault, asks, says } = each;
  const solved = solveCase(each);
  const questions = solved.flatMap(({ questions = [] }) => questions.map(({ text }) => text));
  const matches = (pattern) => expect.stringMatching(new RegExp(pattern, "i"));
  if (fault) {
    expect(solved.map(({ status, notes }) => `${status} ${notes}`)).toContainEqual(matches(`^Error.*${fault}`));
  }
  if (asks) expect(questions).toContainEqual(matches(asks));
  if (says) expect([...questions, ...solved.flatMap(({ notes }) => notes)]).toContainEqual(matches(says));
  if (!items) return;
  expect(solved).toHaveLength(count);
  for (const { item, ...figures } of items) {
    const optimum = Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, matcher(key, value)]));
    expect(
      solved.find((found) => found.item === item && (!figures.location || found.location === figures.location)),
    ).toMatchObject({ item, optimum });
  }
}
