import type { Behaviour, PropertyBehaviour } from "../../tree/behaviour";
import { readProperty, writeProperty } from "../../tree/values";
import { fail } from "../../../kernel/errors";

const LONGEST_STRING = 200_000;

const constrainedValue: PropertyBehaviour = {
  initial: () => 0,
  get: (node) => readProperty(node, "Value"),
  set: (node, value: number) => {
    const atMost = math.min(value, readProperty<number>(node, "MaxValue"));
    writeProperty(node, "Value", math.max(atMost, readProperty<number>(node, "MinValue")));
  },
};

const constrained: Behaviour = {
  properties: { Value: constrainedValue, ConstrainedValue: constrainedValue },
};

export const behaviours: Record<string, Behaviour> = {
  DoubleConstrainedValue: constrained,
  IntConstrainedValue: constrained,
  StringValue: {
    properties: {
      Value: {
        set: (node, text: string) => {
          if (text.size() > LONGEST_STRING) fail("String too long");
          writeProperty(node, "Value", text);
        },
      },
    },
  },
};
