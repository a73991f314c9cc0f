import { advance, drag, getByClass, press, queryByText, type Harness } from "@studless/harness";

export const box: TextBox = getByClass("TextBox");
export const world: Pick<Harness, "advance"> = { advance };

// @ts-expect-error -- there may be no match
export const label: GuiObject = queryByText("Play");
// @ts-expect-error -- the key is named Return
press("Enter");
// @ts-expect-error -- a drag needs an end
drag(box, { touch: true });
