import { isPackageName, isVersion } from "../../../src/packages/index";
import { defineCommand } from "../../../src/support/command-line/flags";
import { openArchives } from "../archives/archives";
import { usageError } from "../errors";
import { removeVersion } from "../packages/remove";
import type { Storage } from "../registry";
import { examples, STORAGE_FLAGS, storageOf, withDatabase } from "./options";

async function remove(id: string, storage: Storage): Promise<number> {
  const [name = "", version = ""] = id.split(/@(.*)/);
  if (!isPackageName(name) || !isVersion(version)) throw usageError("not-a-version", id);
  const archives = openArchives(storage);
  const sharing = await withDatabase(storage, (database) =>
    removeVersion({ database, archives }, name, version),
  );
  console.error(`Removed ${id}. Whoever downloaded it still has it, so change any secret in it`);
  if (sharing.length === 0) return 0;
  console.error(`Its archive is still served as ${sharing.join(", ")}. Remove those too`);
  return 1;
}

export const command = defineCommand({
  operands: "SCOPE/NAME@VERSION",
  arity: [1, 1],
  flags: STORAGE_FLAGS,
  examples: examples("remove acme/signal@1.2.0"),
  run: ([id = ""], flags) => remove(id, storageOf(flags)),
});
