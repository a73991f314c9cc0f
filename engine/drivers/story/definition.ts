// Reads a story's module, and the storybook that holds it.
import { nodeBehind } from "../../side/tree/handle";
import { fullNameOf, isDescendantOf, type Node } from "../../side/tree/node";
import { requireNode } from "../../side/scripts/require";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";

export type Library = Record<string, Callback | undefined>;

/** What a story or a storybook may say of the UI library. */
export interface Libraries {
  packages?: Record<string, Library | undefined>;
  react?: Library;
  reactRoblox?: Library;
  roact?: Library;
  fusion?: Library;
  vide?: Library;
}

export interface Definition extends Libraries {
  story?: unknown;
  stories?: Record<string, unknown>;
  /** A generic story of UI Labs has this in place of `story`. */
  render?: Callback;
  controls?: Record<string, unknown>;
  props?: object;
  /** For React: `legacy` or `deferred`. */
  renderer?: string;
  /** For Fusion: what its scope inherits. */
  scoped?: defined[];
  /** Ours: runs once the story has settled, to act on it before the picture. */
  play?: Callback;
}

export interface Storybook extends Libraries {
  storyRoots?: unknown[];
  mapStory?: Callback;
  mapDefinition?: (definition: Definition) => Definition;
}

/** What a module returns, or what TypeScript exports from it by default. */
export function exportOf(module: Node): unknown {
  const value = requireNode(module);
  return typeIs(value, "table") ? (rawget(value, "default") ?? value) : value;
}

/** Of several `stories` in one module, this takes the first by name. */
export function definitionFrom(value: unknown, module: Node): Definition {
  const definition: Definition = typeIs(value, "table") ? { ...value } : {};
  if (definition.story === undefined && definition.stories) {
    const keys: string[] = [];
    for (const [key] of pairs(definition.stories)) keys.push(key);
    const first = definition.stories[keys.sort()[0]];
    definition.story = (typeIs(first, "table") ? (first as Definition).story : undefined) ?? first;
  }
  if (definition.story !== undefined || definition.render) return definition;
  fail(
    `${fullNameOf(module)} is not a story: it returns a ${typeOf(value)}\n\n` +
      "hint: Return a function that takes the target, or a table with `story` or `render`",
  );
}

/** The first of the candidates whose `storyRoots` hold the story. */
export function storybookOf(story: Node, candidates: Node[]): Storybook {
  const holds = (root: unknown): boolean => {
    const node = nodeBehind(root);
    return node !== undefined && isDescendantOf(story, node);
  };
  const problems: string[] = [];
  for (const module of candidates) {
    const [isLoaded, value] = pcall(exportOf, module);
    if (!isLoaded)
      problems.push(`The storybook ${fullNameOf(module)} could not be loaded: ${value}`);
    else if (
      typeIs(value, "table") &&
      ((value as Storybook).storyRoots as defined[] | undefined)?.some(holds)
    )
      return value;
  }
  for (const problem of problems) log("warn", problem);
  return {};
}
