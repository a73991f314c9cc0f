import { readFileSync } from "node:fs";
import { writeAtomically } from "../../support/atomic-write";
import { decodeText, encodeLike } from "../../support/text";
import { loadParser } from "../lazy";

type Path = (string | number)[];

/** Changes to a JSON file that keep its comments, indentation, line endings and encoding. */
export class JsonEdit {
  private readonly bytes: Buffer;
  private text: string;
  /** What was changed, in words. */
  readonly changes: string[] = [];

  constructor(readonly file: string) {
    this.bytes = readFileSync(file);
    this.text = decodeText(this.bytes, file);
  }

  /** A path that ends in a number inserts into an array there. */
  set(path: Path, value: unknown, change?: string): void {
    const { modify, applyEdits } = loadParser("jsonc-parser");
    const indent = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "\t";
    const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length };
    const isArrayInsertion = typeof path.at(-1) === "number";
    const edits = modify(this.text, path, value, { formattingOptions, isArrayInsertion });
    this.text = applyEdits(this.text, edits);
    if (change !== undefined) this.changes.push(change);
  }

  save(): void {
    if (this.changes.length > 0) writeAtomically(this.file, encodeLike(this.bytes, this.text));
  }
}
