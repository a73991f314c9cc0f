import { randomUUID } from "node:crypto";
import { access, constants, mkdir, open, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { systemCode } from "../../../src/support/errors";
import type { Archives } from "./archives";

/** A rename is only durable once its folder is. Windows cannot open a folder, and needs no help. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder, "r");
  await handle.sync().finally(() => handle.close());
}

export function fileArchives(folder: string): Archives {
  const fileOf = (checksum: string): string =>
    join(folder, checksum.slice(0, 2), `${checksum}.zip`);
  return {
    async put(checksum, bytes) {
      const file = fileOf(checksum);
      const draft = `${file}.${randomUUID()}.tmp`;
      if (await mkdir(dirname(file), { recursive: true })) await syncFolder(folder);
      try {
        await writeFile(draft, bytes, { flush: true });
        await rename(draft, file);
      } finally {
        await rm(draft, { force: true });
      }
      await syncFolder(dirname(file));
    },
    get: (checksum) =>
      readFile(fileOf(checksum)).catch((error: unknown) => {
        if (systemCode(error) === "ENOENT") return undefined;
        throw error;
      }),
    remove: (checksum) => rm(fileOf(checksum), { force: true }),
    async check() {
      await mkdir(folder, { recursive: true });
      await access(folder, constants.R_OK | constants.W_OK);
    },
  };
}
