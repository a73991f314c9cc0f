import { stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { decodeJson } from "../../../values/json-decode";
import { encodeJson } from "../../../values/json-encode";
import type { Behaviour } from "../../tree/behaviour";
import { fireEvent } from "../../tree/events";
import type { Node } from "../../tree/node";
import { storeProperty } from "../../tree/values";
import { integerArgument, listArgument } from "../cloud/arguments";

const SLOTS = 8;

/** A table that is kept as JSON, so that it is cloned and replicated as a property is. */
function stored<Value>(property: string, event: string) {
  const read = (node: Node) =>
    decodeJson((node.values?.get(property) as string | undefined) ?? "[]") as Value;
  const write = (node: Node, value: Value) => {
    storeProperty(node, property, encodeJson(value));
    fireEvent(node, event, pack(read(node)));
  };
  return { read, write };
}

const emotes = stored<Map<string, number[]>>("EmotesJson", "EmotesChanged");
const equipped = stored<object[]>("EquippedEmotesJson", "EquippedEmotesChanged");

function setEquipped(node: Node, list: unknown): void {
  const slots = listArgument(list, 1, (item) => item as string | object).map((item, index) =>
    typeIs(item, "string") ? { Slot: index + 1, Name: item } : item,
  );
  if (slots.size() > SLOTS) fail(`At most ${SLOTS} emotes can be equipped`);
  equipped.write(node, slots);
}

export const behaviours: Record<string, Behaviour> = {
  HumanoidDescription: {
    methods: {
      GetEmotes: emotes.read,
      SetEmotes: (node, all) => emotes.write(node, typedArgument("table", all, 1) as never),
      AddEmote: (node, given, id) => {
        const name = stringArgument(given, 1);
        const all = emotes.read(node);
        all.set(name, [...(all.get(name) ?? []), integerArgument(id, 2)]);
        emotes.write(node, all);
      },
      RemoveEmote: (node, name) => {
        const all = emotes.read(node);
        if (all.delete(stringArgument(name, 1))) emotes.write(node, all);
      },
      GetEquippedEmotes: equipped.read,
      SetEquippedEmotes: setEquipped,
    },
  },
};
