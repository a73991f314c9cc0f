// Finds the values that a data store refuses or spoils, even where the game catches the error.
import { contentsOf } from "../../cloud/data-stores/contents";
import type { Write } from "../../cloud/data-stores/storage";
import { luauDebug } from "../../kernel/builtins";
import { stackOf } from "../../kernel/stack";
import { arrayLength } from "../../values/table-shape";

/** Says where a value that can be stored would not come back as a game can use it. */
function findLoss(value: unknown): string | undefined {
  if (value !== value) return " is NaN";
  if (!typeIs(value, "table")) return undefined;
  const length = arrayLength(value);
  for (const [key, field] of pairs(value as Map<unknown, unknown>)) {
    const isKept = length === 0 || (typeIs(key, "number") && key >= 1 && key <= length);
    const loss = isKept ? findLoss(field) : " is dropped, since its table is saved as a list";
    if (loss !== undefined) return (typeIs(key, "string") ? `.${key}` : `[${key}]`) + loss;
  }
  return undefined;
}

function stackOfWrite({ transform }: Write): string {
  if (!transform) return stackOf(coroutine.running());
  const [source, line] = luauDebug.info(transform, "sl");
  return `${source}:${line}`;
}

/** `refusal` is the error that the game gets. */
export function judgeWrite(write: Write): { text: string; refusal?: string } | undefined {
  const { bucket, value } = write;
  const [isStored, refusal] = pcall(contentsOf, bucket.isOrdered, value);
  const loss = isStored ? findLoss(value) : undefined;
  if (isStored && loss === undefined) return undefined;
  const cause = isStored
    ? `is spoilt as it is saved: value${loss}`
    : `can no longer be saved: ${tostring(refusal).gsub("\n\nhint: ", " The ")[0]}`;
  const text = `A value of the data store "${bucket.name}" ${cause}\n${stackOfWrite(write)}`;
  return { text, refusal: isStored ? undefined : tostring(refusal) };
}
