const MOST_REMEMBERED = 20_000;

/** Stands for a result of undefined, which is the commonest, so that it too takes one look-up. */
const NOTHING = Symbol();

/** Remembers a function of a text or a day. Sheets repeat their labels, and every recalculation repeats the sheet. */
export function memoize<Result, Key = string>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result | typeof NOTHING>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Result;
    if (results.size >= MOST_REMEMBERED) results.clear();
    const result = compute(key);
    results.set(key, result === undefined ? NOTHING : result);
    return result;
  };
}
