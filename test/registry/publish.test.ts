import { beforeAll, expect, test } from "vitest";
import { writeArchive } from "../../src/packages/archive/write";
import { sha256 } from "../../src/support/digest";
import { archiveOf, statusOf, useRegistry, versionsOf } from "../support/registry-fixture";
import { packageZip } from "../support/registry-server";

const MIB = 1024 * 1024;
const registry = useRegistry();
let token: string;

const upload = (body: Buffer, path = "/v1/publish", headers = {}) =>
  registry.server.call("POST", path, { token, body, headers });
const zipOf = (path: string, text: string) => writeArchive([{ path, bytes: Buffer.from(text) }]);
const fresh = (contents = {}) => packageZip("fresh/thing@1.0.0", contents);

/** The zip library tidies paths, so the name is swapped afterwards for one as long. */
function withPath(path: string) {
  const standIn = "x".repeat(path.length);
  const zip = fresh({ files: { [standIn]: "" } });
  return Buffer.from(zip.toString("latin1").replaceAll(standIn, path), "latin1");
}

/** Rows are counted, since downloads are added to them at any moment. */
async function everything() {
  const rowsOf = (table) => registry.database.selectFrom(table).selectAll().execute();
  const tables = await Promise.all(
    ["scopes", "owners", "packages", "versions", "audit_log"].map(rowsOf),
  );
  return [await rowsOf("index_state"), tables.map((rows) => rows.length)];
}

beforeAll(async () => {
  token = await registry.token("lead");
  await registry.server.publish(token, "acme/base@1.2.0");
  await registry.server.publish(token, "acme/base@2.0.0");
  await registry.server.call("PUT", "/v1/yanked/acme/base/2.0.0", { token });
});

test.each([
  ["1.0.0", "/v1/publish", {}],
  ["1.0.1", "/api/v1/publish", {}],
  ["1.0.2", "/v1/publish", { "content-type": "application/zip" }],
  ["1.0.3", "/v1/publish", { "content-type": "application/json" }],
  ["1.0.4", "/v1/publish", { "content-type": "application/x-www-form-urlencoded" }],
])("%s, sent to %s with %j, is served as it came", async (version, path, headers) => {
  const zip = packageZip(`acme/door@${version}`, { dependencies: { Base: "acme/base@1" } });
  expect(await statusOf(upload(zip, path, headers))).toBe(200);
  expect(await archiveOf(registry.server, `acme/door@${version}`)).toEqual(zip);
  const [latest] = await versionsOf(registry.server, "acme/door");
  expect(latest).toMatchObject({ package: { version }, checksum: sha256(zip) });
});

test.each([
  ["no body", () => Buffer.alloc(0), 400, /zip/i],
  ["no zip", () => Buffer.from("return {}"), 400, /zip/i],
  ["half a zip", () => fresh().subarray(0, 150), 400, /zip/i],
  ["no manifest", () => zipOf("init.lua", ""), 400, /no wally\.toml/],
  ["a manifest that is not TOML", () => zipOf("wally.toml", "[package"), 400, /wally\.toml/],
  ["an empty manifest", () => zipOf("wally.toml", ""), 400, /package/],
  ["a name in capitals", () => packageZip("fresh/Thing@1.0.0"), 400, /name/],
  ["a name with no scope", () => packageZip("thing@1.0.0"), 400, /name/],
  ["a short version", () => packageZip("fresh/thing@1.0"), 400, /version/],
  ["a long version", () => packageZip(`fresh/thing@1.0.0-${"a".repeat(130)}`), 400, /version/],
  ["an unknown realm", () => fresh({ fields: { realm: "client" } }), 400, /realm/],
  ["an unknown licence", () => fresh({ fields: { license: "Mine" } }), 400, /SPDX/],
  ["a private package", () => fresh({ fields: { private: true } }), 400, /private/],
  ["a path that climbs out", () => withPath("../../out.lua"), 400, /out\.lua/],
  ["an absolute path", () => withPath("/top/out.lua"), 400, /out\.lua/],
  ["names that differ in case", () => fresh({ files: { "INIT.lua": "" } }), 400, /init\.lua/i],
  ["an unknown dependency", () => fresh({ dependencies: { A: "acme/none@1" } }), 400, /acme\/none/],
  ["an unmet requirement", () => fresh({ dependencies: { A: "acme/base@3" } }), 400, /acme\/base/],
  ["a yanked dependency", () => fresh({ dependencies: { A: "acme/base@2" } }), 400, /acme\/base/],
  ["a path dependency", () => fresh({ dependencies: { A: { path: "../a" } } }), 400, /path/],
  ["a body past the limit", () => Buffer.alloc(2 * MIB + 1), 413, /2048 KiB/],
  ["too much unpacked", () => fresh({ files: { big: Buffer.alloc(129 * MIB) } }), 413, /MiB/],
  ["a huge manifest", () => fresh({ fields: { description: "a".repeat(70_000) } }), 413, /64 KiB/],
  ["a version that exists", () => packageZip("acme/base@1.2.0"), 409, /already published/],
  ["another build of one", () => packageZip("acme/base@1.2.0+again"), 409, /already published/],
  ["a yanked version again", () => packageZip("acme/base@2.0.0"), 409, /already published/],
])("%s is refused, and changes nothing", async (_, archive, status, message) => {
  const before = await everything();
  const response = await upload(archive());
  expect({ status: response.status, ...(await response.json()) }).toEqual({
    status,
    message: expect.stringMatching(message),
  });
  expect(await everything()).toEqual(before);
});

test.each(["MIT OR Apache-2.0", "UNLICENSED"])("the licence %s is taken", async (license) => {
  const id = `acme/licensed@1.0.${license.length}`;
  expect(await statusOf(registry.server.publish(token, id, { fields: { license } }))).toBe(200);
});

test("text comes back as it went in, whichever the database", async () => {
  const description = "门 🚪 '); -- \0 \\ %";
  const contents = { fields: { description }, files: { "README.md": description } };
  expect(await statusOf(registry.server.publish(token, "acme/text@1.0.0", contents))).toBe(200);
  const [latest] = await versionsOf(registry.server, "acme/text");
  expect(latest?.package.description).toBe(description);
});
