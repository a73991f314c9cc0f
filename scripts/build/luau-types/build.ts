// The Luau types of `@studless/jest` and `@studless/harness`, made from their TypeScript ones.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtTypes } from "../../../src/project/luau-types";
import { packageRoot } from "../../../src/support/paths";
import { whenChanged } from "../freshness";

/** Each module's file, and the export whose type it has. */
const MODULES = {
  jest: ["libs/jest/src/runner/globals.ts", "jestGlobals"],
  harness: ["types/harness.d.ts", "Harness"],
} as const;

const OPTIONS = {
  strict: true,
  noLib: true,
  typeRoots: [join(packageRoot, "node_modules", "@rbxts")],
  types: ["types", "compiler-types"],
};

async function generate(): Promise<void> {
  const { default: ts } = await import("typescript");
  const { LuauPrinter } = await import("./printer");
  const files = Object.values(MODULES).map(([file]) => join(packageRoot, file));
  const program = ts.createProgram(files, {
    ...OPTIONS,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.CommonJS,
  });
  const checker = program.getTypeChecker();
  mkdirSync(builtTypes, { recursive: true });

  for (const [name, [file, exported]] of Object.entries(MODULES)) {
    const source = program.getSourceFile(join(packageRoot, file));
    const module = source && checker.getSymbolAtLocation(source);
    const symbol = module && checker.tryGetMemberInModuleExports(exported, module);
    if (!symbol) throw new Error(`${file} does not export ${exported}`);
    const printer = new LuauPrinter(checker);
    const type = printer.print(
      symbol.valueDeclaration
        ? checker.getTypeOfSymbol(symbol)
        : checker.getDeclaredTypeOfSymbol(symbol),
    );
    // Luau cannot add custom matchers to a type, which is what this second name is for.
    const loose = type.replace("expectExtended: Expect", "expectExtended: any");
    const parts = [
      `--!strict\n-- The types of @studless/${name}, for an editor. Studless rewrites this file.`,
      ...printer.declarations,
      `local load: any = error\nreturn load("@studless/${name} needs \`studless test\`") :: ${loose}\n`,
    ];
    writeFileSync(join(builtTypes, `${name}.luau`), parts.join("\n\n"));
  }
}

export async function buildLuauTypes(): Promise<void> {
  const inputs = ["types", "libs/jest/src", "scripts/build/luau-types"];
  await whenChanged({ name: "luau-types", inputs, output: builtTypes }, generate);
}
