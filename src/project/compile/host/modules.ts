import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** The parts of roblox-ts 3 that we wrap. Each exports a function of its file's name. */
const PARTS = {
  build: "./commands/build",
  createProjectData: "../Project/functions/createProjectData",
  createPathTranslator: "../Project/functions/createPathTranslator",
  getChangedSourceFiles: "../Project/functions/getChangedSourceFiles",
  flattenIntoTransformers: "../Project/transformers/createTransformerList",
  transformSourceFile: "../TSTransformer/nodes/transformSourceFile",
  transformStatement: "../TSTransformer/nodes/statements/transformStatement",
  transformExpression: "../TSTransformer/nodes/expressions/transformExpression",
  transformMethodDeclaration: "../TSTransformer/nodes/transformMethodDeclaration",
  transformClassConstructor: "../TSTransformer/nodes/class/transformClassConstructor",
  render: "@roblox-ts/luau-ast/out/LuauRenderer/render",
};

type AnyFunction = (...args: never[]) => unknown;

/** The modules of the project's own compiler. They call each other through their exports. */
export class CompilerModules {
  private readonly require: NodeJS.Require;

  constructor(script: string) {
    this.require = createRequire(script);
  }

  /** Any other roblox-ts runs untouched. */
  get areFamiliar(): boolean {
    try {
      return Object.values(PARTS).every((path) => this.require.resolve(path));
    } catch {
      return false;
    }
  }

  get typescript(): typeof TypeScript {
    return this.require("typescript") as typeof TypeScript;
  }

  /** The names of the kinds of Luau's nodes, by number. */
  get luauKinds(): Record<number, string> {
    const luau = this.require("@roblox-ts/luau-ast") as { default: { SyntaxKind: object } };
    // The enum's own way back gives the names of its ranges, such as `FirstStatement`.
    const kinds = Object.entries(luau.default.SyntaxKind).filter(
      ([name]) => !/^(?:First|Last|\d)/.test(name),
    );
    return Object.fromEntries(kinds.map(([name, number]) => [number as number, name]));
  }

  /** TypeScript's exports cannot be assigned, so this must come before any part is loaded. */
  overrideTypeScript(overrides: Partial<typeof TypeScript>): void {
    const exports = { ...this.typescript, ...overrides };
    Object.assign(this.require.cache[this.require.resolve("typescript")] ?? {}, { exports });
  }

  get<Part extends AnyFunction>(part: keyof typeof PARTS, name: string = part): Part {
    return this.exportsOf(part)[name] as Part;
  }

  wrap<Part extends AnyFunction>(
    part: keyof typeof PARTS,
    wrapper: (stock: Part) => Part,
    name: string = part,
  ): void {
    this.exportsOf(part)[name] = wrapper(this.get<Part>(part, name));
  }

  private exportsOf(part: keyof typeof PARTS): Record<string, unknown> {
    // The parts import each other in circles, which work out only from the usual start.
    this.require(PARTS.build);
    return this.require(PARTS[part]) as Record<string, unknown>;
  }
}
