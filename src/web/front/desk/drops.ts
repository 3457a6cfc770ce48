// Takes files and folders that are dropped on a part of the page, or chosen there.

import { alertUser, byId, field } from "../dom";
import type { Drop } from "../protocol";

const MOST_FILES = 50_000;
const MOST_ARCHIVE_BYTES = 2 ** 30;

function add(found: Drop, path: string, blob: Blob): void {
  if (found.push({ path, blob }) > MOST_FILES)
    throw new Error(`there are over ${MOST_FILES} files here; drop a smaller folder`);
}

async function addEntries(folder: FileSystemDirectoryEntry, prefix: string, found: Drop): Promise<void> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const entry of batch) {
      const path = prefix + entry.name;
      if (entry.isDirectory) await addEntries(entry as FileSystemDirectoryEntry, `${path}/`, found);
      else add(found, path, await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail)));
    }
  }
}

async function addHandles(folder: FileSystemDirectoryHandle, prefix: string, found: Drop): Promise<void> {
  for await (const handle of folder.values()) {
    const path = prefix + handle.name;
    if (handle.kind === "directory") await addHandles(handle as FileSystemDirectoryHandle, `${path}/`, found);
    else add(found, path, await (handle as FileSystemFileHandle).getFile());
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

type Item = DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemDirectoryHandle | null> };

async function fromItem(item: Item): Promise<Dropped[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [fromFile(file)] : [];
  // Chromium reads no entries for a page that is opened from a file, and only it has handles.
  const handle = location.protocol === "file:" ? await item.getAsFileSystemHandle?.() : undefined;
  const files: Drop = [];
  await (handle ? addHandles(handle, "", files) : addEntries(entry as FileSystemDirectoryEntry, "", files));
  return [{ name: entry.name, files }];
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
