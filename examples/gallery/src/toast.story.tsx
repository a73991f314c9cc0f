import React, { useEffect } from "@rbxts/react";
import { Box, createToastRevealRecipe, Row, Stack, Toast, useTheme, useToast } from "@studless/ui";
import { Button, Check, Corner, Cross, Label, Outline, story } from "./kit";

const REVEAL = createToastRevealRecipe();
const FILL = UDim2.fromScale(1, 1);

function Notice({ id, order }: { id: string; order: number }) {
  const { colors } = useTheme().theme;
  return (
    // The list places this box, which leaves the toast in it free to follow a swipe.
    <Box LayoutOrder={order} Size={UDim2.fromOffset(400, 68)}>
      <Toast.Root id={id} transition={REVEAL} BackgroundColor3={colors.surfaceElevated} Size={FILL}>
        <Corner radius="lg" />
        <Outline />
        <Row align="center" gap={12} paddingLeft={16} paddingRight={10} Size={FILL}>
          <Box BackgroundColor3={colors.accent} Size={UDim2.fromOffset(32, 32)}>
            <Corner radius="full" />
            <Check color={colors.accentContrast} />
          </Box>
          <Stack gap={4} justify="center" Size={UDim2.fromScale(0, 1)}>
            <uiflexitem FlexMode="Fill" />
            <Toast.Title asChild>
              <Label kind="heading" />
            </Toast.Title>
            <Toast.Description asChild>
              <Label kind="caption" />
            </Toast.Description>
          </Stack>
          <Toast.Action asChild onAction={() => print("Opening", id)}>
            <Button Text="View" />
          </Toast.Action>
          <Toast.Close Size={UDim2.fromOffset(28, 36)}>
            <Cross />
          </Toast.Close>
        </Row>
      </Toast.Root>
    </Box>
  );
}

function Notices() {
  const { enqueue, toasts, visibleToasts } = useToast();
  useEffect(() => {
    enqueue({ title: "Quest complete", description: "The Lost Lantern: 250 XP" });
    enqueue({ title: "Rare item found", description: "Moonsteel blade is in your bag" });
    enqueue({ title: "Level 12 reached", description: "You have a skill point to spend" });
    enqueue({ title: "Daily reward", description: "50 gold" });
  }, []);

  const waiting = toasts.size() - visibleToasts.size();
  return (
    <Toast.Viewport asChild>
      <Stack align="center" gap={10}>
        {visibleToasts.map(({ id }, index) => (
          <Notice key={id} id={id} order={index} />
        ))}
        <Label
          kind="caption"
          LayoutOrder={toasts.size()}
          Text={`${waiting} more waiting`}
          Visible={waiting > 0}
        />
      </Stack>
    </Toast.Viewport>
  );
}

export = story(() => (
  <Toast.Provider defaultDurationMs={8000}>
    <Notices />
  </Toast.Provider>
));
