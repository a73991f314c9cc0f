// Zstandard for the engine, which compresses buffers as Roblox does. Bytes come and go as base64.
import { loadPackage } from "../support/lazy";

type Zstd = typeof import("@bokuweb/zstd-wasm");

let loading: Promise<Zstd> | undefined;

function loadZstd(): Promise<Zstd> {
  const zstd = loadPackage<Zstd>("@bokuweb/zstd-wasm");
  return (loading ??= zstd.init().then(() => zstd));
}

export async function compress(base64: string, level: number): Promise<string> {
  const zstd = await loadZstd();
  return Buffer.from(zstd.compress(Buffer.from(base64, "base64"), level)).toString("base64");
}

/** Nothing, for what is no Zstandard frame. */
export async function decompress(base64: string): Promise<string | undefined> {
  const zstd = await loadZstd();
  try {
    return Buffer.from(zstd.decompress(Buffer.from(base64, "base64"))).toString("base64");
  } catch {
    return undefined;
  }
}
