import type { Command } from "commander";
import { isPackageName, isVersion } from "../../../src/packages/index";
import { openArchives } from "../archives/archives";
import { usageError } from "../errors";
import { removeVersion } from "../packages/remove";
import type { Storage } from "../registry";
import { withDatabase, withStorageOptions } from "./options";

async function remove(id: string, storage: Storage): Promise<void> {
  const [name = "", version = ""] = id.split(/@(.*)/);
  if (!isPackageName(name) || !isVersion(version)) throw usageError("not-a-version", id);
  const archives = openArchives(storage);
  const sharing = await withDatabase(storage, (database) =>
    removeVersion({ database, archives }, name, version),
  );
  console.error(`Removed ${id}. Whoever downloaded it still has it, so change any secret in it`);
  if (sharing.length === 0) return;
  console.error(`Its archive is still served as ${sharing.join(", ")}. Remove those too`);
  process.exitCode = 1;
}

export function addRemoveCommand(program: Command): void {
  withStorageOptions(program.command("remove <name@version>"))
    .description("delete a version and its archive for good; its number stays taken")
    .addHelpText(
      "after",
      "\nExample:\n  studless-registry remove acme/signal@1.2.0 --data ./registry-data",
    )
    .action(remove);
}
