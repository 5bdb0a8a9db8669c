/** Windows-1252 from 0x80 to 0x9F. Node 20's TextDecoder leaves these as control codes, losing € and the dashes. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no byte-order mark, UTF-16 shows as a zero in every other byte.
  const sample = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length);
  return odd > sample.length / 4 && even < odd / 4
    ? "utf-16le"
    : even > sample.length / 4 && odd < even / 4
      ? "utf-16be"
      : undefined;
}

/** Text from UTF-8, UTF-16 or, failing those, the Western Windows code page. */
export function decodeText(bytes: Uint8Array): { text: string; isGuessed: boolean } {
  const utf16 = utf16Of(bytes);
  try {
    return { text: new TextDecoder(utf16 ?? "utf-8", { fatal: !utf16 }).decode(bytes), isGuessed: false };
  } catch {
    // One stray byte does not make a UTF-8 file something else.
    const lenient = new TextDecoder().decode(bytes);
    const count = (pattern: RegExp): number => lenient.slice(0, 1e6).match(pattern)?.length ?? 0;
    if (count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g)) return { text: lenient, isGuessed: true };
    const text = new TextDecoder("windows-1252").decode(bytes);
    return {
      text: text.replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]),
      isGuessed: true,
    };
  }
}
