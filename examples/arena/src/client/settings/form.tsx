import React, { useState } from "@rbxts/react";
import { Dialog, Row, Stack, Text } from "@studless/ui";
import type { Settings } from "../../shared/profile";
import { FIELD_OF_VIEW } from "../../shared/rules";
import { fonts, palette } from "../palette";
import { Angle, buttonLook, Corner, Outline, Toggle } from "./controls";

/** Edits a copy of the settings, so closing it any other way than by Save changes nothing. */
export function Form(props: { saved: Settings; onSave: (settings: Settings) => void }) {
  const [draft, setDraft] = useState(props.saved);
  const change = (changes: Partial<Settings>) => setDraft((now) => ({ ...now, ...changes }));
  return (
    <Stack
      gap={18}
      padding={24}
      autoSize="y"
      AnchorPoint={new Vector2(0.5, 0.5)}
      Position={new UDim2(0.5, 0, 0.5, 20)}
      Size={UDim2.fromOffset(380, 0)}
      BackgroundColor3={palette.panel}
    >
      <Corner radius={18} />
      <Outline />
      <Text Text="Settings" Font={fonts.bold} TextSize={28} />
      <Angle
        {...FIELD_OF_VIEW}
        label="Field of view"
        value={draft.fieldOfView}
        onChange={(fieldOfView) => change({ fieldOfView })}
      />
      <Toggle
        label="Sparks"
        hint="A burst for each coin collected"
        value={draft.sparks}
        onChange={(sparks) => change({ sparks })}
      />
      <Toggle
        label="Leaderboard"
        hint="The five best of this round"
        value={draft.leaderboard}
        onChange={(leaderboard) => change({ leaderboard })}
      />
      <Row gap={10} justify="end" align="end" Size={new UDim2(1, 0, 0, 44)}>
        <Dialog.Close {...buttonLook(palette.line, palette.text)} Text="Cancel">
          <Corner radius={10} />
        </Dialog.Close>
        <Dialog.Close
          {...buttonLook(palette.gold, palette.ink)}
          Text="Save"
          Event={{ Activated: () => props.onSave(draft) }}
        >
          <Corner radius={10} />
        </Dialog.Close>
      </Row>
    </Stack>
  );
}
