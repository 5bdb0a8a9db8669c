import fc from "fast-check";

function seeded(usualRuns) {
  return { seed: Number(process.env.JELS_SEED ?? 2020), numRuns: Number(process.env.JELS_RUNS ?? usualRuns) };
}

/** Checks a property on seeded cases. JELS_SEED and JELS_RUNS change them. */
export function holds(usualRuns, ...arbitrariesAndCheck) {
  fc.assert(fc.property(...arbitrariesAndCheck), seeded(usualRuns));
}

/** As `holds`, for a check that must be awaited. */
export function holdsLater(usualRuns, ...arbitrariesAndCheck) {
  return fc.assert(fc.asyncProperty(...arbitrariesAndCheck), seeded(usualRuns));
}

/** As `holds`, where `check` says whether its case was accepted, and more than this share must be. */
export function holdsAccepting(leastShare, usualRuns, arbitrary, check) {
  let [accepted, all] = [0, 0];
  holds(usualRuns, arbitrary, (each) => {
    all++;
    if (check(each)) accepted++;
  });
  expect(accepted / all).toBeGreaterThan(leastShare);
}

/** Texts made of these parts, in any order. */
export function jumbles(parts, most) {
  return fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: most }).map((some) => some.join(""));
}

export function numbersIn(value) {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(numbersIn);
  return typeof value === "number" ? [value] : [];
}
