import { actionNamed, bindAction, boundActions, unbindAction } from "../../gui/input/actions";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import {
  functionArgument,
  numberArgument,
  requireArgument,
  stringArgument,
  typedArgument,
} from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";

/** The keys behind each item of `Enum.PlayerActions`. */
const PLAYER_ACTION_KEYS: Record<string, Enum.KeyCode[]> = {
  CharacterForward: [Enum.KeyCode.W, Enum.KeyCode.Up],
  CharacterBackward: [Enum.KeyCode.S, Enum.KeyCode.Down],
  CharacterLeft: [Enum.KeyCode.A],
  CharacterRight: [Enum.KeyCode.D],
  CharacterJump: [Enum.KeyCode.Space],
};

let actionsBound = 0;

function triggersOf(inputType: unknown): EnumItem[] {
  if (typeIs(inputType, "EnumItem")) {
    const enumName = tostring(inputType.EnumType);
    if (enumName === "KeyCode" || enumName === "UserInputType") return [inputType];
    if (enumName === "PlayerActions") return PLAYER_ACTION_KEYS[inputType.Name];
  }
  fail(
    `ContextActionService: cannot bind to ${tostring(inputType)}; ` +
      "expected a KeyCode, UserInputType or PlayerActions",
  );
}

function bind(
  name: unknown,
  handler: unknown,
  wantsButton: unknown,
  priority: number,
  inputTypes: defined[],
): void {
  const checked = { name: stringArgument(name, 1), handler: functionArgument(handler, 2) };
  requireArgument(wantsButton, 3);
  const triggers = new Set<EnumItem>();
  for (const each of inputTypes) for (const trigger of triggersOf(each)) triggers.add(trigger);
  const info = {
    stackOrder: ++actionsBound,
    priorityLevel: priority,
    createTouchButton: wantsButton !== false,
    inputTypes,
  };
  bindAction({ ...checked, priority, triggers, inProgress: new Set(), info });
}

function bindAtDefault(
  _: Node,
  name: unknown,
  handler: unknown,
  wantsButton: unknown,
  ...inputTypes: unknown[]
): void {
  const priority = Enum.ContextActionPriority.Medium.Value;
  bind(name, handler, wantsButton, priority, inputTypes as defined[]);
}

function infoOf(name: string): object {
  const info = actionNamed(name)?.info;
  return info ? { ...info, inputTypes: table.clone(info.inputTypes as defined[]) } : {};
}

const describing = (key: string) => (_: Node, name: unknown, value: unknown) => {
  const action = actionNamed(stringArgument(name, 1));
  const text = stringArgument(value, 2);
  if (action) action.info[key] = text;
};

export const behaviours: Record<string, Behaviour> = {
  ContextActionService: {
    methods: {
      BindAction: bindAtDefault,
      BindActionToInputTypes: bindAtDefault,
      BindActionAtPriority: (_, name, handler, wantsButton, priority, ...inputTypes) =>
        bind(name, handler, wantsButton, numberArgument(priority, 4), inputTypes as defined[]),
      UnbindAction: (_, name) => unbindAction(stringArgument(name, 1)),
      UnbindAllActions: () => {
        for (const { name } of boundActions()) unbindAction(name);
      },
      GetBoundActionInfo: (_, name) => infoOf(stringArgument(name, 1)),
      GetAllBoundActionInfo: () => new Map(boundActions().map(({ name }) => [name, infoOf(name)])),
      SetTitle: describing("title"),
      SetImage: describing("image"),
      SetDescription: describing("description"),
      // No touch button is made, as on a device without a touch screen.
      GetButton: (_, name) => {
        stringArgument(name, 1);
        return undefined;
      },
      SetPosition: (_, name, position) => {
        stringArgument(name, 1);
        typedArgument("UDim2", position, 2);
      },
    },
  },
};
