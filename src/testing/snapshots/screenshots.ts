// The tool's side of `toMatchScreenshot`. `engine/drivers/jest/screenshots.ts` is the other end.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { sha256 } from "../../support/digest";
import type { DisplayList } from "../../../types/display-list";
import type { Tolerance } from "../../preview/compare";
import type { ScreenshotLook } from "../../preview/screenshot";
import type { InstanceNode } from "../../project/tree";
import { writeAtomically } from "../../support/atomic-write";
import { messageOf, StudlessError } from "../../support/errors";
import { displayPath } from "../../support/paths";
import { oneLine } from "../../support/terminal-text";
import { type Bytes, toText, unescapeBytes } from "./bytes";
import { explain, snapshotError } from "./errors";
import { imageIdsOf, withImageIds } from "./image-ids";
import { SCREENSHOTS_SUFFIX, snapshotFolderOf } from "./locations";
import type { Check } from "./summary";

const LONGEST_STEM = 60;
const OURS = /^(.*)-[\da-f]{6}(\.diff)?\.png$/;

interface Request {
  key: string;
  list: DisplayList;
  options: Tolerance & ScreenshotLook;
}

/** The `Comparison` of `libs/jest/src/snapshot-store.ts`. */
interface Comparison {
  state: "same" | "different" | "missing" | "refused";
  ticket?: number;
  detail?: string;
}

interface Taken {
  path: string;
  png?: Buffer;
  difference?: Buffer;
}

function folderOf(spec: InstanceNode): string | undefined {
  const folder = snapshotFolderOf(spec);
  return folder && join(folder, spec.name + SCREENSHOTS_SUFFIX);
}

/** Plain enough for any file system. */
function stemOf(name: Bytes): string {
  const words =
    toText(name)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return words.join("-").slice(0, LONGEST_STEM);
}

/** The hash keeps apart the names that share a stem. */
function fileNameOf(key: Bytes): string {
  return `${stemOf(key)}-${sha256(key).slice(0, 6)}.png`;
}

function differencePath(path: string): string {
  return path.replace(/png$/, "diff.png");
}

function write(path: string, content: Buffer): void {
  try {
    writeAtomically(path, content);
  } catch (error) {
    throw snapshotError("snapshots-unwritable", path, messageOf(error));
  }
}

/** The screenshots of one run. The renderer loads when the first is taken. */
export class Screenshots {
  private readonly taken: Taken[] = [];

  constructor(
    private readonly projectFolder: string,
    private readonly mayWrite: boolean,
  ) {}

  async compare(spec: InstanceNode, json: string): Promise<Comparison> {
    const folder = folderOf(spec);
    if (!folder)
      return { state: "refused", detail: "This spec has no file to keep screenshots beside" };
    const { key, list, options } = JSON.parse(json) as Request;
    const taken: Taken = { path: join(folder, fileNameOf(unescapeBytes(key))) };
    const ticket = this.taken.push(taken) - 1;
    try {
      const { takeScreenshot } = await import("../../preview/screenshot");
      const drawn = await takeScreenshot(list, options, this.projectFolder);
      const png = withImageIds(drawn.png, drawn.placeholders.map(oneLine).join("\n"));
      const comparison = await this.judge(taken, png, options);
      if (comparison.state !== "same") taken.png = png;
      return { ...comparison, ticket };
    } catch (error) {
      if (error instanceof StudlessError)
        return { state: "refused", ticket, detail: explain(error) };
      throw error;
    }
  }

  /** Writes what is due. Returns the names of the obsolete files, which `removes` also deletes. */
  save(
    spec: InstanceNode,
    checks: Check[],
    unfinished: Bytes[] | "all",
    removes: boolean,
  ): string[] {
    const folder = folderOf(spec);
    if (!folder) return [];
    const used = new Set<string>();
    for (const { ticket = -1, outcome } of checks) {
      const { path, png, difference } = this.taken[ticket] ?? {};
      if (!path) continue;
      used.add(basename(path));
      if (outcome !== "unmatched" && png) write(path, png);
      if (outcome === "unmatched" && difference) write(differencePath(path), difference);
      else rmSync(differencePath(path), { force: true });
    }
    if (unfinished === "all" || !existsSync(folder)) return [];
    const obsolete = readdirSync(folder).filter((name) => {
      const [, stem, isDifference] = OURS.exec(name) ?? [];
      if (stem === undefined || isDifference || used.has(name)) return false;
      return !unfinished.some((test) => stem.startsWith(stemOf(test)));
    });
    if (!removes) return obsolete;
    for (const path of obsolete.map((name) => join(folder, name))) {
      for (const file of [path, differencePath(path)]) rmSync(file, { force: true });
    }
    for (const each of [folder, dirname(folder)])
      if (readdirSync(each).length === 0) rmdirSync(each);
    return obsolete;
  }

  private judgeImageIds(taken: Taken, stored: Buffer, ids: string): Comparison {
    const storedIds = imageIdsOf(stored);
    if (storedIds === ids) return { state: "same" };
    if (storedIds === "") {
      // The picture lacks them, as after an optimiser. They are added, as a new snapshot would be.
      if (this.mayWrite) taken.png = withImageIds(stored, ids);
      return { state: "same" };
    }
    const listed = (text: string): string => text.replaceAll("\n", ", ") || "none";
    const lists = `Stored:   ${listed(storedIds)}\nReceived: ${listed(ids)}`;
    const detail = `The images that have no file differ\n${lists}\n\nScreenshot: ${displayPath(taken.path)}`;
    return { state: "different", detail };
  }

  private async judge(taken: Taken, png: Buffer, tolerance: Tolerance): Promise<Comparison> {
    const shown = displayPath(taken.path);
    if (!existsSync(taken.path)) return { state: "missing", detail: shown };
    const { comparePngs } = await import("../../preview/compare");
    try {
      const stored = readFileSync(taken.path);
      const difference = comparePngs(stored, png, tolerance);
      if (!difference) return this.judgeImageIds(taken, stored, imageIdsOf(png));
      taken.difference = difference.picture;
      const where = `Screenshot: ${shown}\nDifference: ${differencePath(shown)}`;
      return { state: "different", detail: `${difference.summary}\n\n${where}` };
    } catch (error) {
      return {
        state: "different",
        detail: explain(snapshotError("damaged-screenshot", taken.path, messageOf(error))),
      };
    }
  }
}
