// `GuiService.SelectedObject`: the object that a gamepad or the keyboard's navigation acts on.
import { watchChanges } from "../../tree/changes";
import { after } from "../../tree/work";
import { setGuiState } from "../state";
import { announceChange, fireEvent, signalOf } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { isA, isDescendantOf, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { scrollIntoView } from "../layout/scrolling";
import { connect, type Connection, disconnect } from "../../../kernel/signal";
import { pack } from "../../../kernel/varargs";
import { isInPlayerGui } from "./screen";
import { isShown, visibilityProperty } from "./selection-rules";

let selected: Node | undefined;
/** The object that last heard `SelectionGained`. It lags while listeners move the selection on. */
let announced: Node | undefined;
/** Likewise for `SelectionChanged`. */
let bubbled: Node | undefined;
/** `bubbled` and its ancestors, which it no longer has once it is destroyed. */
let bubbledThrough: Node[] = [];
let watches: Connection[] = [];

export function selectedObject(): Node | undefined {
  return selected;
}

function ancestryOf(node: Node | undefined): Node[] {
  const line: Node[] = [];
  for (let each = node; each; each = each.parent) line.push(each);
  return line;
}

/** Waits a frame, since scripts often select an object just before they show it. */
function dropIfHidden(): void {
  if (!selected || isShown(selected)) return;
  after(0, () => {
    if (selected && !isShown(selected)) selectObject(undefined);
  });
}

function watchVisibility(): void {
  for (const watch of watches) disconnect(watch);
  watches = ancestryOf(selected).mapFiltered((node) => {
    const property = visibilityProperty(node);
    if (property === undefined) return undefined;
    return connect(signalOf(node, `.${property}`, `${property}Changed`), dropIfHidden);
  });
  dropIfHidden();
}

function bubbleChange(current: Node | undefined): void {
  const previous = bubbled;
  bubbled = current;
  const around = ancestryOf(current);
  const left = bubbledThrough.filter((node) => !around.includes(node));
  bubbledThrough = around;
  for (const node of [...left, ...around]) {
    if (!isA(node, "GuiBase2d")) continue;
    const args = pack(node === current, handleOf(previous), handleOf(current));
    fireEvent(node, "SelectionChanged", args);
  }
}

/** Selects without asking whether the object is selectable. */
export function selectObject(node: Node | undefined): void {
  if (node === selected) return;
  const left = selected;
  selected = node;
  watchVisibility();
  if (left) setGuiState(left, "selection", Enum.GuiState.Idle);
  if (node && selected === node) setGuiState(node, "selection", Enum.GuiState.Hover);
  if (node && selected === node) scrollIntoView(node);
  if (selected !== node) return;
  const previous = announced;
  announced = undefined;
  if (previous) fireEvent(previous, "SelectionLost", pack());
  // A listener that selected something else has announced that itself.
  if (selected !== node || announced) return;
  announced = node;
  if (node) fireEvent(node, "SelectionGained", pack());
  if (selected !== node || bubbled === node) return;
  bubbleChange(node);
  announceChange(getService("GuiService")!, "SelectedObject");
}

watchChanges({
  afterMove: (moved) => {
    if (!selected || (moved !== selected && !isDescendantOf(selected, moved))) return;
    if (!isInPlayerGui(selected)) return selectObject(undefined);
    bubbledThrough = ancestryOf(bubbled);
    watchVisibility();
  },
});
