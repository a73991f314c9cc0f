import { readFileSync } from "node:fs";
import { PNG } from "pngjs";

/** One line of Luau: `new(class, properties, children)` makes red, borderless squares of 40 pixels. */
export const PRELUDE = `
  local px, RED, GREEN, BLUE, WHITE = UDim2.fromOffset, Color3.new(1, 0, 0), Color3.new(0, 1, 0), Color3.new(0, 0, 1), Color3.new(1, 1, 1)
  local function new(class, properties, children)
    local object = Instance.new(class)
    if object:IsA("GuiObject") then object.Size, object.BackgroundColor3, object.BorderSizePixel = px(40, 40), RED, 0 end
    for name, value in properties or {} do object[name] = value end
    for _, child in children or {} do child.Parent = object end
    return object
  end
`.replace(/\s+/g, " ");

/** A Hoarcekat story that shows this object at (10, 10). */
export const storyOf = (object: string) =>
  `${PRELUDE}\nreturn function(target) new("Frame", { Position = px(10, 10), BackgroundTransparency = 1, Parent = target }, { ${object} }) end`;

export const SMALL = ["--viewport", "60x60", "--background", "black"];

export const [RED, GREEN, BLUE, WHITE, BLACK] = ["ff0000", "00ff00", "0000ff", "ffffff", "000000"];

export function picture(file: string) {
  const { width, height, data } = PNG.sync.read(readFileSync(file));
  const offset = (x: number, y: number) => (y * width + x) * 4;
  const at = (x: number, y: number) => data.toString("hex", offset(x, y), offset(x, y) + 3);
  /** Where the pixels of a colour are. */
  const find = (color: string) =>
    Array.from({ length: width * height }, (_, index) => ({
      x: index % width,
      y: Math.floor(index / width),
    })).filter(({ x, y }) => at(x, y) === color);
  return { width, height, at, find, alpha: (x: number, y: number) => data[offset(x, y) + 3] };
}
