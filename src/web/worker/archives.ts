// Zip archives and loose files, as bridge/host.cpp asks for them. The core checks each size before
// it asks for a file, and nothing unpacks to more than the size that it claims.

import { unzipSync } from "fflate";

import type { Drop } from "../front/protocol";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const SHORTEST_RECORD = 46;
const READ_AHEAD = 500;
const SMALL_BYTES = 8192;

export interface Archive {
  files: { path: string; size: number }[];
  /** Throws if the file is damaged. */
  unpack(index: number): Uint8Array;
}

const bytesIn = (blob: Blob): Uint8Array => new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));

/** Many programs write UTF-8 without saying so, and such a name arrives a byte to a character. */
function mendedName(name: string): string {
  const codes = Array.from(name, (character) => character.charCodeAt(0));
  if (codes.some((code) => code > 0xff)) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(codes));
  } catch {
    return name;
  }
}

/** Throws if the bytes are no archive. */
export function zipArchive(bytes: Uint8Array): Archive {
  const files: Archive["files"] = [];
  const names: string[] = [];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      // A damaged directory may claim more files than there are bytes.
      if (names.push(name) > bytes.length / SHORTEST_RECORD) throw new Error("damaged");
      files.push({ path: mendedName(name), size: originalSize });
      return false;
    },
  });
  const unpackWhere = (isWanted: (index: number) => boolean) => {
    let index = 0;
    return new Map(Object.entries(unzipSync(bytes, { filter: () => isWanted(index++) })));
  };
  // Each unpacking walks the whole directory, so the small files that follow come along.
  const hasTwins = new Set(names).size < names.length;
  let ahead = new Map<string, Uint8Array>();
  return {
    files,
    unpack(index) {
      const isNear = (other: number) => other > index && other < index + READ_AHEAD && files[other].size < SMALL_BYTES;
      if (hasTwins || !ahead.has(names[index])) {
        try {
          ahead = unpackWhere((other) => other === index || (!hasTwins && isNear(other)));
        } catch {
          ahead = unpackWhere((other) => other === index);
        }
      }
      const content = ahead.get(names[index]);
      if (content?.length !== files[index].size) throw new Error("damaged");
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
