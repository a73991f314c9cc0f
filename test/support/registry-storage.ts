// Storage for a registry under test: SQLite and files, unless `.ci/services` names its servers.
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AwsClient } from "aws4fetch";
import { Client } from "pg";
import type { Storage } from "../../registry/src/registry";

export interface TestStorage {
  /** The flags that name it. */
  flags: string[];
  /** The same, for opening it directly. */
  place: Storage;
  remove(): Promise<void>;
}

export function localStorage(): TestStorage {
  const data = mkdtempSync(join(tmpdir(), "studless-registry-"));
  return {
    flags: ["--data", data],
    place: { data },
    remove: async () => rmSync(data, { recursive: true, force: true }),
  };
}

async function administer(server: string, statement: string): Promise<void> {
  const client = new Client(server);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A signed request to the S3 server. */
export async function putInS3(url: string, body?: string): Promise<void> {
  const { AWS_ACCESS_KEY_ID: accessKeyId = "", AWS_SECRET_ACCESS_KEY: secretAccessKey = "" } =
    process.env;
  const client = new AwsClient({ accessKeyId, secretAccessKey, service: "s3", retries: 0 });
  const response = await client.fetch(url, { method: "PUT", body });
  if (!response.ok) throw new Error(`The S3 server refused ${url}: ${await response.text()}`);
}

async function sharedStorage(postgres: string, s3: string): Promise<TestStorage> {
  const name = `test${randomBytes(8).toString("hex")}`;
  const [databaseUrl, s3Url] = [new URL(name, postgres).href, new URL(name, s3).href];
  await Promise.all([administer(postgres, `CREATE DATABASE ${name}`), putInS3(s3Url)]);
  return {
    flags: ["--database-url", databaseUrl, "--s3-url", s3Url],
    place: { databaseUrl, s3Url },
    // The bucket goes with the S3 server's folder.
    remove: () => administer(postgres, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}

/** New, empty storage. */
export async function createStorage(): Promise<TestStorage> {
  const { STUDLESS_TEST_DATABASE_URL: postgres, STUDLESS_TEST_S3_URL: s3 } = process.env;
  return postgres && s3 ? sharedStorage(postgres, s3) : localStorage();
}
