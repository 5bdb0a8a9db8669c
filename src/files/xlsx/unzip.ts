import { Inflate } from "fflate";
import { damaged, FileError, LARGEST_UNZIPPED } from "../file-error";

// fflate's own unzip checks neither checksums nor stated sizes, and a flipped bit must not become a wrong number.

interface ZipEntry {
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== END_RECORD) if (bytes.length - --end > 65_557) throw damaged();
  const zip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? huge(end - 12) : undefined;
  const count = zip64 === undefined ? short(end + 10) : huge(zip64 + 32);

  const entries = new Map<string, ZipEntry>();
  for (let index = 0, at = zip64 === undefined ? long(end + 16) : huge(zip64 + 48); index < count; index++) {
    if (long(at) !== DIRECTORY_ENTRY) throw damaged();
    if (short(at + 8) & 1) throw new FileError("The file is encrypted. Remove its password and try again.");
    const extraStart = at + 46 + short(at + 28);
    const extraEnd = extraStart + short(at + 30);
    let extra = extraStart;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let next = extra - 4;
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      long(at + offset) === SEE_ZIP64 ? huge((next += 8)) : long(at + offset),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extraStart)).replaceAll("\\", "/");
    entries.set(name, {
      method: short(at + 10),
      checksum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

/** In small steps, so that an entry that lies about its size is stopped before it fills the memory. */
function inflate({ packed, size }: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  const step = 32_768;
  for (let at = 0; at < packed.length; at += step) {
    stream.push(packed.subarray(at, at + step), at + step >= packed.length);
  }
  return bytes;
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof FileError ? error : damaged();
  }
}

/** The entries of a zip file, each unpacked and verified when it is asked for. */
export function unzip(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const entries = [...orDamaged(() => readDirectory(bytes))];
  if (entries.reduce((sum, [, { size }]) => sum + size, 0) > LARGEST_UNZIPPED) {
    throw new FileError("The workbook is over the limit of 500 MB unzipped. Save only the sheets with the inputs.");
  }
  const unpack = (entry: ZipEntry): Uint8Array => {
    const content = entry.method === 0 ? entry.packed : inflate(entry);
    if (crc32(content) !== entry.checksum) throw damaged();
    return content;
  };
  return new Map(entries.map(([name, entry]) => [name, (): Uint8Array => orDamaged(() => unpack(entry))]));
}
