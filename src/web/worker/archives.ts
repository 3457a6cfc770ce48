// Zip archives and loose files, as bridge/host.cpp asks for them. The core checks each size before
// it asks for a file, and nothing unpacks to more than the size that it claims.

import { inflateSync } from "fflate";

import type { Drop } from "../front/protocol";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const [DIRECTORY_END, WIDE_END_LOCATOR, DIRECTORY_ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];
// A field with this value is given in 64 bits elsewhere.
const TOO_WIDE = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let k = 0; k < bytes.length; k++) crc = CRC_TABLE[(crc ^ bytes[k]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export interface Archive {
  files: { path: string; size: number }[];
  /** Throws if the file is damaged. */
  unpack(index: number): Uint8Array;
}

const bytesIn = (blob: Blob): Uint8Array => new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));

/** Many programs write UTF-8 without saying so. */
function nameIn(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}

/** Throws if the bytes are no archive. The directory is read here since fflate keeps its checksums to itself. */
export function zipArchive(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== DIRECTORY_END) end--;
  const wideEnd = end >= 20 && u32(end - 20) === WIDE_END_LOCATOR ? u64(end - 12) : undefined;
  let at = wideEnd === undefined ? u32(end + 16) : u64(wideEnd + 48);
  const files: (Archive["files"][number] & { entry: number; packed: number; header: number })[] = [];
  for (let left = wideEnd === undefined ? u16(end + 10) : u64(wideEnd + 32); left > 0; left--) {
    if (u32(at) !== DIRECTORY_ENTRY) throw new Error("damaged");
    const extras = at + 46 + u16(at + 28);
    let wide = extras;
    while (wide < extras + u16(at + 30) && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const [size, packed, header] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((value) =>
      value === TOO_WIDE ? u64((wide += 8) - 4) : value,
    );
    files.push({ path: nameIn(bytes.subarray(at + 46, extras)), size, entry: at, packed, header });
    at = extras + u16(at + 30) + u16(at + 32);
  }
  return {
    files,
    unpack(index) {
      const { size, entry, packed, header } = files[index];
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      const [data, method] = [bytes.subarray(start, start + packed), u16(entry + 10)];
      if (method !== STORED && method !== DEFLATED) throw new Error("damaged");
      const content = method === STORED ? data : inflateSync(data, { out: new Uint8Array(size) });
      if (content.length !== size || checksumOf(content) !== u32(entry + 16)) throw new Error("damaged");
      return content;
    },
  };
}

/** One zip archive stands for the files in it. */
export function dropArchive(drop: Drop): Archive {
  if (drop.length === 1 && /\.zip$/i.test(drop[0].path)) return zipArchive(bytesIn(drop[0].blob));
  return {
    files: drop.map(({ path, blob }) => ({ path, size: blob.size })),
    unpack: (index) => bytesIn(drop[index].blob),
  };
}
