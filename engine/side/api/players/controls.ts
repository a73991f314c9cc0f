// A player's movement, camera and streaming, as scripts command them.
import { typedArgument } from "../../../kernel/arguments";
import { fail, notEmulated } from "../../../kernel/errors";
import type { Behaviour } from "../../tree/behaviour";
import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { localPlayer, plays } from "../../tree/role";
import { instanceArgument } from "../cloud/arguments";
import { recorded } from "../cloud/recorded";
import { pause } from "../cloud/requests";

function checkFocus(_: Node, part: unknown): void {
  instanceArgument("BasePart", part, 1);
}

export const methods: Behaviour["methods"] = {
  Move: (player, direction, isRelative) => {
    const humanoid = (handleOf(player) as Player).Character?.FindFirstChildOfClass("Humanoid");
    humanoid?.Move(typedArgument("Vector3", direction, 1), isRelative === true);
  },
  GetCameraState: (player) => {
    if (!plays("client")) notEmulated("Player:GetCameraState on a server");
    if (player !== localPlayer()) fail("GetCameraState can only be called on the local player");
    const camera = (handleOf(getService("Workspace")) as Workspace).CurrentCamera!;
    return {
      CFrame: camera.CFrame,
      FieldOfView: camera.FieldOfView,
      ViewportSize: camera.ViewportSize,
    };
  },
  // Nothing streams here: a client has the whole place.
  ...recorded({
    AddReplicationFocus: checkFocus,
    RemoveReplicationFocus: checkFocus,
    RequestStreamAroundAsync: (_, position) => {
      typedArgument("Vector3", position, 1);
      pause(0);
    },
  }),
};
