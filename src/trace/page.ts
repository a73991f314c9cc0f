// Writes a trace as one HTML file. The game's text is only ever in its packed data.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Images } from "../preview/images";
import { outputWriter } from "../support/output-file";
import { packageRoot } from "../support/paths";
import type { ScriptIndex } from "../world/failure";
import { type Heading, TraceContents } from "./contents";
import type { Recording } from "./recording";

/** The build puts `viewer/` here. */
const viewerFolder = join(packageRoot, "dist", "viewer");

const LONGEST_NAME = 80;

export interface TraceTarget {
  /** What `--trace` names. */
  folder: string;
  projectFolder: string;
  scripts: ScriptIndex;
}

const packed = (id: string, data: object): string =>
  `<script type="text/plain" id="${id}">${gzipSync(JSON.stringify(data), { level: 4 }).toString("base64")}</script>`;

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Every file system takes it, and two titles never share it. */
function fileNameOf(title: string): string {
  const words = title.toLowerCase().replace(/[^a-z0-9]+/g, "-");
  const stem = words.slice(0, LONGEST_NAME).replace(/^-|-$/g, "") || "trace";
  return `${stem}-${digestOf(title).toString("hex").slice(0, 6)}.html`;
}

/** Returns the path of the file. */
export function writeTrace(recording: Recording, heading: Heading, target: TraceTarget): string {
  const read = (name: string): string => readFileSync(join(viewerFolder, name), "utf8");
  const contents = new TraceContents(recording);
  const script = read("main.js");
  const policy = `default-src 'none'; img-src blob: data:; style-src 'unsafe-inline'; script-src 'sha256-${digestOf(script).toString("base64")}'`;
  const page = [
    "<!doctype html>",
    '<html lang="en" data-studless-trace="1">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    `<title>Studless trace</title><style>${read("style.css")}</style>`,
    read("body.html"),
    packed("trace", contents.trace(heading, target.scripts)),
    packed("pictures", contents.pictures(new Images(target.projectFolder))),
    `<script>${script}</script></html>\n`,
  ].join("\n");
  const file = join(target.folder, fileNameOf(heading.title));
  mkdirSync(target.folder, { recursive: true });
  outputWriter(file, { sources: () => [] })(page);
  return file;
}
