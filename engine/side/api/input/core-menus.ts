// Roblox's own menus and notifications, as GuiService controls them. Nothing is drawn.
import { numberArgument, stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { nodeArgument } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";

const switches = {
  EmotesMenuOpen: false,
  GameplayPausedNotificationEnabled: true,
  InspectMenuEnabled: true,
};

const methods: Behaviour["methods"] = {};
for (const [name] of pairs(switches)) {
  methods[`Get${name}`] = () => switches[name];
  methods[`Set${name}`] = (_, isOn) => {
    switches[name] = typedArgument("boolean", isOn, 1);
  };
}

const notifications = new Set<string>();
let notificationsSent = 0;

function inspectDescription(_: Node, description: unknown, name: unknown): void {
  if (!isA(nodeArgument(description, 1), "HumanoidDescription")) {
    fail("InspectPlayerFromHumanoidDescription needs a HumanoidDescription");
  }
  stringArgument(name, 2);
}

export const behaviours: Record<string, Behaviour> = {
  GuiService: {
    methods: {
      ...methods,
      // No script can tell whether the inspect menu is open.
      InspectPlayerFromHumanoidDescription: inspectDescription,
      InspectPlayerFromUserId: (_, user) => {
        if (!typeIs(user, "User")) numberArgument(user, 1, "int64");
      },
      CloseInspectMenu: () => {},
      SendNotification: (_, info) => {
        typedArgument("table", info, 1);
        const id = tostring(++notificationsSent);
        notifications.add(id);
        return id;
      },
      DismissNotification: (_, id) => notifications.delete(stringArgument(id, 1)),
    },
  },
};
