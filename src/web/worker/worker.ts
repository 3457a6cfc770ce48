// Runs the core off the page's thread. The first message is the compiled module, and each later
// one a call. Each message gets one reply, which reports may precede.

import { instance } from "@viz-js/viz";
import createCore from "cpmtrace:core";

import type { Call } from "../front/protocol";
import { encode } from "../front/wire";
import { Services } from "./services";

async function start(module: WebAssembly.Module): Promise<(call: Call) => string> {
  const services = new Services(await instance(), (report) => postMessage(report));

  // The heap may move during any call, so it is looked up afterwards.
  const write = (bytes: Uint8Array) => {
    const start = core._lab_inbox(bytes.length);
    core.HEAPU8.set(bytes, start);
  };
  const read = () => {
    const start = core._lab_outbox();
    return core.HEAPU8.subarray(start, start + core._lab_outbox_size());
  };
  const core = await createCore({
    instantiateWasm(imports, receive) {
      receive(new WebAssembly.Instance(module, imports));
      return {};
    },
    answer: () => write(encode(services.answer(read()))),
  });
  return ({ message, drops }) => {
    services.drops = drops;
    write(message);
    core._lab_call();
    return new TextDecoder().decode(read());
  };
}

let serve: (call: Call) => string;

onmessage = ({ data }: MessageEvent<WebAssembly.Module | Call>) => {
  if ("message" in data) return postMessage(serve(data));
  start(data).then((started) => {
    serve = started;
    postMessage("");
  }, reportError);
};
