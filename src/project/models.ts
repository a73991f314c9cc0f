import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { catalogue, messageOf, type StudlessError } from "../support/errors";
import {
  hasNativeBinary,
  HOW_TO_GET_NATIVE,
  nativeBinaryPath,
  nativeProblem,
} from "../support/native-binary";
import { outputWriter } from "../support/output-file";
import { displayPath } from "../support/paths";
import { decodeText } from "../support/text";
import { checkXmlDepth } from "./limits";
import { assemble, flatten, type Row, spellNonFinite } from "./model-rows";
import { readSimpleModel } from "./simple-models";
import { sourceFiles } from "./source-files";
import type { InstanceNode } from "./tree";
import { checkXmlCharacters, withReturnsEscaped } from "./xml-text";

const FORMATS: Record<string, { codec: string; isPlace: boolean }> = {
  ".rbxm": { codec: "binary", isPlace: false },
  ".rbxmx": { codec: "xml", isPlace: false },
  ".rbxl": { codec: "binary", isPlace: true },
  ".rbxlx": { codec: "xml", isPlace: true },
};

const modelError = catalogue({
  "models-need-native": (file: string) => ({
    message: `${displayPath(file)}: Model and place files need the native VM, which ${nativeProblem()}`,
    hint: HOW_TO_GET_NATIVE,
  }),
  "damaged-model": (file: string, cause: string) => ({
    message: `${displayPath(file)}: This is not a readable Roblox model or place\n${cause}`,
    hint: "Restore it from version control, or save it from Studio again",
  }),
  "unwritable-model": (file: string, cause: string) => ({
    message: `${displayPath(file)}: The project cannot be written in this format\n${cause}`,
    hint: "Check that property's type and value where the project sets it",
  }),
  "unknown-model-format": (file: string) => ({
    message: `${displayPath(file)}: Its name does not say which format to write`,
    hint: "End it in .rbxm or .rbxmx for a model, or in .rbxl or .rbxlx for a place",
  }),
});

function convert(
  file: string,
  args: string[],
  input: Buffer | string,
  failure: (cause: string) => StudlessError,
): Buffer {
  if (!hasNativeBinary()) throw modelError("models-need-native", file);
  const run = spawnSync(nativeBinaryPath, args, { input, maxBuffer: Infinity, windowsHide: true });
  if (run.status === 0) return run.stdout;
  if (run.error && !run.pid) throw run.error;
  throw failure(run.status === 1 ? run.stderr.toString().trim() : "It crashed the converter");
}

/** XML as the decoder wants it, however an editor saved it. Binary files pass untouched. */
function normalised(bytes: Buffer, file: string): Buffer | string {
  if (bytes.toString("latin1", 0, 8) === "<roblox!") return bytes;
  const mark = bytes.toString("latin1", 0, 256).replaceAll("\0", "");
  if (mark.startsWith("version https://git-lfs")) {
    throw modelError("damaged-model", file, "It is a Git LFS pointer: run `git lfs pull`");
  }
  if (!/<(roblox|\?xml|!--)/.test(mark)) {
    throw modelError("damaged-model", file, "It starts as neither the binary nor the XML format");
  }
  // The declaration may name the encoding that has just been undone.
  return decodeText(bytes, file)
    .replace(/^<\?xml[^>\n]*>/, "")
    .replaceAll("\r\n", "\n");
}

function simpleRows(xml: string, file: string): Row[] | undefined {
  try {
    return readSimpleModel(xml);
  } catch (error) {
    throw modelError("damaged-model", file, messageOf(error).split("\n")[0] as string);
  }
}

/** The top-level instances of a model or place file, binary or XML. */
export function readModel(file: string): InstanceNode[] {
  const content = normalised(readFileSync(file), file);
  if (typeof content === "string") checkXmlDepth(content, file);
  const rows = typeof content === "string" && !hasNativeBinary() && simpleRows(content, file);
  if (rows) return assemble(rows, file);
  const json = convert(file, ["decode-model"], content, (cause) =>
    modelError("damaged-model", file, cause),
  );
  return assemble(JSON.parse(json.toString()) as Row[], file);
}

/**
 * Writes trees to `file` in the format that it is named for. A model holds the root; a place, its
 * children. The writer returns false, and touches nothing, for the tree that it wrote last.
 */
export function modelWriter(file: string): (root: InstanceNode) => boolean {
  const format = FORMATS[extname(file).toLowerCase()];
  if (!format) throw modelError("unknown-model-format", file);
  let written: string | undefined;
  return (root) => {
    const rows = flatten(format.isPlace ? root.children : [root]);
    const json = JSON.stringify(rows, spellNonFinite);
    if (json === written) return false;
    if (format.codec === "xml") checkXmlCharacters(rows, file);
    const bytes = convert(file, ["encode-model", format.codec], json, (cause) =>
      modelError("unwritable-model", file, cause),
    );
    outputWriter(file, { sources: () => sourceFiles(root) })(
      format.codec === "xml" ? withReturnsEscaped(bytes) : bytes,
    );
    written = json;
    return true;
  };
}

export function writeModel(file: string, root: InstanceNode): void {
  modelWriter(file)(root);
}
