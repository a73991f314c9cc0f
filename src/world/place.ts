import { dirname } from "node:path";
import type { PlaceRecord } from "../../types/place";
import { DarkluaConfigs, type PathMode } from "../project/darklua";
import { findProperty } from "../project/reflection";
import {
  type CachedInstance,
  type InstanceNode,
  type Variant,
  notableChildren,
  unlisted,
} from "../project/tree";

/** `Enum.SignalBehavior`'s `Deferred`, and `AncestryDeferred`, which we treat alike. */
const DEFERRING_BEHAVIORS: unknown[] = [2, 3];

/** Numbers a project's instances, so that a VM can ask for them one at a time. */
export class Place {
  /** Depth first. Of a large model's instances, only scripts and what holds them are here. */
  readonly nodes: InstanceNode[] = [];
  /** The DataModel is 0. */
  private readonly byId = new Map<number, InstanceNode>();
  /** The nodes whose descendants are in a cache, and take the ids after theirs. */
  private readonly cachedTrees = new Map<InstanceNode, CachedInstance>();
  private readonly cachedIds: number[] = [];
  private idsGiven = 0;
  private readonly ids = new Map<InstanceNode, number>();
  private readonly parents = new Map<InstanceNode, InstanceNode>();
  private readonly childrenByName = new Map<InstanceNode, Map<string, InstanceNode>>();
  /** Whether every script's requires name files, as under Luau's own command line. */
  requiresFiles = false;
  private readonly darklua = new DarkluaConfigs();

  constructor(readonly game: InstanceNode) {
    this.add(game);
  }

  /** Adds a tree that lies outside the DataModel, and returns the id of its root. */
  add(root: InstanceNode): number {
    const id = this.idsGiven++;
    this.nodes.push(root);
    this.byId.set(id, root);
    this.ids.set(root, id);
    const cached = unlisted(root);
    if (cached) {
      this.cachedTrees.set(root, cached);
      this.cachedIds.push(id);
      this.idsGiven += cached.size - 1;
      this.listScripts(root);
      return id;
    }
    for (const child of root.children) {
      this.parents.set(child, root);
      this.add(child);
    }
    return id;
  }

  private listScripts(parent: InstanceNode): void {
    for (const child of notableChildren(parent)) {
      this.nodes.push(child);
      this.listScripts(child);
    }
  }

  /** Nothing for a node that is not in the place. */
  private findId(node: InstanceNode): number | undefined {
    const known = this.ids.get(node);
    if (known !== undefined || !node.cached) return known;
    const top = this.ancestorsOf(node).find((ancestor) => this.ids.has(ancestor));
    const tree = top && this.cachedTrees.get(top);
    return tree && this.idOf(top) + node.cached.index - tree.index;
  }

  idOf(node: InstanceNode): number {
    return this.findId(node) ?? this.add(node);
  }

  find(id: number): InstanceNode | undefined {
    // A cached instance's id follows that of the nearest numbered node.
    const top = this.byId.has(id) ? id : this.cachedIds.findLast((each) => each < id);
    const node = top === undefined ? undefined : this.byId.get(top);
    if (top === id || top === undefined || !node) return node;
    const tree = this.cachedTrees.get(node);
    return tree && id - top < tree.size ? tree.descendant(id - top) : undefined;
  }

  node(id: number): InstanceNode {
    const node = this.find(id);
    if (!node) throw new Error(`The place has no instance ${id}`);
    return node;
  }

  parentOf(node: InstanceNode): InstanceNode | undefined {
    return this.parents.get(node) ?? (this.ids.has(node) ? undefined : node.cached?.parent());
  }

  /** In the order of their ids. */
  tagged(): InstanceNode[] {
    return [...this.byId.values()].flatMap((node) => [
      ...(node.properties.Tags ? [node] : []),
      ...(this.cachedTrees.get(node)?.tagged() ?? []),
    ]);
  }

  /** Innermost first, ending with the root. */
  ancestorsOf(node: InstanceNode): InstanceNode[] {
    const ancestors = [];
    for (let above = this.parentOf(node); above; above = this.parentOf(above))
      ancestors.push(above);
    return ancestors;
  }

  fullNameOf(node: InstanceNode): string {
    const parent = this.parentOf(node);
    return parent && parent !== this.game ? `${this.fullNameOf(parent)}.${node.name}` : node.name;
  }

  /** The Scripts and LocalScripts of the DataModel, so that starting a game needs no walk of it. */
  scripts(): InstanceNode[] {
    return this.nodes.filter(
      (node) =>
        (node.className === "Script" || node.className === "LocalScript") &&
        this.ancestorsOf(node).at(-1) === this.game,
    );
  }

  childNamed(parent: InstanceNode, name: string): InstanceNode | undefined {
    const cached = unlisted(parent);
    if (cached) return cached.childNamed(name);
    let byName = this.childrenByName.get(parent);
    if (!byName) {
      // Reversed, so that the first of two namesakes wins.
      byName = new Map(parent.children.map((child) => [child.name, child] as const).reverse());
      this.childrenByName.set(parent, byName);
    }
    return byName.get(name);
  }

  /** How darklua would read a script's requires, if it builds that script in its `path` mode. */
  pathModeOf({ name, source }: InstanceNode): PathMode | undefined {
    const plain: PathMode | undefined = this.requiresFiles ? { sources: new Map() } : undefined;
    const mode = source && (this.darklua.pathModeIn(dirname(source.file)) ?? plain);
    return mode?.isLuau && !name.startsWith("init.") ? plain : mode;
  }

  get defersSignals(): boolean {
    const workspace = this.game.children.find((child) => child.className === "Workspace");
    return DEFERRING_BEHAVIORS.includes(workspace?.properties.SignalBehavior?.Enum);
  }

  /** The key of a script's Luau. */
  chunkOf(node: InstanceNode): string | undefined {
    if (node.source?.isVerbatim && !node.fault)
      return `file/${this.idOf(node)}/${node.source.file}`;
    return (node.source ?? node.fault) && `script/${this.idOf(node)}`;
  }

  record(node: InstanceNode): PlaceRecord {
    const parent = this.parentOf(node);
    const record: PlaceRecord = {
      id: this.idOf(node),
      parent: parent && this.idOf(parent),
      name: node.name,
      class: node.className,
      children: (unlisted(node)?.childCount() ?? node.children.length) || undefined,
      chunk: this.chunkOf(node),
    };
    if (this.pathModeOf(node)) record.requiresFiles = true;
    for (const [name, value] of Object.entries(node.properties)) {
      if (name === "Attributes") record.attributes = value.Attributes as Record<string, Variant>;
      else if (name === "Tags") record.tags = value.Tags as string[];
      else (record.properties ??= {})[canonicalName(node, name)] = value;
    }
    for (const [name, target] of Object.entries(node.references ?? {})) {
      (record.references ??= {})[name] = this.findId(target);
    }
    return record;
  }
}

function canonicalName(node: InstanceNode, property: string): string {
  return findProperty(node.className, property)?.aliasOf ?? property;
}
