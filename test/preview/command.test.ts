import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { STUDLESS, VMS } from "../support/sandbox";
import { game } from "../support/specs";
import { BLUE, picture, RED, SMALL, storyOf } from "./support";

const STORY = "src/a.story.luau";
const SQUARE = storyOf(`new("Frame")`);

test.each(VMS)(
  "a story that throws shows its line, and the others are drawn, on %s",
  async (vm) => {
    const box = game({
      [STORY]: 'return function()\n\terror("no gold")\nend',
      "src/b.story.luau": "return 5",
      "src/c.story.luau": "return function(",
      "src/deep/a.story.luau": SQUARE,
    });
    const { code, stderr } = await box.run("preview", "src", "--vm", vm, ...SMALL);
    expect(code).toBe(1);
    expect(stderr).toMatch(/no gold[^]*a\.story\.luau:2/);
    expect(stderr).toContain("b.story is not a story: it returns a number");
    expect(stderr).toContain("c.story.luau:1");
    expect(readdirSync(box.path("previews"))).toEqual(["deep"]);
    expect(picture(box.path("previews/deep/a.png")).at(30, 30)).toBe(RED);
  },
);

test.each([
  [[STORY, "--viewport", "wide"], 2, "such as `1280x720`"],
  [[STORY, "--viewport", "99999x99999"], 2, "--viewport"],
  [[STORY, "--scale", "8"], 2, "--scale"],
  [[STORY, "-o", "a.jpg"], 2, "a `.png` or `.svg` file"],
  [[STORY, "--background", '"/>'], 2, "a colour such as"],
  [[STORY, "--control", "size=1"], 1, "no control `size`"],
  [[STORY, "-o", `${STORY}/a.png`], 1, "cannot be written"],
  [["src/none.story.luau"], 1, "There is no such file"],
  [["src", "-o", "a.png"], 1, "only one of these 2 stories"],
])("refuses %j", async (args, code, words) => {
  const box = game({ [STORY]: SQUARE, "src/b.story.luau": SQUARE });
  const outcome = await box.run("preview", ...args);
  expect(outcome).toMatchObject({ code, stderr: expect.stringContaining(words) });
  expect(existsSync(box.path("previews"))).toBe(false);
});

test("--watch draws again after a change, and outlives a broken story", async () => {
  const box = game({
    [STORY]: storyOf(`new("Frame", { BackgroundColor3 = require(script.Parent.theme.Color) })`),
    "src/theme/Color.luau": "return Color3.new(1, 0, 0)",
  });
  const child = spawn(process.execPath, [STUDLESS, "preview", STORY, "--watch", ...SMALL], {
    cwd: box.root,
    env: { ...process.env, ...box.env },
  });
  const closed = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(async () => void (child.kill(), await closed));
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const until = (check: () => void) => vi.waitFor(check, { timeout: 20_000 });
  const shows = (color: string) =>
    until(() => expect(picture(box.path("previews/a.png")).at(30, 30), stderr).toBe(color));

  await shows(RED);
  box.write({ "src/theme/Color.luau": 'error("no colour")' });
  await until(() => expect(stderr).toContain("no colour"));
  await shows(RED);
  box.write({ "src/theme/Color.luau": "return Color3.new(0, 0, 1)" });
  await shows(BLUE);
});
