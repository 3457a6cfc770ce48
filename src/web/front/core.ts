// Calls the core in a small pool of workers, so that long work holds up neither the page nor a
// newer request.

import { byId } from "./dom";
import type { Drops, Operations, Progress, Report, SentFile } from "./protocol";
import { encode } from "./wire";

const MOST_WORKERS = 3;
// Starting a worker is not free, so a call waits this long for a busy one, and a worker gets this
// long to finish what nobody wants any more. In milliseconds.
const PATIENCE = 400;

export class CoreError extends Error {
  constructor(
    message: string,
    readonly line = 0,
    /** The message, after its file and line. */
    readonly placed = "",
  ) {
    super(message);
  }
}

interface Files {
  drops?: Drops;
  onFile?: (file: SentFile) => void;
}

interface Call extends Files {
  message: Uint8Array;
  /** Only the first use counts. Null stands for a call that was dropped. */
  settle: (reply: string | null | CoreError) => void;
  worker?: Worker;
}

export async function unpack(id: string): Promise<ArrayBuffer> {
  const bytes = Uint8Array.from(atob(byId(id).textContent), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export class Core {
  private readonly waiting = new Set<Call>();
  private readonly idle = new Set<Worker>();
  /** A worker that is still starting has no call. */
  private readonly busy = new Map<Worker, Call | undefined>();
  private readonly wanted = new Set<Call>();
  onProgress: (progress: Progress) => void = () => undefined;
  onBusy: (isBusy: boolean) => void = () => undefined;

  private constructor(
    private readonly module: WebAssembly.Module,
    private readonly script: string,
  ) {
    this.addWorker();
  }

  static async load(): Promise<Core> {
    const [wasm, script] = await Promise.all([unpack("packed-core"), unpack("packed-worker")]);
    return new Core(
      await WebAssembly.compile(wasm),
      URL.createObjectURL(new Blob([script], { type: "text/javascript" })),
    );
  }

  /**
   * Gives a function that calls one operation. Each call drops the one before, which then gives
   * undefined. A failure is a CoreError.
   */
  channel<Name extends keyof Operations>(
    operation: Name,
  ): (request: Operations[Name][0], files?: Files) => Promise<Operations[Name][1] | undefined> {
    let latest: Call | undefined;
    return async (request, files) => {
      const reply = await new Promise<string | null | CoreError>((settle) => {
        const earlier = latest;
        latest = { ...files, message: encode({ operation, request }), settle };
        this.enqueue(latest);
        if (earlier) this.drop(earlier, null);
      });
      if (reply === null) return undefined;
      if (reply instanceof CoreError) throw reply;
      const parsed = JSON.parse(reply);
      if ("error" in parsed) throw new CoreError(parsed.error, parsed.line, parsed.placed);
      return parsed;
    };
  }

  stop(message = "stopped before it was finished"): void {
    for (const call of this.wanted) this.drop(call, new CoreError(message));
  }

  private enqueue(call: Call): void {
    this.waiting.add(call);
    this.wanted.add(call);
    this.onBusy(true);
    this.dispatch();
    setTimeout(() => this.growIfNeeded(), PATIENCE);
  }

  private settle(call: Call, reply: string | null | CoreError): void {
    call.settle(reply);
    this.waiting.delete(call);
    this.wanted.delete(call);
    this.onBusy(this.wanted.size > 0);
  }

  private drop(call: Call, reply: null | CoreError): void {
    this.settle(call, reply);
    setTimeout(() => {
      if (call.worker && this.busy.get(call.worker) === call) this.retire(call.worker);
    }, PATIENCE);
  }

  private dispatch(): void {
    const [call] = this.waiting;
    const [worker] = this.idle;
    if (!call || !worker) return;
    this.waiting.delete(call);
    this.idle.delete(worker);
    this.busy.set(worker, call);
    call.worker = worker;
    worker.postMessage({ message: call.message, drops: call.drops ?? {} });
  }

  private growIfNeeded(): void {
    const isStarting = [...this.busy.values()].includes(undefined);
    if (this.waiting.size > 0 && !isStarting && this.busy.size < MOST_WORKERS) this.addWorker();
  }

  private retire(worker: Worker): void {
    worker.terminate();
    worker.onmessage = worker.onerror = null;
    this.busy.delete(worker);
    this.growIfNeeded();
  }

  private addWorker(): void {
    const worker = new Worker(this.script);
    this.busy.set(worker, undefined);
    worker.onmessage = ({ data }: MessageEvent<string | Report>) => {
      const call = this.busy.get(worker);
      if (typeof data !== "string") {
        if (!call || !this.wanted.has(call)) return;
        return "path" in data ? call.onFile?.(data) : this.onProgress(data);
      }
      if (call) this.settle(call, data);
      this.busy.delete(worker);
      this.idle.add(worker);
      this.dispatch();
      if (!call) setTimeout(() => this.growIfNeeded(), PATIENCE);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      const call = this.busy.get(worker);
      if (call)
        this.settle(
          call,
          new CoreError(`the browser gave up (${event.message}); for a large problem use the cpmtrace program`),
        );
      else this.stop(`this browser cannot run the lab (${event.message}); try a newer one`);
      this.retire(worker);
    };
    worker.postMessage(this.module);
  }
}
