// An ESLint rule that holds every kind of import to the layers of `layers.mjs`.
import { posix, relative, sep } from "node:path";
import { layerOf, root } from "./layers.mjs";

const isWithin = (path, folders) =>
  folders.some((folder) => path === folder || path.startsWith(`${folder}/`));

/** A string's text, or a template's up to its first gap. */
function textOf(node) {
  const text = node?.type === "TemplateLiteral" ? node.quasis[0].value.cooked : node?.value;
  return typeof text === "string" && text !== "" ? text : undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const oneWayImports = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      forbidden:
        "{{layer}} may not import {{target}}. It may import {{allowed}}. " +
        "Move the code down, or change scripts/lint/layers.mjs",
    },
  },
  create(context) {
    const file = relative(root, context.filename).replaceAll(sep, "/");
    const layer = layerOf(file);
    if (!layer) return {};

    function report(node, target) {
      const data = {
        layer: layer.name,
        target,
        allowed: [...layer.paths, ...(layer.packages ?? [])].join(", "),
      };
      context.report({ node, messageId: "forbidden", data });
    }

    function checkPath(node, path) {
      if (!isWithin(path, layer.paths)) report(node, path);
    }

    function check(node) {
      const text = textOf(node);
      if (text === undefined) return;
      if (text.startsWith(".")) checkPath(node, posix.join(posix.dirname(file), text));
      else if (layer.packages && !isWithin(text, layer.packages)) report(node, text);
    }

    return {
      "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType":
        (node) => check(node.source),
      TSExternalModuleReference: (node) => check(node.expression),
      "CallExpression[callee.name='require']": (node) => check(node.arguments[0]),
      // The engine's dynamic import, which takes a path from the engine's root.
      "CallExpression[callee.name='importModule']"({ arguments: [name] }) {
        const text = textOf(name);
        if (text !== undefined) checkPath(name, posix.join("engine", text));
      },
    };
  },
};
