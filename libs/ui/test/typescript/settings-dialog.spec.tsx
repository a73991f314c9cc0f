// A whole screen, as a game writes it: a form in a dialog, with a list that opens above both.
import React, { useState } from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { cleanup, clear, click, getByPlaceholder, getByText, mount } from "@studless/harness";
import { navigateTo, playerGui, press, queryByText, typeInto } from "@studless/harness";
import { afterEach, beforeEach, expect, test } from "@studless/jest";
import { Dialog, PortalProvider, Select, Stack, SystemProvider, TextField } from "@studless/ui";

const GuiService = game.GetService("GuiService");
const ROW = UDim2.fromOffset(280, 36);
const REGIONS = ["Frankfurt", "Singapore", "Virginia"];
const TOO_SHORT = "Use three letters or more";

function Profile() {
  const [name, setName] = useState("Builder");
  const isShort = name.size() < 3;
  return (
    <Stack gap={8} padding={20}>
      <TextField.Root value={name} onValueChange={setName} invalid={isShort}>
        <TextField.Input LayoutOrder={1} Size={ROW} PlaceholderText="Name" />
        {isShort && <TextField.Message LayoutOrder={2} Size={ROW} Text={TOO_SHORT} />}
      </TextField.Root>
      <Select.Root>
        <Select.Trigger LayoutOrder={3} Size={ROW}>
          <Select.Value Size={ROW} placeholder="Nearest region" />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content>
            {REGIONS.map((region) => (
              <Select.Item key={region} value={region} Size={ROW} Text={region} />
            ))}
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <Dialog.Close LayoutOrder={4} Size={ROW} Text="Done" />
    </Stack>
  );
}

function Settings() {
  return (
    <SystemProvider>
      <PortalProvider container={playerGui()}>
        <Dialog.Root>
          <Dialog.Trigger Size={ROW} Text="Settings" />
          <Dialog.Portal>
            <Dialog.Content>
              <Dialog.Overlay />
              <frame Position={UDim2.fromOffset(200, 100)} Size={UDim2.fromOffset(320, 240)}>
                <Profile />
              </frame>
            </Dialog.Content>
          </Dialog.Portal>
        </Dialog.Root>
      </PortalProvider>
    </SystemProvider>
  );
}

function typeShortName() {
  expect(queryByText(TOO_SHORT)).toBeUndefined();
  clear(getByPlaceholder("Name"));
  typeInto(getByPlaceholder("Name"), "Bo");
  expect(queryByText(TOO_SHORT)).toBeDefined();
}

const shownRegions = () => REGIONS.filter((region) => queryByText(region) !== undefined);

function expectClosed(selected: GuiObject | undefined) {
  expect(queryByText("Done")).toBeUndefined();
  expect(GuiService.SelectedObject).toBe(selected);
  expect(game.GetService("UserInputService").GetFocusedTextBox()).toBeUndefined();
}

beforeEach(() => {
  mount((screen) => {
    const root = createRoot(screen);
    root.render(<Settings />);
    return () => root.unmount();
  });
});
afterEach(cleanup);

function changeSettingsByMouse() {
  click(getByText("Settings"));
  typeShortName();

  click(getByText("Nearest region"));
  expect(shownRegions()).toEqual(REGIONS);
  click(getByText("Virginia"));
  expect(shownRegions()).toEqual(["Virginia"]);

  click(getByText("Done"));
}

test("by mouse, nothing is left selected", () => {
  changeSettingsByMouse();
  expectClosed(undefined);
});

test("by mouse, an earlier selection comes back", () => {
  navigateTo(getByText("Settings"));
  changeSettingsByMouse();
  expectClosed(getByText("Settings"));
});

test("by gamepad, B goes back one step at a time, to the trigger", () => {
  navigateTo(getByText("Settings"));
  press("ButtonA");
  expect(GuiService.SelectedObject).toBe(getByPlaceholder("Name"));
  press("ButtonA");
  expect(getByPlaceholder("Name").IsFocused()).toBe(true);
  typeShortName();
  press("ButtonB");

  press("DPadDown");
  const trigger = getByText("Nearest region").Parent;
  expect(GuiService.SelectedObject).toBe(trigger);
  press("ButtonA");
  expect(shownRegions()).toEqual(REGIONS);
  navigateTo(getByText("Virginia"));
  press("ButtonA");
  expect(shownRegions()).toEqual(["Virginia"]);
  expect(GuiService.SelectedObject).toBe(trigger);

  press("ButtonA");
  press("ButtonB");
  expect(shownRegions()).toEqual(["Virginia"]);
  press("ButtonB");
  expectClosed(getByText("Settings"));
});
