import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { join } from "node:path";
import { nativeBinaryPath } from "../support/native-binary";
import { studlessHome } from "../support/paths";
import { encodeFrame, frameDecoder } from "./frames";
import { MEMORY_LIMIT_BYTES, type Vm, type VmOptions } from "./vm";
import { type Connection, type ConnectionListener, libraryPath, workerOver } from "./worker";

/** About 20 ms of code generation, spent on the first scripts that load. */
const EAGER_NATIVE_BYTES = 48 * 1024;

function connect(options: VmOptions, listener: ConnectionListener): Connection {
  const settings = {
    library: libraryPath,
    cacheFolder: join(studlessHome(), "cache", "bytecode"),
    memoryLimit: MEMORY_LIMIT_BYTES,
    eagerNativeBytes: options.favourThroughput ? EAGER_NATIVE_BYTES : 0,
    hasRealClock: options.favourThroughput === true,
    preload: options.preload,
  };
  const child = spawn(nativeBinaryPath, ["worker", JSON.stringify(settings)], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  child.stdout.on("data", frameDecoder(listener.onFrame));
  // A write to a dead worker fails, but `close` tells why it died.
  child.stdin.on("error", () => {});
  child.on("error", (error) => listener.onExit(`${error.message}. Try \`--vm wasm\``));
  child.on("close", (code, signal) => {
    listener.onExit(`Its process ended with ${signal ?? `exit code ${code}`}`);
  });
  return {
    send: (frames) => void child.stdin.write(Buffer.concat(frames.map(encodeFrame))),
    close() {
      // Nothing in it needs a clean end, and the tool need not wait to see it go.
      child.kill("SIGKILL");
      for (const handle of [child, child.stdin as Socket, child.stdout as Socket]) handle.unref();
    },
  };
}

export const nativeVm: Vm = {
  kind: "native",
  startWorker: (options) => workerOver((listener) => connect(options, listener), options),
};
