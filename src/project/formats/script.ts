import { readText } from "../../support/text";
import { asFault, newNode } from "../context";
import type { InstanceNode, ScriptSource } from "../tree";

/** The values of `Enum.RunContext`, here so that no script needs the reflection table. */
export const RUN_CONTEXT = { legacy: 0, server: 1, client: 2, plugin: 3 } as const;

class ScriptFile implements ScriptSource {
  readonly isVerbatim = true;

  constructor(readonly file: string) {}

  read(): string {
    try {
      return readText(this.file);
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
