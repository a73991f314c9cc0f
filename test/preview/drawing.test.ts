import { parseXml } from "@rgrove/parse-xml";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { game } from "../support/specs";
import { BLACK, BLUE, GREEN, picture, RED, SMALL, storyOf, WHITE } from "./support";

const near = (pattern: string) => expect.stringMatching(new RegExp(`^${pattern}$`));
const image = (more = "") =>
  `new("ImageLabel", { Image = "rbxassetid://7", ResampleMode = "Pixelated", ${more} })`;

/** An object that covers 10 to 50 each way, and colours by "x,y". */
const SCENES: Record<string, [string, Record<string, unknown>]> = {
  background: [`new("Frame")`, { "9,9": BLACK, "10,10": RED, "49,49": RED, "50,50": BLACK }],
  border: [
    `new("Frame", { BorderSizePixel = 3, BorderColor3 = BLUE })`,
    { "6,30": BLACK, "7,7": BLUE, "9,30": BLUE, "10,30": RED },
  ],
  inset: [
    `new("Frame", { BorderSizePixel = 3, BorderColor3 = BLUE, BorderMode = "Inset" })`,
    { "9,30": BLACK, "12,30": BLUE, "13,30": RED },
  ],
  corner: [
    `new("Frame", {}, { new("UICorner", { CornerRadius = UDim.new(1, 0) }) })`,
    { "14,14": BLACK, "17,17": RED, "30,11": RED, "45,45": BLACK },
  ],
  stroke: [
    `new("Frame", { BackgroundTransparency = 1 }, { new("UIStroke", { Thickness = 4, Color = GREEN }) })`,
    { "5,30": BLACK, "6,30": GREEN, "9,30": GREEN, "10,30": BLACK, "6,6": BLACK },
  ],
  gradient: [
    `new("Frame", { BackgroundColor3 = WHITE }, { new("UIGradient", { Color = ColorSequence.new(RED, BLUE), Rotation = 90 }) })`,
    { "30,10": near("f.000."), "12,30": near("7.008."), "30,49": near("0.00f.") },
  ],
  rotation: [`new("Frame", { Rotation = 45 })`, { "11,11": BLACK, "30,4": RED, "55,30": RED }],
  clipping: [
    `new("Frame", { ClipsDescendants = true }, { new("Frame", { Position = px(20, 20), BackgroundColor3 = BLUE }) })`,
    { "29,29": RED, "49,49": BLUE, "50,50": BLACK },
  ],
  transparency: [
    `new("Frame", {}, { new("Frame", { BackgroundColor3 = BLUE, BackgroundTransparency = 0.6 }) })`,
    { "30,30": "990066" },
  ],
  group: [
    `new("CanvasGroup", { GroupTransparency = 0.6 }, { new("Frame", { BackgroundColor3 = BLUE }) })`,
    { "30,30": "000066" },
  ],
  order: [
    `new("Frame", { ZIndex = 2, Size = px(20, 20) }), new("Frame", { BackgroundColor3 = BLUE }, { new("Frame", { ZIndex = 9, Size = px(30, 30), BackgroundColor3 = GREEN }) }), new("Frame", { Visible = false })`,
    { "20,20": RED, "35,35": GREEN, "45,45": BLUE },
  ],
  "scroll-bar": [
    `new("ScrollingFrame", { CanvasSize = px(0, 80), ScrollBarThickness = 6, ScrollBarImageColor3 = WHITE })`,
    { "47,20": WHITE, "43,20": RED, "47,40": RED },
  ],
  "turned-scroll-bar": [
    `new("ScrollingFrame", { Rotation = 90, CanvasSize = px(0, 80), ScrollBarThickness = 6, ScrollBarImageColor3 = WHITE })`,
    { "34,47": WHITE, "47,20": RED },
  ],
  image: [image(), { "15,15": GREEN, "45,45": WHITE }],
  fitted: [image(`ScaleType = "Fit"`), { "15,15": RED, "15,30": GREEN }],
  tiled: [
    image(`ScaleType = "Tile", TileSize = px(20, 20)`),
    { "25,15": WHITE, "35,15": GREEN, "45,45": WHITE },
  ],
  tinted: [
    image("ImageColor3 = BLUE, ImageRectOffset = Vector2.new(1, 0), ImageRectSize = Vector2.one"),
    { "15,15": BLUE },
  ],
  placeholder: [
    `new("ImageLabel", { Image = "rbxassetid://8", BackgroundTransparency = 1 })`,
    { "11,11": "262626", "9,9": BLACK },
  ],
  huge: [
    `new("Frame", { Size = UDim2.fromScale(1e30, math.huge) }, { new("UICorner"), new("UIStroke", { Thickness = 1e30, Color = BLUE }) })`,
    { "30,30": RED, "2,2": BLUE },
  ],
};

