import { analyse } from "chardet";

export const WESTERN = "windows-1252";

interface CodePage {
  name: string;
  /** What its text mostly consists of. */
  letters: RegExp;
  /** Where a character takes two bytes: the first bytes of the everyday ones, and their least second byte. */
  everyday?: { from: number; to: number; second: number };
}

/** The more particular come first. */
const CODE_PAGES: readonly CodePage[] = [
  { name: "euc-kr", letters: /[가-힣]/g, everyday: { from: 0xa1, to: 0xc8, second: 0xa1 } },
  { name: "gb18030", letters: /[\u4e00-\u9fff]/g, everyday: { from: 0xa1, to: 0xd7, second: 0xa1 } },
  { name: "big5", letters: /[\u4e00-\u9fff]/g, everyday: { from: 0xa1, to: 0xc6, second: 0x40 } },
  { name: "shift_jis", letters: /[\u3040-\u30ff\u4e00-\u9fff]/g, everyday: { from: 0x81, to: 0x98, second: 0x40 } },
  { name: "euc-jp", letters: /[\u3040-\u30ff\u4e00-\u9fff]/g, everyday: { from: 0xa1, to: 0xcf, second: 0xa1 } },
  { name: "windows-1251", letters: /[а-яёіїєґ]/gi },
  { name: "koi8-r", letters: /[а-яё]/gi },
  { name: "windows-1253", letters: /[ά-ώ]/gi },
];

const SAMPLE = 20_000;

/** Only the words with letters beyond ASCII, since a table's digits and codes drown them otherwise. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let start = 0, end = 0; start < bytes.length && kept.length < SAMPLE; start = ++end) {
    let isTelling = false;
    for (; end < bytes.length && bytes[end] >= 0x40; end++) isTelling ||= bytes[end] > 0x7f;
    if (isTelling) for (const byte of [...bytes.subarray(start, Math.min(end, start + SAMPLE)), 0x20]) kept.push(byte);
  }
  return Uint8Array.from(kept);
}

/** The share of a text's characters that are what this code page is for; 0 if the bytes do not fit it. */
function fit(sample: Uint8Array, { name, letters }: CodePage): number {
  const text = new TextDecoder(name).decode(sample).replaceAll(" ", "");
  if (/[\ufffd\ue000-\uf8ff]/.test(text)) return 0;
  // Words in capitals or in lower case are usual, but not a capital after a small letter.
  const oddCase = text.length > 0 ? (new TextDecoder(name).decode(sample).match(/\p{Ll}\p{Lu}/gu)?.length ?? 0) : 0;
  return ((text.match(letters)?.length ?? 0) - 4 * oddCase) / text.replace(/[ -~]/g, "").length;
}

/** Almost any bytes spell Chinese, but in rare characters. */
function isEveryday(sample: Uint8Array, { everyday }: CodePage): boolean {
  if (!everyday) return true;
  let [usual, all] = [0, 0];
  for (let at = 0; at < sample.length; at++) {
    if (sample[at] < 0x80) continue;
    const [first, second] = [sample[at], sample[++at]];
    usual += Number(first >= everyday.from && first <= everyday.to && second >= everyday.second);
    all++;
  }
  return usual >= 0.7 * all;
}

/** The code page of text that is not Unicode. chardet is unsure of short files, so its choice must also read as words. */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = tellingWords(bytes);
  const high = sample.filter((byte) => byte > 0x7f).length;
  // In Western text, accents stand among plain letters; in other scripts, whole words are beyond ASCII.
  const inRuns = sample.filter(
    (byte, index) => byte > 0x7f && (sample[index - 1] > 0x7f || sample[index + 1] > 0x7f),
  ).length;
  const matches = analyse(sample).map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }));
  if (high < 4 || inRuns < 0.6 * high) {
    // Such text also spells rare Chinese, which may well come first.
    const latin = matches.find(({ name }) => /^(windows-125[024]|iso-8859-[129])$/.test(name));
    return latin && latin.confidence >= 30 && /1250|8859-2/.test(latin.name) ? "windows-1250" : WESTERN;
  }
  const confidenceIn = (name: string): number => matches.find((match) => match.name === name)?.confidence ?? 0;
  const fitting = CODE_PAGES.filter((page) => fit(sample, page) >= 0.9 && isEveryday(sample, page)).map(
    ({ name }) => name,
  );
  return fitting.sort((one, other) => confidenceIn(other) - confidenceIn(one))[0] ?? WESTERN;
}
