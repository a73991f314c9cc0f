import { startingAs } from "../../tree/views";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { numberArgument, stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { measureText, styleOf } from "../../gui/text";

function getTextSize(
  _: Node,
  text: unknown,
  size: unknown,
  font: unknown,
  frame: unknown,
): Vector2 {
  const shown = stringArgument(text, 1);
  const wholeSize = math.floor(numberArgument(size, 2));
  const style = styleOf(Font.fromEnum(enumArgument<Enum.Font>("Font", font, 3)), wholeSize);
  return measureText(shown, false, style, typedArgument("Vector2", frame, 4));
}

function getTextBounds(_: Node, instance: unknown): Vector2 {
  const params = nodeArgument(instance, 1);
  if (!isA(params, "GetTextBoundsParams")) {
    fail(`Unable to cast ${params.class.name} to GetTextBoundsParams`);
  }
  const style = styleOf(readProperty(params, "Font"), readProperty(params, "Size"));
  const frame = new Vector2(readProperty<number>(params, "Width"), 0);
  return measureText(readProperty(params, "Text"), readProperty(params, "RichText"), style, frame);
}

export const behaviours: Record<string, Behaviour> = {
  TextService: {
    methods: {
      GetTextSize: getTextSize,
      GetTextBoundsAsync: getTextBounds,
      // The player keeps the default text size, which adds nothing.
      GetTextSizeOffsetAsync: (_, size, font) => {
        numberArgument(size, 1);
        typedArgument("Font", font, 2);
        return 0;
      },
    },
  },
  GetTextBoundsParams: {
    properties: {
      ...startingAs({ Text: "", Size: 20, Width: 0, RichText: false }),
      Font: { initial: () => Font.fromEnum(Enum.Font.SourceSans) },
    },
  },
};
