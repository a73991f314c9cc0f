import { type Table, isInstanceOf, isTable, metafield } from "../../../../shared/equality/shapes";
import { type Color, EXPECTED_COLOR, RECEIVED_COLOR } from "../colors";
import { refuseExpected } from "../misuse";
import { printReceived, stringify } from "../print";
import { type Call, type Matcher, hint, neverOf } from "./call";

const SKETCH_WIDTH = 64;

/** Whether `tostring` says more than an address. */
const hasName = (value: unknown): boolean => tostring(value).find("%l: 0x")[0] === undefined;

/** A class without a name is shown by its first few members. */
function nameOf(prototype: Table): string {
  if (hasName(prototype)) return tostring(prototype);
  let sketch = "{ ";
  let ending: string | undefined;
  for (const [key, value] of pairs(prototype)) {
    if (!hasName(key)) continue;
    if (!hasName(value) && tostring(key).sub(1, 2) === "__") continue;
    const member = `${stringify(key)}${hasName(value) ? `: ${stringify(value)}` : ""}, `;
    if (sketch.size() + member.size() > SKETCH_WIDTH) {
      ending = "... }";
      break;
    }
    sketch += member;
  }
  if (sketch === "{ ") return tostring(prototype);
  return ending === undefined ? `${sketch.sub(1, -3)} }` : sketch + ending;
}

function printClass(label: string, gap: string, prototype: Table, color: Color): string {
  const name = nameOf(prototype);
  return name === "" ? `${label} name is an empty string` : `${label}: ${gap}${color(name)}`;
}

export function printExpectedClass(call: Call, prototype: Table): string {
  return `${printClass("Expected constructor", neverOf(call), prototype, EXPECTED_COLOR)}\n`;
}

export function printReceivedClass(prototype: Table): string {
  return `${printClass("Received constructor", "", prototype, RECEIVED_COLOR)}\n`;
}

/** A class that should not have descended from `ancestor`, and how it does. */
export function printDescendant(prototype: Table, ancestor: Table): string {
  if (tostring(prototype) === "" || tostring(ancestor) === "") return printReceivedClass(prototype);
  const line = printClass("Received constructor", "      ", prototype, RECEIVED_COLOR);
  if (!hasName(prototype) || !hasName(ancestor)) return `${line}\n`;
  const between = metafield(prototype, "__index") === ancestor ? "" : " extends …";
  return `${line}${between} extends ${EXPECTED_COLOR(tostring(ancestor))}\n`;
}

export const toBeInstanceOf: Matcher = (call, received, expected) => {
  if (!isTable(expected)) refuseExpected(hint(call), "value must be a prototype class", expected);
  if (isInstanceOf(received, expected) !== call.isNot) return;
  const head = `${hint(call)}\n\n${printExpectedClass(call, expected)}`;
  const prototype = isTable(received) ? metafield(received, "__index") : undefined;
  if (call.isNot) {
    const isDescendant = isTable(prototype) && prototype !== expected;
    return isDescendant ? head + printDescendant(prototype, expected) : head;
  }
  if (isTable(prototype)) return head + printReceivedClass(prototype);
  return `${head}\nReceived value has no prototype\nReceived value: ${printReceived(received)}`;
};
