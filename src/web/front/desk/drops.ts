// Takes files and folders that are dropped on a part of the page, or chosen there.

import { alertUser, byId, field } from "../dom";
import type { Drop } from "../protocol";

const MOST_FILES = 50_000;
const MOST_ARCHIVE_BYTES = 2 ** 30;

async function filesBelow(entry: FileSystemEntry, found: Drop): Promise<Drop> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ path: entry.fullPath.slice(1), blob });
    if (found.length > MOST_FILES) throw new Error(`there are over ${MOST_FILES} files here; drop a smaller folder`);
    return found;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    for (const child of batch) await filesBelow(child, found);
  }
}

/** A file or a folder, with its name. Within a folder, paths do not start with that name. */
export interface Dropped {
  name: string;
  files: Drop;
}

function fromFile(file: File): Dropped {
  if (file.size > MOST_ARCHIVE_BYTES)
    throw new Error(`${file.name} is over 1 GB, too large for this page; unpack it and drop the folder`);
  return { name: file.name, files: [{ path: file.name, blob: file }] };
}

async function fromItem(item: DataTransferItem): Promise<Dropped[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [fromFile(file)] : [];
  const files = await filesBelow(entry, []);
  return [
    { name: entry.name, files: files.map(({ path, blob }) => ({ path: path.slice(entry.name.length + 1), blob })) },
  ];
}

/** The button `id` opens the hidden input `<id>-file`, and the whole page takes drops while `area` is shown. */
export function onDropped(id: string, area: HTMLElement, action: (dropped: Dropped[]) => Promise<void>): void {
  const input = field(`${id}-file`);
  const take = (gather: () => Promise<Dropped[]> | Dropped[]) => {
    alertUser("");
    (async () => action(await gather()))().catch(alertUser);
  };
  byId(id).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    take(() => [...(input.files ?? [])].map(fromFile));
    input.value = "";
  });
  document.addEventListener("dragover", () => area.classList.add("dragged"));
  document.addEventListener("dragleave", () => area.classList.remove("dragged"));
  // This comes before Enter's handler, which would take the file for a problem.
  const onDrop = (event: DragEvent) => {
    area.classList.remove("dragged");
    if (area.hidden || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const items = [...event.dataTransfer.items];
    take(async () => (await Promise.all(items.map(fromItem))).flat());
  };
  addEventListener("drop", onDrop, { capture: true });
}
