// `toMatchScreenshot` is drawn and compared by the tool, in `src/testing/snapshots/screenshots.ts`.
import { displayListOf } from "../../gui/display-list";
import { tamed } from "../../gui/tamed";
import { fetchData } from "../../host";
import { nodeBehind } from "../../instances/handle";
import { runDeferred } from "../../scheduler/threads";
import { encode } from "../../support/events";

export function compareScreenshot(
  spec: Instance,
  subject: Instance,
  key: string,
  options: object,
): object {
  runDeferred();
  const request = { key, options: tamed(options), list: displayListOf(nodeBehind(subject)!) };
  return fetchData(`screenshot/${nodeBehind(spec)!.placeId}/${encode(request)}`);
}
