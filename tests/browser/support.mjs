// Finds Chromium and Firefox on PATH (or in $CHROMIUM and $FIREFOX) and the program in $CPMTRACE.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const requirePackage = createRequire(join(ROOT, "src/web/package.json"));
// Playwright's own Firefox is a patched one. This drives the stock browser, by WebDriver BiDi.
const { chromium, _bidiFirefox: firefox } = requirePackage("playwright-core");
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

function browserNamed(variable, ...names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`no ${names[0]} on PATH; install it, or set ${variable}`);
  return path;
}

export const launch = () =>
  chromium.launch({
    executablePath: browserNamed("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-gpu", "--disable-quic", "--disable-sync"],
  });

export const launchFirefox = () =>
  firefox.launch({ executablePath: browserNamed("FIREFOX", "firefox-esr", "firefox") });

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
