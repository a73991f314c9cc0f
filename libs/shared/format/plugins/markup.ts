import { sortedKeys } from "../collections";
import { ELLIPSIS, isTooDeep, takeRoom } from "../limits";
import { fieldOf } from "../type-of";
import type { NewPlugin } from "../types";

export interface Markup {
  tag: string;
  props: object;
  children: ReadonlyArray<defined>;
}

const ENTITIES = { "<": "&lt;", ">": "&gt;" };

/** Prints as JSX whatever `describe` can turn into a tag, props and children. */
export function markupSerializer<T>(describe: (value: T) => Markup): NewPlugin<T>["serialize"] {
  return (value, config, indentation, outerDepth, refs, printer) => {
    const { tag, props, children } = describe(value);
    const depth = outerDepth + 1;
    if (
      isTooDeep(config, depth) ||
      !takeRoom(config, 2 * (indentation.size() + tag.size() + 4), depth)
    ) {
      return `<${tag} ${ELLIPSIS} />`;
    }
    const { spacingInner, spacingOuter } = config;
    const inner = indentation + config.indent;
    const innermost = inner + config.indent;

    const printProp = (key: defined): string => {
      const prop = rawget(props, key);
      let text = printer(prop, config, innermost, depth, refs);
      if (!typeIs(prop, "string")) {
        const isTall = text.find("\n", 1, true)[0] !== undefined;
        text = isTall ? `{${spacingOuter}${innermost}${text}${spacingOuter}${inner}}` : `{${text}}`;
      }
      // React.Event.Activated and its like are tables.
      const name = typeIs(key, "table")
        ? (fieldOf(key, "name") ?? printer(key, config, innermost, depth, refs))
        : key;
      return `${spacingInner}${inner}${name}=${text}`;
    };
    const printChild = (child: defined): string => {
      const text = typeIs(child, "string")
        ? child.gsub("[<>]", ENTITIES)[0]
        : printer(child, config, inner, depth, refs);
      return spacingOuter + inner + text;
    };

    const attributes = sortedKeys(props).map(printProp).join("");
    const newLine = spacingOuter + indentation;
    const opening = attributes === "" ? `<${tag}` : `<${tag}${attributes}${newLine}`;
    if (children.size() > 0)
      return `${opening}>${children.map(printChild).join("")}${newLine}</${tag}>`;
    return opening + (attributes === "" || config.min ? " />" : "/>");
  };
}
