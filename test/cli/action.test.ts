// Runs the Action's steps as a runner would, against releases on loopback.
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { create } from "tar";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { version } from "../../package.json";
import { workflow } from "../../src/init/templates";
import { sha256 } from "../../src/support/digest";
import { packageRoot } from "../../src/support/paths";
import { PLAIN_NETWORK } from "../packages/network-support";
import { serve } from "../packages/sources-support";
import { execute, type Files, sandbox } from "../support/sandbox";

const ACTION = parse(readFileSync(join(packageRoot, "action.yml"), "utf8"));

/** A release of every version, whose command prints that version and its arguments. */
function releases(isDamaged: boolean) {
  const box = sandbox();
  return serve(({ url }, response) => {
    const [, wanted, file] = /^\/v(.*)\/(.*)/.exec(url)!;
    const archive = `studless-${wanted}.tgz`;
    if (file === "SHA256SUMS")
      return response.end(
        `${sha256(isDamaged ? "" : readFileSync(box.path(archive)))}  ${archive}\n`,
      );
    box.write({
      "package/package.json": { name: "studless", version: wanted, bin: "bin.js" },
      "package/bin.js": `#!/usr/bin/env node\nconsole.log("${wanted}", ...process.argv.slice(2))`,
    });
    create({ cwd: box.root, file: box.path(archive), gzip: true, sync: true }, ["package"]);
    response.end(readFileSync(box.path(archive)));
  });
}

async function job(
  files: Files,
  { VERSION = "", ARGS = ACTION.inputs.args.default, isDamaged = false } = {},
) {
  const box = sandbox({ ...files, "game/wally.toml": "", "temp/path": "" });
  const env = {
    ...{ ...box.env, ...PLAIN_NETWORK, VERSION, ARGS, RELEASES: await releases(isDamaged) },
    ...{
      GITHUB_ACTION_PATH: packageRoot,
      RUNNER_TEMP: box.path("temp"),
      npm_config_offline: "true",
    },
    ...{ GITHUB_PATH: box.path("temp/path"), GITHUB_OUTPUT: box.path("temp/output") },
  };
  let outcome;
  for (const { run } of ACTION.runs.steps) {
    const PATH = box.read("temp/path").trim() + delimiter + process.env.PATH;
    outcome = await execute("bash", ["-eo", "pipefail", "-c", run], box.path("game"), {
      ...env,
      PATH,
    });
    if (outcome.code !== 0) break;
  }
  return outcome.stdout;
}

test.skipIf(process.platform === "win32")(
  "the Action runs the pinned release, once it is verified",
  async () => {
    expect(await job({})).toBe(`${version} test --ci\n`);
    const pin = { ".studless-version": "\ufeffv7.0.1\r\n" };
    expect(await job(pin, { ARGS: "test * $(id);" })).toBe("7.0.1 test * $(id);\n");
    expect(await job(pin, { VERSION: "../x" })).toContain(
      "::error::The version of Studless must be",
    );
    expect(await job(pin, { isDamaged: true })).toContain(
      "does not match the release's SHA256SUMS",
    );
  },
);

test("a release that knows its repository gives a game the Action", () => {
  expect(parse(workflow("npm ci", "github:acme/studless")).jobs.test.steps).toEqual([
    { uses: "actions/checkout@v4" },
    { run: "npm ci" },
    { uses: `acme/studless@v${version}` },
  ]);
});
