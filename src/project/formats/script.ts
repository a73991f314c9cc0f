import { readFileSync } from "node:fs";
import { AS_UTF8, readText } from "../../support/text";
import { asFault, newNode } from "../context";
import type { InstanceNode, ScriptSource } from "../tree";

/** The values of `Enum.RunContext`, here so that no script needs the reflection table. */
export const RUN_CONTEXT = { legacy: 0, server: 1, client: 2, plugin: 3 } as const;

const NEEDS_DECODING = /[\0\r\ufeff\ufffd]/;

class ScriptFile implements ScriptSource {
  readonly isVerbatim = true;

  constructor(readonly file: string) {}

  read(): string {
    try {
      // Node reads UTF-8 twice as fast as it does bytes, and a run may read thousands of scripts.
      const plain = readFileSync(this.file, AS_UTF8);
      return NEEDS_DECODING.test(plain) ? readText(this.file) : plain;
    } catch (error) {
      throw asFault(error, this.file);
    }
  }
}

export function readScript(
  file: string,
  name: string,
  className: string,
  runContext?: number,
): InstanceNode {
  const node = newNode(name, className, [file]);
  node.source = new ScriptFile(file);
  if (runContext !== undefined) node.properties.RunContext = { Enum: runContext };
  return node;
}
