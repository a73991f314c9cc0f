import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { expect, test } from "vitest";
import { FONT_FAMILIES, FONT_FILES, fontFolder } from "../../src/preview/fonts";
import { packageRoot } from "../../src/support/paths";
import { sandbox } from "../support/sandbox";

const SAMPLE = "HAVE To Wait, 1,250 coins (and Zoë) H";
const ROBLOX_FAMILIES = { sans: "SourceSansPro", grotesque: "BuilderSans", mono: "RobotoMono" };

test("each family comes with its licence", () => {
  const licences = readdirSync(fontFolder).filter((name) => name.includes("LICENSE"));
  expect(licences).toHaveLength(Object.keys(FONT_FAMILIES).length);
  for (const name of licences) {
    expect(readFileSync(join(fontFolder, name), "utf8")).toMatch(/open font license|apache/i);
  }
});

test("each face measures as wide as the renderer draws it", { timeout: 60_000 }, async () => {
  const calls = FONT_FILES.map(({ font, weight, italic }) => {
    const style = `Enum.FontStyle.${italic ? "Italic" : "Normal"}`;
    return `measure(Font.fromName("${ROBLOX_FAMILIES[font]}", Enum.FontWeight:FromValue(${weight}), ${style}))`;
  });
  const project = sandbox({
    "default.project.json": { name: "game", tree: { $className: "DataModel" } },
    "measure.luau": `local function measure(font)
      local params = Instance.new("GetTextBoundsParams")
      params.Font, params.Size = font, 100
      local function width(text)
        params.Text = text
        return game:GetService("TextService"):GetTextBoundsAsync(params).X
      end
      print(width("H${SAMPLE}") - width("H"), width(string.rep("H", 101)) - width("H"))
    end
    ${calls.join("\n")}`,
  });
  const lines = (await project.run("run", "measure.luau")).stdout.trim().split("\n");
  expect(lines).toHaveLength(FONT_FILES.length);

  await initWasm(readFileSync(join(packageRoot, "node_modules/@resvg/resvg-wasm/index_bg.wasm")));
  const fontBuffers = FONT_FILES.map(({ path }) => readFileSync(path));
  for (const [index, { family, weight, italic }] of FONT_FILES.entries()) {
    const face = `font-family="'${family}'" font-weight="${weight}" font-style="${italic ? "italic" : "normal"}"`;
    const ink = (text: string) => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg"><text y="99" font-size="80" ${face}>${text}</text></svg>`;
      return new Resvg(svg, { font: { fontBuffers } }).getBBox().width;
    };
    // Both ends are an H, whose margins then cancel. A row of them is the unit.
    const drawn = (ink(`H${SAMPLE}`) - ink("H")) / (ink("H".repeat(101)) - ink("H"));
    const [sample, row] = lines[index].split(/\s/).map(Number);
    expect(Math.abs(sample - drawn * row), `${family} ${weight} ${italic}`).toBeLessThan(2);
  }
});
