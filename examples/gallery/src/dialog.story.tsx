import React from "@rbxts/react";
import { click, getByText } from "@studless/harness";
import { Dialog, Row, useTheme } from "@studless/ui";
import { Button, Label, Panel, story } from "./kit";

function SellItem() {
  const { theme } = useTheme();
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button Text="Sell Frostbrand" />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content>
          <Dialog.Overlay BackgroundColor3={theme.colors.overlay} BackgroundTransparency={0.5} />
          <Panel
            title="Sell Frostbrand?"
            width={340}
            AnchorPoint={new Vector2(0.5, 0.5)}
            Position={UDim2.fromScale(0.5, 0.5)}
          >
            <Label wrap Text="The merchant offers 1,250 gold. Its two enchantments will be lost." />
            <Row gap={8} justify="end" align="end" Size={new UDim2(1, 0, 0, 44)}>
              <Dialog.Close asChild>
                <Button Text="Keep it" />
              </Dialog.Close>
              <Dialog.Close asChild>
                <Button intent="primary" Text="Sell for 1,250" />
              </Dialog.Close>
            </Row>
          </Panel>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export = story(SellItem, () => click(getByText("Sell Frostbrand")));
