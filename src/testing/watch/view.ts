import { type InstanceNode, unlisted } from "../../project/tree";
import type { World } from "../../world/world";
import type { Fingerprints } from "./fingerprints";

/** Finds an instance again in a later load: each step is a name, and which of its namesakes. */
export type Address = [name: string, namesake: number][];

/** Something that a spec learnt from the project. It reruns when the answer changes. */
export interface Question {
  /** Equal for two questions that ask the same. */
  id: string;
  answer(view: View): unknown;
  /** Where the answer may change, beyond the folders that the project maps. */
  folders?: string[];
  /** Whether the run may have seen something else than the answer, such as a file in mid-save. */
  isInDoubt?(view: View): boolean;
  /** Set if the run itself may change the answer. */
  isVolatile?: true;
}

/** One load of a project. It answers each question once. */
export class View {
  private readonly answers = new Map<string, string>();
  private readonly addresses = new Map<InstanceNode, Address | undefined>();

  constructor(
    readonly world: World,
    readonly fingerprints: Fingerprints,
    /** Whether a folder holds only what a run writes. */
    private readonly isOurs: (folder: string) => boolean,
  ) {}

  ask(question: Question): string {
    let answer = this.answers.get(question.id);
    if (answer === undefined || question.isVolatile) {
      answer = JSON.stringify(question.answer(this) ?? null);
      this.answers.set(question.id, answer);
    }
    return answer;
  }

  /** Nothing for an instance outside the DataModel. */
  addressOf(node: InstanceNode): Address | undefined {
    const { place } = this.world;
    if (node === place.game) return [];
    if (!this.addresses.has(node)) {
      const parent = place.parentOf(node);
      const above = parent && this.addressOf(parent);
      const namesake = (): number =>
        parent?.children.filter(({ name }) => name === node.name).indexOf(node) ?? 0;
      this.addresses.set(node, above && [...above, [node.name, namesake()]]);
    }
    return this.addresses.get(node);
  }

  nodeAt(address: Address): InstanceNode | undefined {
    const { place } = this.world;
    return address.reduce<InstanceNode | undefined>((parent, [name, namesake]) => {
      if (namesake === 0) return parent && place.childNamed(parent, name);
      return parent?.children.filter((child) => child.name === name)[namesake];
    }, place.game);
  }

  childrenOf(node: InstanceNode | undefined): InstanceNode[] {
    return node?.children.filter(({ folder }) => !folder || !this.isOurs(folder)) ?? [];
  }

  /** All that a script can see of an instance, short of its source and its children. */
  describe(node: InstanceNode | undefined): unknown {
    if (!node) return null;
    const { name, className, properties, references = {}, source, fault } = node;
    const targets = Object.entries(references).map(([key, target]) => [
      key,
      this.addressOf(target),
    ]);
    const hasChildren = unlisted(node) !== undefined || this.childrenOf(node).length > 0;
    const script = [source?.file, fault?.message, this.world.place.pathModeOf(node) !== undefined];
    return [name, className, properties, targets, script, hasChildren];
  }
}
