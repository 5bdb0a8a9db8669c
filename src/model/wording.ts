const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, key: string, options: Intl.NumberFormatOptions): string {
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat("en-US", options));
  return formats.get(key)!.format(value + 0);
}

/** A number as messages show it. `figure(2090.909)` is "2,090.91"; `figure(0.000040217)` is "0.000040217". */
export function figure(value: number): string {
  return Math.abs(value) >= 100
    ? format(value, "large", { maximumFractionDigits: 2 })
    : format(value, "small", { maximumSignificantDigits: 6 });
}

/** `withDecimals(64036.919, 2)` is "64,036.92". */
export function withDecimals(value: number, decimals: number): string {
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return format(Math.abs(value) < 0.5 / 10 ** decimals ? 0 : value, `fixed ${decimals}`, options);
}

/** `counted(1, "truck")` is "1 truck"; `counted(4, "delivery", "deliveries")` is "4 deliveries". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

/** `listed(["a", "b", "c"])` is "a, b and c". A long list is cut short. */
export function listed(words: readonly string[], most: number = 6): string {
  const shown = words.length > most ? [...words.slice(0, most - 1), `${figure(words.length - most + 1)} more`] : words;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}
