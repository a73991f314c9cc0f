// What a package may hold, so that it unpacks to the same tree on every system.
import { fitsWindows } from "../names";

export const MAX_ENTRIES = 20_000;
export const MAX_UNPACKED_MIB = 128;
export const MAX_UNPACKED_BYTES = MAX_UNPACKED_MIB * 2 ** 20;
const MAX_PATH_BYTES = 1024;
const MAX_NAME_BYTES = 255;

/** A path for a message. It may come from a stranger, so it is cut short and cannot steer a terminal. */
export function quotePath(path: string): string {
  return `\`${path.slice(0, 200).replace(/[\p{Cc}\p{Cf}]/gu, "?")}\``;
}

function pathProblem(path: string): string | undefined {
  if (Buffer.byteLength(path) > MAX_PATH_BYTES) return `is longer than ${MAX_PATH_BYTES} bytes`;
  const names = path.split("/");
  if (/^(\/|[a-z]:)/i.test(path) || names.includes("..")) return "leaves the package's folder";
  const isPossible = (name: string): boolean =>
    !/^\.?$|[\\\0]/.test(name) && Buffer.byteLength(name) <= MAX_NAME_BYTES;
  return names.every(isPossible) ? undefined : "is no possible file name";
}

/** What is published must unpack alike on every system. What others have published need not. */
export type Names = "portable" | "any";

/** The paths of one package, checked as they are added. */
export class Layout {
  /** With those that paths only imply, each after its parent. */
  readonly folders: string[] = [];
  private readonly taken = new Map<string, { path: string; isFolder: boolean }>();

  constructor(private readonly names: Names = "portable") {}

  get size(): number {
    return this.taken.size;
  }

  /** Returns what is wrong with the path, if anything is. */
  add(path: string, isFolder: boolean): string | undefined {
    const isUnfit = this.names === "portable" && !fitsWindows(path);
    const problem = pathProblem(path) ?? (isUnfit && "cannot exist on Windows");
    return problem ? `${quotePath(path)} ${problem}` : this.claim(path, isFolder);
  }

  private claim(path: string, isFolder: boolean): string | undefined {
    // macOS ignores Unicode normalisation as well as case.
    const key = this.names === "any" ? path : path.normalize("NFD").toLowerCase().toUpperCase();
    const earlier = this.taken.get(key);
    if (earlier) {
      if (earlier.path !== path) {
        return `${quotePath(earlier.path)} and ${quotePath(path)} are one name on Windows or macOS`;
      }
      return isFolder && earlier.isFolder ? undefined : `${quotePath(path)} is there twice`;
    }
    const slash = path.lastIndexOf("/");
    const problem = slash < 0 ? undefined : this.claim(path.slice(0, slash), true);
    this.taken.set(key, { path, isFolder });
    if (isFolder) this.folders.push(path);
    return problem;
  }
}
