/** The colours and fonts that the HUD and the dialog share. */
export const palette = {
  ink: Color3.fromHex("#0d1026"),
  panel: Color3.fromHex("#181c3a"),
  line: Color3.fromHex("#363d6e"),
  text: Color3.fromHex("#f5f6ff"),
  muted: Color3.fromHex("#a5acd9"),
  gold: Color3.fromHex("#ffc83d"),
  amber: Color3.fromHex("#e08a12"),
  green: Color3.fromHex("#4ade9b"),
  red: Color3.fromHex("#ff7a85"),
};

export const fonts = { body: Enum.Font.BuilderSansMedium, bold: Enum.Font.BuilderSansBold };
