import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/command";

const built = (file) => readFileSync(join(ROOT, "dist", file), "utf8");

const PARTS = readdirSync(join(ROOT, "dist/pane")).map((file) => `pane/${file}`);

test("the parts that the pane fetches later connect to nothing", () => {
  expect(PARTS.length).toBeGreaterThan(0);
  expect(PARTS.filter((file) => /\bfetch\(|XMLHttpRequest|WebSocket|sendBeacon/.test(built(file)))).toEqual([]);
});

test.each(["functions.js", "taskpane.js", ...PARTS])(
  "%s has no look-behind, which Safari before 16.4 cannot parse",
  (file) => {
    expect(built(file).match(/.{0,30}\(\?<[=!].{0,30}/g)).toBeNull();
  },
);

test('no repeating parameter says "optional": false, which stops the add-in from installing', () => {
  const repeating = JSON.parse(built("functions.json")).functions.flatMap(({ parameters }) =>
    parameters.filter((each) => each.repeating),
  );
  expect([repeating.length > 0, repeating.filter(({ optional }) => optional === false)]).toEqual([true, []]);
});

test("the playground ships the licences of what it bundles", () => {
  expect(built("playground-licences.txt")).toMatch(/@univerjs\/core .*Apache/);
});