const storiesOf = (objects: [string, string][]) =>
  Object.fromEntries(objects.map(([name, object]) => [`src/${name}.story.luau`, storyOf(object)]));

test("draws each feature where it belongs, a folder of stories in one run", async () => {
  const bitmap = new PNG({ width: 2, height: 1 });
  bitmap.data.write(`${GREEN}ff${WHITE}ff`, "hex");
  const box = game({
    ...storiesOf(Object.entries(SCENES).map(([name, [object]]) => [name, object])),
    "studless.images.json": { 7: "art/two.png" },
    "art/two.png": PNG.sync.write(bitmap),
  });
  const { code, stderr } = await box.run("preview", "src", "-o", "out", ...SMALL);
  expect(code, stderr).toBe(0);
  expect(stderr).toContain('Drew placeholders for "rbxassetid://8".');
  for (const [name, [, colors]] of Object.entries(SCENES)) {
    const { at } = picture(box.path(`out/${name}.png`));
    const seen = Object.keys(colors).map((place) => {
      const [x, y] = place.split(",").map(Number);
      return [place, at(x, y)];
    });
    expect.soft(Object.fromEntries(seen), name).toEqual(colors);
  }
});

test("draws text in its colour, place and scale", async () => {
  const label = (more: string) =>
    `new("TextLabel", { Text = "H", TextSize = 20, Font = "SourceSansBold", TextColor3 = BLUE, ${more} })`;
  const box = game(
    storiesOf([
      ["left", label(`TextXAlignment = "Left", TextYAlignment = "Top"`)],
      ["rich", label(`RichText = true, Text = 'H<font color="#00ff00">H</font>'`)],
    ]),
  );
  await box.run(
    "preview",
    "src",
    "--viewport",
    "60x60",
    "--scale",
    "2",
    "--background",
    "transparent",
  );
  const left = picture(box.path("previews/left.png"));
  expect([left.width, left.height, left.alpha(19, 19), left.alpha(20, 20)]).toEqual([
    120, 120, 0, 255,
  ]);
  expect(left.find(BLUE).length).toBeGreaterThan(100);
  expect(left.find(BLUE).filter(({ x, y }) => x > 45 || y > 60)).toEqual([]);
  const rich = picture(box.path("previews/rich.png"));
  const sides = (color: string) => [...new Set(rich.find(color).map(({ x }) => Math.sign(x - 60)))];
  expect([sides(BLUE), sides(GREEN)]).toEqual([[-1], [1]]);
});

test("text stays text in an SVG", async () => {
  const text = `</text><script>"a" & b]]>`;
  const label = `new("TextLabel", { RichText = true, TextSize = 4, Text = '${text}\\1\\255' })`;
  const box = game(storiesOf([["a", label]]));
  await box.run("preview", "src/a.story.luau", "-o", "a.svg");
  const { root } = parseXml(box.read("a.svg"));
  expect(root!.attributes).toMatchObject({ width: "1280", height: "720" });
  expect(root!.text).toContain(text);
  expect(box.read("a.svg")).not.toContain("<script");
});

test("no number spoils the rest of a picture", async () => {
  const objects = (value: string) => `
    new("TextLabel", { Size = UDim2.fromScale(${value}, 1), TextSize = ${value}, TextWrapped = true }),
    new("Frame", { Position = UDim2.fromScale(${value}, ${value}) }),
    new("Frame", { Rotation = ${value}, BackgroundTransparency = ${value} }),
    new("ScrollingFrame", { CanvasSize = UDim2.fromScale(${value}, ${value}) }),
    new("CanvasGroup", { Size = UDim2.fromScale(${value}, ${value}), GroupColor3 = BLUE }, { new("UIGradient"), new("TextLabel") }),
    new("TextLabel", {}, { new("UIScale", { Scale = ${value} }), new("UIStroke"), new("UICorner") }),
    new("TextLabel", { TextTransparency = 0.5 }, { new("UIStroke", { Thickness = ${value} }) }),
    new("TextLabel", { RichText = true, Text = \`<font size="{${value}}"><stroke th="{${value}}">a</stroke></font><b>\` }),
    new("Frame", {}, { new("UIGradient", { Rotation = ${value}, Offset = Vector2.one * ${value} }), new("UIShadow", { BlurRadius = UDim.new(${value}, 0) }) }),
    new("Frame", { BackgroundColor3 = GREEN })`;
  const values = ["0/0", "math.huge", "-math.huge", "1e30", "1e5", "-1"];
  const box = game(storiesOf(values.map((value, index) => [`n${index}`, objects(value)])));
  const { code, stderr } = await box.run("preview", "src", ...SMALL);
  expect(code, stderr).toBe(0);
  const middles = values.map((_, index) => picture(box.path(`previews/n${index}.png`)).at(30, 30));
  expect(middles).toEqual(values.map(() => GREEN));
});
