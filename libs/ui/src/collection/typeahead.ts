import type { Collection, Item } from "./collection";

const UserInputService = game.GetService("UserInputService");

/** The seconds of silence after which a letter starts a new search. */
const PAUSE = 1;

const isBetween = (key: Enum.KeyCode, first: Enum.KeyCode, last: Enum.KeyCode) =>
  key.Value >= first.Value && key.Value <= last.Value;

export const CHARACTER_KEYS: readonly Enum.KeyCode[] = Enum.KeyCode.GetEnumItems().filter(
  (key) =>
    isBetween(key, Enum.KeyCode.A, Enum.KeyCode.Z) ||
    isBetween(key, Enum.KeyCode.Zero, Enum.KeyCode.Nine),
);

/** Key codes name places on a QWERTY keyboard; the player's own may have other letters there. */
function characterOf(key: Enum.KeyCode): string {
  if (!isBetween(key, Enum.KeyCode.A, Enum.KeyCode.Z)) return string.char(key.Value);
  const [isKnown, printed] = pcall(() => UserInputService.GetStringForKeyCode(key));
  return (isKnown && printed.size() === 1 ? printed : key.Name).lower();
}

function textOf({ options, object }: Item): string {
  if (options.textValue !== undefined) return options.textValue;
  if (object?.IsA("TextButton") && object.Text !== "") return object.ContentText;
  return object?.FindFirstChildWhichIsA("TextLabel", true)?.ContentText ?? options.value ?? "";
}

/** Finds items by the start of their text, as it is typed. */
export class Typeahead {
  private typed = "";
  private typedAt = -math.huge;

  constructor(private readonly collection: Collection) {}

  isSearching(): boolean {
    return os.clock() - this.typedAt < PAUSE;
  }

  search(key: Enum.KeyCode): Item | undefined {
    const character = characterOf(key);
    this.typed = (this.isSearching() ? this.typed : "") + character;
    this.typedAt = os.clock();

    // One letter, however often it is typed, steps through the items that start with it.
    const cycles = this.typed === character.rep(this.typed.size());
    const prefix = cycles ? character : this.typed;
    const items = this.collection.enabled();
    const { highlighted } = this.collection;
    const start = highlighted ? items.indexOf(highlighted) + (cycles ? 1 : 0) : 0;
    for (const offset of $range(0, items.size() - 1)) {
      const item = items[(start + offset) % items.size()]!;
      if (textOf(item).lower().sub(1, prefix.size()) === prefix) return item;
    }
  }
}
