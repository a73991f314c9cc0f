// Zstandard, which the tool has and Luau has not. Bytes go both ways as base64.
import { fetchData } from "../host";

export function compress(base64: string, level = 1): string {
  return fetchData(`compressed/${level}/${base64}`);
}

/** Nothing, for what is no Zstandard frame. */
export function decompress(base64: string): string | undefined {
  return fetchData(`decompressed/${base64}`);
}
