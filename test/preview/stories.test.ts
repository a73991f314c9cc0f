import { expect, test } from "vitest";
import { samplesOf } from "../support/samples";
import { sandbox } from "../support/sandbox";
import { game } from "../support/specs";
import { typeScriptGame } from "../support/typescript-game";
import { BLUE, GREEN, picture, PRELUDE, RED, SMALL } from "./support";

test("a table story gets its controls' defaults, or the values of --control", async () => {
  const story = (control: string) => `${PRELUDE}
    return { controls = { color = ${control} }, story = function(props)
      return new("Frame", { BackgroundColor3 = props.controls.color })
    end }`;
  const box = game({
    "src/plain.story.luau": story("BLUE"),
    "src/labs.story.luau": story(`{ EntryType = "Control", ControlValue = BLUE }`),
    "src/flipbook.story.luau": story(`{ type = "Color", default = BLUE }`),
  });
  const colors = async (...flags: string[]) => {
    await box.run("preview", "src", ...SMALL, ...flags);
    return ["plain", "labs", "flipbook"].map((name) =>
      picture(box.path(`previews/${name}.png`)).at(5, 5),
    );
  };
  expect(await colors()).toEqual([BLUE, BLUE, BLUE]);
  expect(await colors("--control", "color=#00ff00")).toEqual([GREEN, GREEN, GREEN]);
});

test("the manual's story is drawn as its `play` leaves it", async () => {
  const [{ code }] = samplesOf("docs/preview.md", "luau");
  const box = game({ "src/a.story.luau": code });
  const { stderr } = await box.run("preview", "src", "-o", "a.svg");
  expect(box.read("a.svg"), stderr).toContain(">Sold</text>");
});

test("a button shows that the mouse is on it", async () => {
  const box = game({
    "src/a.story.luau": `${PRELUDE} return {
      story = function() return new("ImageButton", { Position = px(0, 60), HoverImage = "rbxassetid://2" }) end,
      play = function(props) require("@studless/harness").hover(props.target.ImageButton) end,
    }`,
  });
  const { stderr } = await box.run("preview", "src", "--viewport", "40x100");
  expect(stderr).toContain('placeholders for "rbxassetid://2"');
  // Darkened, under the placeholder's wash.
  expect(picture(box.path("previews/a.png")).at(1, 61)).toMatch(/^b.2626$/);
});

test("draws React and Vide stories, given by their TypeScript files", async () => {
  const react = 'import React from "@rbxts/react";';
  const roblox = 'import ReactRoblox from "@rbxts/react-roblox";';
  const box = await typeScriptGame({}, []);
  box.write({
    "src/labs.story.tsx": `${react} ${roblox}
      export = { react: React, reactRoblox: ReactRoblox, controls: { red: 1 },
        story: (props: { controls: { red: number } }) => {
          const [red, setRed] = React.useState(0);
          React.useEffect(() => setRed(props.controls.red), []);
          return <frame Size={UDim2.fromScale(1, 1)} BackgroundColor3={new Color3(red, 0, 0)} />;
        } };`,
    "src/book/kit.storybook.ts": `${react} ${roblox}
      export = { storyRoots: [script.Parent], packages: { React, ReactRoblox } };`,
    "src/book/element.story.tsx": `${react}
      export default { story: <frame Size={UDim2.fromScale(1, 1)} BackgroundColor3={new Color3(0, 1, 0)} /> };`,
    "src/vide.story.ts": `import Vide from "@rbxts/vide";
      export = { vide: Vide, controls: { blue: 1 }, story: (props: { controls: { blue: () => number } }) =>
        Vide.create("Frame")({ Size: UDim2.fromScale(1, 1), BackgroundColor3: () => new Color3(0, 0, props.controls.blue()) }) };`,
    "src/broken.story.tsx": `${react} ${roblox}\n\nexport = { react: React, reactRoblox: ReactRoblox, story: () => {\n\terror("no gold");\n} };`,
  });
  const stories = ["labs.story.tsx", "book", "vide.story.ts", "broken.story.tsx"];
  const { code, stderr } = await box.run(
    "preview",
    ...stories.map((name) => `src/${name}`),
    ...SMALL,
  );
  expect(stderr).toMatch(/broken\.story\.tsx failed[^]*no gold[^]*> +\d+\| +error\("no gold"\)/);
  expect(code).toBe(1);
  const colorOf = (name: string) => picture(box.path(`previews/${name}.png`)).at(30, 30);
  expect(["labs", "book/element", "vide"].map(colorOf)).toEqual([RED, GREEN, BLUE]);
});

test("a story may use a module that only a client can load", async () => {
  const box = sandbox({
    "src/Client.luau": `assert(not game:GetService("RunService"):IsServer(), "Only for clients")
      return game.Players.LocalPlayer.Name`,
    "src/a.story.luau": `return function(target)
      print("mounting")
      Instance.new("TextLabel", target).Text = require("./Client")
    end`,
  });
  const { code, stdout, stderr } = await box.run("preview", "src");
  expect((stdout + stderr).match(/mounting|Only for/g)).toEqual(["mounting"]);
  expect(code).toBe(0);
});
