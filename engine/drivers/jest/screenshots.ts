// `toMatchScreenshot` is drawn and compared by the tool, in `src/testing/snapshots/screenshots.ts`.
import { tamed } from "../../side/gui/display/tamed";
import { fetchData } from "../../host";
import { anyNodeBehind, nodeBehind } from "../../side/tree/handle";
import { runDeferred } from "../../kernel/threads";
import { encode } from "../../kernel/events";

export function compareScreenshot(
  spec: Instance,
  subject: Instance,
  key: string,
  options: object,
): object {
  runDeferred();
  const node = anyNodeBehind(subject)!;
  const request = {
    key,
    options: tamed(options),
    list: node.class.side
      .importModule<typeof import("../../harness/side/screen")>("harness/side/screen")
      .pictureOf(node),
  };
  return fetchData(`screenshot/${nodeBehind(spec)!.placeId!}/${encode(request)}`);
}
