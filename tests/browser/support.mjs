// Finds Chromium on PATH (or in $CHROMIUM) and the program in $CPMTRACE.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const { chromium } = createRequire(join(ROOT, "src/web/package.json"))("playwright-core");
const PROGRAM = resolve(process.env.CPMTRACE ?? join(ROOT, "build", "cpmtrace"));

export const WORKED_EXAMPLE = JSON.stringify({
  work: 25,
  activities: [
    [1, 2],
    [1, 3],
    [1, 4, 9],
    [2, 3],
    [2, 4, 5],
    [3, 4],
    [3, 5, 4],
    [4, 5],
  ].map(([from, to, duration]) => ({
    from,
    to,
    ...(duration ? { duration } : { divisible: true }),
  })),
});

export function launch() {
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error("no chromium on PATH; install it, or set CHROMIUM");
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-sync"],
  });
}

export class Scratch {
  folder = mkdtempSync(join(tmpdir(), "cpmtrace-"));
  count = 0;

  /** Runs a command on a problem, and gives the address of the page that it writes. */
  page(command, problem, ...options) {
    const path = join(this.folder, `${++this.count}.html`);
    execFileSync(PROGRAM, [command, "-", "-o", path, ...options], { input: problem });
    return pathToFileURL(path).href;
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}
