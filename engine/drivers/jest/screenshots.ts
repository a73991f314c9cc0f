// `toMatchScreenshot` is drawn and compared by the tool, in `src/testing/snapshots/screenshots.ts`.
import { displayListOf } from "../../side/gui/display/display-list";
import { tamed } from "../../side/gui/display/tamed";
import { fetchData } from "../../host";
import { selectedObject } from "../../side/gui/input/selection";
import { nodeBehind } from "../../side/tree/handle";
import { runDeferred } from "../../kernel/threads";
import { encode } from "../../kernel/events";

export function compareScreenshot(
  spec: Instance,
  subject: Instance,
  key: string,
  options: object,
): object {
  runDeferred();
  const request = {
    key,
    options: tamed(options),
    list: displayListOf(nodeBehind(subject)!, selectedObject()),
  };
  return fetchData(`screenshot/${nodeBehind(spec)!.placeId}/${encode(request)}`);
}
