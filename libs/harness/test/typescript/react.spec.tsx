import React, { useEffect, useState } from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { cleanup } from "@studless/harness";
import { afterEach } from "@studless/jest";
import { ROW, testForm } from "./fill-in";

function Form() {
  const [name, setName] = useState("");
  const [hasRead, setHasRead] = useState(false);
  const [canJoin, setCanJoin] = useState(false);
  const [member, setMember] = useState<string>();
  // Through an effect, so that an action must wait for a second render.
  useEffect(() => setCanJoin(hasRead && name !== ""), [hasRead, name]);

  return (
    <frame Size={UDim2.fromScale(1, 1)}>
      <uilistlayout SortOrder="LayoutOrder" Padding={new UDim(0, 8)} />
      <textbox
        LayoutOrder={1}
        Size={ROW}
        PlaceholderText="Name"
        Text={name}
        Change={{ Text: (box) => setName(box.Text) }}
      />
      <imagebutton LayoutOrder={2} Size={ROW} Event={{ Activated: () => setHasRead(!hasRead) }}>
        <textlabel Size={ROW} Text={hasRead ? "Rules: read" : "Rules: unread"} />
      </imagebutton>
      <textbutton
        LayoutOrder={3}
        Size={ROW}
        Text="Join"
        Interactable={canJoin}
        Event={{ Activated: () => task.delay(1, () => setMember(name)) }}
      />
      {member !== undefined && (
        <textlabel LayoutOrder={4} Size={ROW} RichText Text={`Welcome, <b>${member}</b>`} />
      )}
    </frame>
  );
}

afterEach(cleanup);
testForm((screen) => {
  const root = createRoot(screen);
  root.render(<Form />);
  return () => root.unmount();
});
