type Face = [family: string, weight?: string, style?: string];

/** The items of `Enum.Font` that are not the regular face of the family of their own name. */
export const FACES: Record<string, Face | undefined> = {
  Antique: ["RomanAntique"],
  Arcade: ["PressStart2P"],
  ArialBold: ["Arial", "Bold"],
  ArimoBold: ["Arimo", "Bold"],
  Bodoni: ["AccanthisADFStd"],
  BuilderSansBold: ["BuilderSans", "Bold"],
  BuilderSansExtraBold: ["BuilderSans", "ExtraBold"],
  BuilderSansMedium: ["BuilderSans", "Medium"],
  Cartoon: ["ComicNeueAngular"],
  Code: ["Inconsolata"],
  Fantasy: ["Balthazar"],
  Garamond: ["Guru"],
  Gotham: ["GothamSSm"],
  GothamBlack: ["GothamSSm", "Heavy"],
  GothamBold: ["GothamSSm", "Bold"],
  GothamMedium: ["GothamSSm", "Medium"],
  Highway: ["HighwayGothic"],
  Legacy: ["LegacyArial"],
  SciFi: ["Zekton"],
  SourceSans: ["SourceSansPro"],
  SourceSansBold: ["SourceSansPro", "Bold"],
  SourceSansItalic: ["SourceSansPro", "Regular", "Italic"],
  SourceSansLight: ["SourceSansPro", "Light"],
  SourceSansSemibold: ["SourceSansPro", "SemiBold"],
};
