// Spells TypeScript's types in Luau. What Luau cannot say, such as a conditional type, is `any`.
import ts from "typescript";

const { TypeFlags } = ts;

const PRIMITIVES: [ts.TypeFlags, string][] = [
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.String | TypeFlags.TemplateLiteral, "string"],
  [TypeFlags.VoidLike, "nil"],
];

const KEYWORD =
  /^(?:and|do|else|end|for|function|if|in|local|nil|not|or|repeat|return|then|until|while)$/;

function fileOf(symbol: ts.Symbol | undefined): string {
  return symbol?.declarations?.[0]?.getSourceFile().fileName ?? "";
}

function isRest({ valueDeclaration }: ts.Symbol): boolean {
  return (valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken !== undefined;
}

/** The name by which luau-lsp knows one of Roblox's own types. */
function robloxName(symbol: ts.Symbol): string {
  const [declaration] = symbol.declarations ?? [];
  const namespaces: string[] = [];
  for (let node = declaration?.parent; node; node = node.parent)
    if (ts.isModuleDeclaration(node)) namespaces.unshift(node.name.text);
  if (namespaces[0] === "Enum") return `Enum.${namespaces[1] ?? symbol.name}`;
  if (!declaration || !ts.isInterfaceDeclaration(declaration) || namespaces.length > 0)
    return "any";
  return symbol.name.endsWith("Constructor")
    ? `typeof(${symbol.name.replace("Constructor", "")})`
    : symbol.name;
}

export class LuauPrinter {
  /** The named types that were met, each with its declaration. */
  private readonly declared = new Map<ts.Symbol, { name: string; text: string }>();
  private readonly generics = new Set<ts.Type>();

  constructor(private readonly checker: ts.TypeChecker) {}

  get declarations(): string[] {
    return Array.from(this.declared.values(), ({ text }) => text);
  }

  print(type: ts.Type, indent = ""): string {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const isInterface = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Interface) !== 0;
    // A class's members are its own business.
    if (symbol && symbol.flags & ts.SymbolFlags.Class) return "any";
    const isAlias = type.aliasSymbol !== undefined && !type.aliasTypeArguments;
    if (symbol && /@rbxts\/types\//.test(fileOf(symbol)) && !type.isUnion())
      return robloxName(symbol);
    if (symbol && (isInterface || isAlias) && !fileOf(symbol).includes("node_modules"))
      return this.named(symbol);
    return this.spell(type, indent);
  }

  private named(symbol: ts.Symbol): string {
    let entry = this.declared.get(symbol);
    if (!entry) {
      const isTaken = [...this.declared.values()].some(({ name }) => name === symbol.name);
      this.declared.set(
        symbol,
        (entry = { name: symbol.name + (isTaken ? this.declared.size : ""), text: "" }),
      );
      const type = this.spell(this.checker.getDeclaredTypeOfSymbol(symbol), "");
      entry.text = `${this.comment(symbol, "")}export type ${entry.name} = ${type}`;
    }
    return entry.name;
  }

  private spell(type: ts.Type, indent: string): string {
    const { checker } = this;
    if (type.isStringLiteral()) return JSON.stringify(type.value);
    if (this.generics.has(type)) return type.symbol.name;
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
    if (primitive) return primitive[1];
    if (type.isUnion()) return this.union(type.types.map((each) => this.print(each, indent)));
    if (type.isIntersection()) {
      const parts = type.types.map((each) => this.print(each, indent));
      return parts.includes("any") ? "any" : `(${parts.join(" & ")})`;
    }
    if (type.flags & TypeFlags.TypeParameter)
      return this.print(type.getDefault() ?? checker.getAnyType(), indent);
    if (!(type.flags & TypeFlags.Object)) return "any";

    const library = fileOf(type.getSymbol()).includes("node_modules") ? type.symbol.name : "";
    const [first = "any", second] = /Array$|Map$/.test(library)
      ? checker.getTypeArguments(type as ts.TypeReference).map((each) => this.print(each, indent))
      : [];
    if (library.endsWith("Array") || checker.isTupleType(type)) return `{ ${first} }`;
    if (library.endsWith("Map")) return `{ [${first}]: ${second} }`;
    if (library && library !== "__type") return "any";
    return this.object(type, indent);
  }

  private union(members: string[]): string {
    const kinds = [...new Set(members)].filter((member) => member !== "nil");
    if (kinds.includes("any")) return "any";
    const text = kinds.length === 1 ? kinds.join("") : `(${kinds.join(" | ")})`;
    return members.includes("nil") && !text.endsWith("?") ? `${text}?` : text;
  }

  /** A callable table is a function and a table at once. */
  private object(type: ts.Type, indent: string): string {
    const { checker } = this;
    const inner = `${indent}\t`;
    const members = type.getProperties().map((member) => {
      const key =
        /^\w+$/.test(member.name) && !KEYWORD.test(member.name)
          ? member.name
          : `[${JSON.stringify(member.name)}]`;
      return `${this.comment(member, inner)}${inner}${key}: ${this.print(checker.getTypeOfSymbol(member), inner)},\n`;
    });
    for (const index of checker.getIndexInfosOfType(type).slice(0, 1))
      members.push(`${inner}[${this.print(index.keyType)}]: ${this.print(index.type, inner)},\n`);
    const [signature, overload] = type.getCallSignatures();
    // The new solver finds no overload for a table that is written in the call.
    const parts = overload
      ? ["((...any) -> ...any)"]
      : signature
        ? [this.signature(signature, indent)]
        : [];
    if (members.length > 0) parts.push(`{\n${members.join("")}${indent}}`);
    return parts.length > 1 ? `(${parts.join(" & ")})` : (parts[0] ?? "any");
  }

  private signature(signature: ts.Signature, indent: string): string {
    const { checker } = this;
    // Luau has no constraints, and infers only a parameter that is plainly returned.
    const generic = signature.typeParameters?.find(
      (each) => each === signature.getReturnType() && !each.getConstraint() && !each.getDefault(),
    );
    if (generic) this.generics.add(generic);
    const parameters = signature.parameters.map((parameter) => {
      const declared = checker.getTypeOfSymbol(parameter);
      // Luau's new solver refuses a named function that takes fewer arguments than it is given.
      const [callback] = declared.getNonNullableType().getCallSignatures();
      const mayTakeFewer = callback?.parameters.some((each, index) => index > 0 || isRest(each));
      const type = mayTakeFewer ? "any" : this.print(declared, indent);
      if (isRest(parameter)) return `...${/^\{ ([^[].*) }$/s.exec(type)?.[1] ?? "any"}`;
      return KEYWORD.test(parameter.name) ? type : `${parameter.name}: ${type}`;
    });
    return `(${generic ? `<${generic.symbol.name}>` : ""}(${parameters.join(", ")}) -> ${this.results(signature.getReturnType(), indent)})`;
  }

  private results(type: ts.Type, indent: string): string {
    const [tuple] = type.aliasSymbol?.name.endsWith("Tuple") ? (type.aliasTypeArguments ?? []) : [];
    if (tuple) {
      const values = this.checker.getTypeArguments(tuple as ts.TypeReference);
      return `(${values.map((value) => this.print(value, indent)).join(", ")})`;
    }
    const text = this.print(type, indent);
    return text === "nil" ? "()" : text === "any" ? "...any" : text;
  }

  private comment(symbol: ts.Symbol, indent: string): string {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
    return (
      text &&
      text
        .split("\n")
        .map((line) => `${indent}--- ${line}\n`)
        .join("")
    );
  }
}
