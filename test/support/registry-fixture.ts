import { afterAll, beforeAll } from "vitest";
import { createToken, type TokenRequest } from "../../registry/src/accounts/tokens";
import { createUser } from "../../registry/src/accounts/users";
import { OPERATOR } from "../../registry/src/database/audit";
import { openDatabase } from "../../registry/src/database/open";
import type { Database } from "../../registry/src/database/schema";
import { createStorage, type Server, startServer, type TestStorage } from "./registry-server";

export const NO_WRITE_LIMIT = ["--write-limit", "1000000"];

/** A running registry for the tests of a file or a `describe`, with its database open beside it. */
export function useRegistry(...flags: string[]) {
  const registry = {
    ...({} as { storage: TestStorage; server: Server; database: Database }),
    /** As `studless-registry token` gives, without the time that a process takes. */
    async token(user: string, wishes: Partial<TokenRequest> = {}): Promise<string> {
      await createUser(registry.database, OPERATOR, user);
      return createToken(registry.database, OPERATOR, { user, ...wishes });
    },
  };
  beforeAll(async () => {
    registry.storage = await createStorage();
    registry.server = await startServer(registry.storage, ...NO_WRITE_LIMIT, ...flags);
    registry.database = await openDatabase(registry.storage.place);
  });
  afterAll(async () => {
    await registry.server.stop();
    await registry.database.destroy();
    await registry.storage.remove();
  });
  return registry;
}

export async function statusOf(response: Promise<Response>): Promise<number> {
  await (await response).arrayBuffer();
  return (await response).status;
}

/** A package's versions as the API lists them, the highest first. */
export async function versionsOf(server: Server, name: string) {
  const response = await server.call("GET", `/v1/package-metadata/${name}`);
  const { versions = [] } = (await response.json()) as {
    versions?: {
      package: { version: string; description: string | null };
      checksum: string;
      yanked?: boolean;
      deprecated?: string;
    }[];
  };
  return versions;
}

export async function archiveOf(server: Server, id: string): Promise<Buffer> {
  const response = await server.call("GET", `/v1/package-contents/${id.replace("@", "/")}`);
  return Buffer.from(await response.arrayBuffer());
}
