// TypeScript samples join the compile of test/libraries/typescript.test.ts.
import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { parseDocument } from "../../src/packages/manifest/table";
import { openPackageProject } from "../../src/packages/project";
import { Images } from "../../src/preview/images";
import { scriptedCalls } from "../../src/project/compile/scripts";
import { readJson } from "../../src/project/json";
import { readSettings } from "../../src/project/settings";
import { luauString } from "../../src/support/luau";
import { hasNativeBinary } from "../../src/support/native-binary";
import { PAGES, readPage, samplesIn, samplesOf } from "../support/samples";
import { sandbox } from "../support/sandbox";
import { game } from "../support/specs";

const LANGUAGES = ["lua", "luau", "ts", "tsx", "toml", "json", "yaml", "sh", "text"];
/** A whole spec, for Jest or for TestEZ. */
const SPEC = /^(?:\w+\.)?(?:test|it|describe)\(|^return function\(\)\n\t(?:it|describe)\(/m;

const luau = samplesIn(PAGES, "lua", "luau");

test.each(PAGES)("%s has only samples that a test knows", (page) => {
  const openings = (readPage(page).match(/^ *```.*/gm) ?? []).filter((_, index) => index % 2 === 0);
  expect(openings.filter((fence) => !LANGUAGES.includes(fence.slice(3)))).toEqual([]);
});

test("every Luau sample compiles", async () => {
  const checks = luau.map(
    ({ code, place }) => `assert(loadstring(${luauString(code)}, ${luauString(`=${place}`)}))`,
  );
  const box = sandbox({ "compile.luau": [...checks, 'print("compiled")'].join("\n") });
  const { stdout, stderr } = await box.run("run", "compile.luau");
  expect(stdout, stderr).toBe("compiled\n");
});

test("every Luau sample that is a spec passes", async () => {
  const specs = luau.filter(({ code }) => SPEC.test(code));
  const files = specs.map(({ name, code }) => [`src/${name}.spec.luau`, code]);
  const { json, code } = await game(Object.fromEntries(files)).results();
  expect(json.testResults.map((file) => file.message).filter(Boolean)).toEqual([]);
  // Without the native VM, a sample that needs space skips itself.
  const runnable = specs.filter((spec) => hasNativeBinary() || !spec.code.includes("hasSpace"));
  expect([code, json.numPassedTestSuites]).toEqual([0, runnable.length]);
});

test.each(samplesIn(PAGES, "toml"))(
  "$place is a manifest, part of one, or studless.toml",
  ({ code, place }) => {
    if (code.startsWith("version = 1")) {
      expect(readSettings(sandbox({ "studless.toml": code }).root)).not.toEqual({});
      return;
    }
    const { values } = parseDocument(code, place);
    const required = { name: "acme/game", version: "0.1.0", registry: "index", realm: "shared" };
    const whole = { ...values, package: { ...required, ...(values.package as object) } };
    const box = sandbox({ "wally.toml": stringify(whole) });
    expect(openPackageProject(box.root).warnings).toEqual([]);
  },
);

test.each(samplesIn(PAGES, "yaml"))("$place is YAML", ({ code }) => {
  expect(parseYaml(code)).toBeTypeOf("object");
});

test.each(samplesIn(PAGES, "json"))("$place is JSON", ({ code, place }) => {
  expect(() => readJson(place, code)).not.toThrow();
});

test("the sample of a test script gives the compiler its flags", () => {
  const [{ code, place }] = samplesOf("docs/typescript.md", "json");
  expect(scriptedCalls(readJson(place, code), true)).toEqual([
    { project: "tsconfig.test.json", rojo: "test.project.json" },
  ]);
});

test("the sample of an image mapping maps its assets", () => {
  const [{ code }] = samplesOf("docs/preview.md", "json");
  const box = sandbox({ "studless.images.json": code });
  const files = [...new Images(box.root).files.values()].sort();
  expect(files).toEqual(["art/coin.png", "art/panel.png"].map(box.path));
});
