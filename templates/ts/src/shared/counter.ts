export function mountCounter(parent: Instance): TextButton {
  const button = new Instance("TextButton");
  button.AnchorPoint = new Vector2(0.5, 0.5);
  button.Position = UDim2.fromScale(0.5, 0.5);
  button.Size = UDim2.fromOffset(240, 64);
  button.BackgroundColor3 = Color3.fromRGB(0, 110, 220);
  button.TextColor3 = new Color3(1, 1, 1);
  button.TextSize = 24;
  button.Text = "Clicks: 0";

  let clicks = 0;
  button.Activated.Connect(() => {
    clicks += 1;
    button.Text = `Clicks: ${clicks}`;
  });

  button.Parent = parent;
  return button;
}
