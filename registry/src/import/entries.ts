// Reads the versions in one file of an index.
import {
  type Candidate,
  candidateFromJson,
  idOf,
  manifestToJson,
} from "../../../src/packages/index";
import { messageOf } from "../../../src/support/errors";
import { decodeText } from "../../../src/support/text";
import { versionKey } from "../names";

export interface Entry extends Candidate {
  key: string;
  /** The manifest as our index will have it. */
  line: string;
}

export interface Skip {
  subject: string;
  reason: string;
  /** Nothing is lost by it. */
  isHarmless?: boolean;
}

/** In the order of publishing. Of lines for one version, the first counts. */
export function entriesOf(name: string, bytes: Buffer, skip: (skip: Skip) => void): Entry[] {
  const entries = new Map<string, Entry>();
  let lines: string[] = [];
  try {
    lines = decodeText(bytes, name).split("\n");
  } catch (error) {
    skip({ subject: name, reason: messageOf(error) });
  }
  for (const [position, text] of lines.entries()) {
    if (text.trim() === "") continue;
    const subject = `${name}:${position + 1}`;
    try {
      const candidate = candidateFromJson(JSON.parse(text), name, "");
      const key = versionKey(candidate.manifest.version);
      const line = JSON.stringify(manifestToJson(candidate.manifest));
      const first = entries.get(key);
      if (!first) entries.set(key, { ...candidate, key, line });
      else if (first.line === line)
        skip({ subject, reason: `It repeats \`${idOf(first.manifest)}\``, isHarmless: true });
      else skip({ subject, reason: `An earlier line has \`${idOf(first.manifest)}\`` });
    } catch (error) {
      skip({ subject, reason: messageOf(error) });
    }
  }
  return [...entries.values()];
}
