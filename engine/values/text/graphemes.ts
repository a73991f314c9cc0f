import { importModule } from "../../host";

const REPLACEMENT = "\u{FFFD}";

/** Segmenting takes quadratic time, so long text goes in pieces of this many bytes. */
const PIECE_BYTES = 2048;

/** Each byte that is not part of a character becomes U+FFFD. */
function repaired(text: string): string {
  const parts: string[] = [];
  let position = 1;
  while (position <= text.size()) {
    const [, broken] = utf8.len(text, position);
    parts.push(text.sub(position, (broken ?? 0) - 1));
    if (broken === undefined) break;
    parts.push(REPLACEMENT);
    position = broken + 1;
  }
  // Luau's decoder may let halves of surrogate pairs through.
  return parts
    .join("")
    .gsub(`${string.char(0xed)}[${string.char(0xa0, 45, 0xbf)}].`, REPLACEMENT)[0];
}

/** Splits any bytes into what a reader takes for characters, as `utf8.graphemes` does. */
export function graphemesOf(bytes: string): string[] {
  if (bytes.find("[^\t\n -~]")[0] === undefined) return bytes === "" ? [] : bytes.split("");
  const { library } = importModule<typeof import("../utf8")>("values/utf8");
  const text = repaired(bytes);
  const graphemes: string[] = [];
  let start = 1;
  while (start <= text.size()) {
    const isLast = start + PIECE_BYTES > text.size();
    const piece = text.sub(start, isLast ? -1 : utf8.offset(text, 0, start + PIECE_BYTES)! - 1);
    const nextGrapheme = library.graphemes(piece);
    for (;;) {
      const [first, last] = nextGrapheme();
      // A piece's last grapheme may go on in the next piece.
      if (first === undefined || (!isLast && first > 1 && last === piece.size())) break;
      graphemes.push(piece.sub(first, last));
      start += last! - first + 1;
    }
  }
  return graphemes;
}
