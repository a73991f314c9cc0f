import React from "@rbxts/react";
import { click, getByText, press } from "@studless/harness";
import { Select, useSelectItemContext } from "@studless/ui";
import { Check, Chevron, Field, Item, Label, Panel, Popup, Separator, story } from "./kit";

const Row = React.forwardRef<TextButton, React.InstanceProps<TextButton>>((props, ref) => {
  const { highlighted, selected, disabled } = useSelectItemContext();
  return (
    <Item {...props} ref={ref} highlighted={highlighted} muted={disabled} inset>
      {selected && <Check side="left" />}
    </Item>
  );
});

function Region(props: { value: string; text: string; disabled?: boolean }) {
  return (
    <Select.Item asChild value={props.value} disabled={props.disabled}>
      <Row Text={props.text} />
    </Select.Item>
  );
}

function RegionPicker() {
  const [open, setOpen] = React.useState(false);
  return (
    <Panel gap={8}>
      <Label kind="caption" Text="Matchmaking region" />
      <Select.Root defaultValue="eu" open={open} onOpenChange={setOpen}>
        <Select.Trigger asChild>
          <Field active={open}>
            <Select.Value asChild placeholder="Choose a region">
              <Label AnchorPoint={new Vector2(0, 0.5)} Position={UDim2.fromScale(0, 0.5)} />
            </Select.Value>
            <Chevron side="right" direction={open ? "up" : "down"} />
          </Field>
        </Select.Trigger>
        <Select.Portal>
          <Select.Content asChild sideOffset={8}>
            <Popup Size={UDim2.fromScale(1, 0)}>
              <Region value="auto" text="Closest to me" />
              <Select.Separator asChild>
                <Separator />
              </Select.Separator>
              <Region value="apac" text="Asia Pacific" />
              <Region value="eu" text="Europe" />
              <Region value="na" text="North America" />
              <Region value="sa" text="South America (full)" disabled />
            </Popup>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </Panel>
  );
}

function play() {
  click(getByText("Europe"));
  press("Down");
}

export = story(RegionPicker, play, "top");
