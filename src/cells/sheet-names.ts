const LONGEST_SHEET_NAME = 31;

/** A legal sheet name that none of `taken` has, in any case: "Results", "Results (2)"… */
export function freeName(
  wanted: string,
  taken: readonly string[],
  suffix: (number: number) => string = (number) => ` (${number})`,
): string {
  const legal = wanted.replace(/[\\/?*:[\]]|^'|'$/g, " ").trim() || "Sheet";
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    const ending = number > 1 ? suffix(number) : "";
    const name = legal.slice(0, LONGEST_SHEET_NAME - ending.length) + ending;
    if (!used.has(name.toLowerCase())) return name;
  }
}
