// Packs files into a zip archive as the core sends them, so that a large class is never held whole.

import { Zip, ZipDeflate } from "fflate";

import type { SentFile } from "../protocol";

// So that the same exercise is the same archive.
const DATE = new Date(2000, 0, 1);

export class Packer {
  private readonly parts: BlobPart[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.parts.push(chunk.slice());
  });

  add({ path, bytes }: SentFile): void {
    const file = new ZipDeflate(path, { level: 2 });
    file.mtime = DATE;
    this.zip.add(file);
    file.push(bytes, true);
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.parts);
  }
}
