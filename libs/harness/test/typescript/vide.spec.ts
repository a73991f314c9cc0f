import { changed, create, mount, show, source } from "@rbxts/vide";
import { cleanup } from "@studless/harness";
import { afterEach } from "@studless/jest";
import { ROW, testForm } from "./fill-in";

function Form() {
  const name = source("");
  const hasRead = source(false);
  const member = source<string>();

  return create("Frame", {
    Size: UDim2.fromScale(1, 1),
    1: create("UIListLayout", { SortOrder: Enum.SortOrder.LayoutOrder, Padding: new UDim(0, 8) }),
    2: create("TextBox", {
      LayoutOrder: 1,
      Size: ROW,
      PlaceholderText: "Name",
      Text: name,
      1: changed("Text", (text: string) => name(text)),
    }),
    3: create("ImageButton", {
      LayoutOrder: 2,
      Size: ROW,
      Activated: () => hasRead(!hasRead()),
      1: create("TextLabel", {
        Size: ROW,
        Text: () => (hasRead() ? "Rules: read" : "Rules: unread"),
      }),
    }),
    4: create("TextButton", {
      LayoutOrder: 3,
      Size: ROW,
      Text: "Join",
      Interactable: () => hasRead() && name() !== "",
      Activated: () => task.delay(1, () => member(name())),
    }),
    5: show(member, () =>
      create("TextLabel", {
        LayoutOrder: 4,
        Size: ROW,
        RichText: true,
        Text: () => `Welcome, <b>${member()}</b>`,
      }),
    ),
  });
}

afterEach(cleanup);
testForm((screen) => mount(Form, screen));
