// What Roblox's default scripts do on a client with the input that the game leaves to them.
import { importModule } from "../../../host";
import { Stage } from "../../../kernel/frames";
import { inputObservers } from "../../gui/input/cursor";
import type { Node } from "../../tree/node";
import { addFrameWork } from "../../tree/work";
import { followCharacter, needsFrame } from "./following";

importModule("side/api/space/world-layers");

inputObservers.push((input: Node, isProcessed: boolean) =>
  importModule<typeof import("./world-input")>("side/api/space/world-input").hearInput(
    input,
    isProcessed,
  ),
);

addFrameWork({ stage: Stage.Render, isActive: needsFrame, run: followCharacter });
