import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { game, jestSpec, runJest } from "../support/specs";
import { BLUE, GREEN, picture, PRELUDE, RED } from "./support";

const FOLDER = "src/__snapshots__/A.spec.screenshots";

const showing = (color: string, options = "") => ({
  "src/A.spec.luau": jestSpec(`${PRELUDE} test("the badge", function()
    local badge = new("Frame", { BackgroundColor3 = WHITE }, { new("Frame", { Size = px(5, 4), BackgroundColor3 = ${color} }) })
    expect(badge).toMatchScreenshot(${options})
  end)`),
});

test("stores, compares, updates and removes a screenshot", async () => {
  const box = game(showing("GREEN"));
  const run = box.results;
  const files = () => readdirSync(box.path(FOLDER)).sort();
  const first = () => picture(box.path(`${FOLDER}/${files()[0]}`));

  expect((await run("--ci")).failureOf("the badge")).toContain("was not written");
  expect(existsSync(box.path(FOLDER))).toBe(false);
  expect((await run()).json).toMatchObject({ success: true, snapshot: { added: 1 } });
  expect([first().width, first().height, first().at(0, 0)]).toEqual([40, 40, GREEN]);

  box.write(showing("BLUE"));
  expect((await run()).failureOf("the badge")).toContain("20 of 1600 pixels differ");
  expect(files()[0]).toMatch(/^the-badge-1-\w+\.diff\.png$/);
  expect([0, 40, 80].map((x) => first().at(x, 0))).toEqual([GREEN, BLUE, RED]);
  expect(first().find(RED)).toHaveLength(20);

  expect((await run("-u")).json).toMatchObject({ success: true, snapshot: { updated: 1 } });
  expect([files().length, first().at(0, 0)]).toEqual([1, BLUE]);
  box.write(showing("GREEN", "{ maxDiffPixels = 20 }"));
  expect((await run("--ci", "--vm", "wasm")).json).toMatchObject({
    success: true,
    snapshot: { matched: 1 },
  });

  box.write({ "src/A.spec.luau": jestSpec(`test("another", function() end)`) });
  await run("-u");
  expect(existsSync(box.path(FOLDER))).toBe(false);
});

test("misuse fails its own test, and says why", async () => {
  const { failureOf } = await runJest(`${PRELUDE}
    test("part", function() expect(new("Part")).toMatchScreenshot() end)
    test("option", function() expect(new("Frame")).toMatchScreenshot({ zoom = 2 }) end)
    test("colour", function() expect(new("Frame")).toMatchScreenshot({ background = "dark" }) end)
    test("huge", function() expect(new("Frame", { Size = px(1e5, 1e5) })).toMatchScreenshot() end)`);
  expect(failureOf("part")).toContain("must be a GuiObject");
  expect(failureOf("option")).toContain("there is no option zoom");
  expect(failureOf("colour")).toContain("cannot be `dark`");
  expect(failureOf("huge")).toContain("100000x100000 pixels is too large");
});

test("an image without a file is compared by its id", async () => {
  const icon = (id: number) => ({
    "src/A.spec.luau": jestSpec(`${PRELUDE} test("icon", function()
      expect(new("ImageLabel", { Image = "rbxassetid://${id}" })).toMatchScreenshot()
    end)`),
  });
  const box = game(icon(1));
  await box.results();
  // Without the chunk that holds the ids, it still matches, and gets that back.
  const name = `${FOLDER}/${readdirSync(box.path(FOLDER))[0]}`;
  const whole = readFileSync(box.path(name));
  const pixels = whole.subarray(0, whole.indexOf("tEXt") - 4);
  box.write({ [name]: Buffer.concat([pixels, whole.subarray(-12)]) });
  expect((await box.results()).json).toMatchObject({ success: true, snapshot: { matched: 1 } });

  box.write(icon(2));
  expect((await box.results()).failureOf("icon")).toMatch(/Stored: .*1\nReceived: .*2/);
});
