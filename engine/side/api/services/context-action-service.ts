import { actionNamed, bindAction, boundActions, unbindAction } from "../../gui/input/actions";
import { isEnabled } from "../../gui/input/devices";
import { importModule } from "../../../host";
import { enumArgument } from "../../../values/enum-argument";
import { signalOf } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { findService } from "../../tree/place";
import { getProperty, setProperty } from "../../tree/views";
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

const tools = () =>
  importModule<typeof import("../input/local-tools")>("side/api/input/local-tools");
const buttons = () =>
  importModule<typeof import("../input/touch-buttons")>("side/api/input/touch-buttons");

const scriptActions = () => boundActions().filter(({ isHidden }) => !isHidden);

/** It asks as a script would, so that a test may stub `TouchEnabled`. */
function refreshButtons(): void {
  const service = findService("UserInputService");
  const hasTouch = service ? getProperty<boolean>(service, "TouchEnabled") : isEnabled("Touch");
  if (hasTouch) buttons().showButtons(boundActions());
}

function buttonNamed(name: unknown): Node | undefined {
  const action = actionNamed(stringArgument(name, 1));
  refreshButtons();
  return action && buttons().buttonOf(action);
}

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
  refreshButtons();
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
  refreshButtons();
};

export const behaviours: Record<string, Behaviour> = {
  ContextActionService: {
    created: (service) => {
      for (const event of ["LocalToolEquipped", "LocalToolUnequipped"]) {
        signalOf(service, event).onConnect = () => {
          if (!service.state) tools().followTools(service);
          service.state = true;
        };
      }
    },
    methods: {
      BindAction: bindAtDefault,
      BindActionToInputTypes: bindAtDefault,
      BindActionAtPriority: (_, name, handler, wantsButton, priority, ...inputTypes) =>
        bind(name, handler, wantsButton, numberArgument(priority, 4), inputTypes as defined[]),
      UnbindAction: (_, name) => {
        unbindAction(stringArgument(name, 1));
        refreshButtons();
      },
      UnbindAllActions: () => {
        for (const { name } of scriptActions()) unbindAction(name);
        refreshButtons();
      },
      GetBoundActionInfo: (_, name) => infoOf(stringArgument(name, 1)),
      GetAllBoundActionInfo: () => new Map(scriptActions().map(({ name }) => [name, infoOf(name)])),
      SetTitle: describing("title"),
      SetImage: describing("image"),
      SetDescription: describing("description"),
      GetButton: (_, name) => handleOf(buttonNamed(name)),
      SetPosition: (_, name, value) => {
        const position = typedArgument("UDim2", value, 2);
        const button = buttonNamed(name);
        if (button) setProperty(button, "Position", position);
      },
      BindActivate: (_, device, ...keys) => {
        enumArgument("UserInputType", device, 1);
        for (const key of keys) tools().bindActivation(enumArgument("KeyCode", key, 2));
      },
      UnbindActivate: (_, _device, key = "Unknown") =>
        tools().unbindActivation(enumArgument("KeyCode", key, 2)),
      GetCurrentLocalToolIcon: () => {
        const tool = tools().heldTool();
        return tool && getProperty(tool, "TextureId");
      },
    },
  },
};
