const MOST_REMEMBERED = 20_000;

/** Remembers a function of a text. Sheets repeat their labels, and every recalculation repeats the sheet. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result !== undefined || results.has(text)) return result as Result;
    if (results.size >= MOST_REMEMBERED) results.clear();
    results.set(text, (result = compute(text)));
    return result;
  };
}
