import ts from "typescript";
import type { ClassFacts } from "../../src/project/reflection";
import type { ClassSignatures, Signature } from "../../types/reflection";
import type { Database, DatabaseProperty } from "./database";
import { type DeclaredClass, type DeclaredMember, robloxName } from "./declarations";

const flag = (isSet: boolean | undefined): true | undefined => isSet || undefined;

function commentOf(node: ts.Node | undefined): string {
  return node?.getFullText().slice(0, node.getLeadingTriviaWidth()) ?? "";
}

/** A plain name, such as `Vector3` or `Enum.Axis`, or else `Array`, `Function`, `Tuple` or `Variant`. */
function typeName(type: ts.TypeNode | undefined): string {
  const spelt = (type?.getText() ?? "unknown")
    .replace(/ \| undefined$/, "")
    .replace(/^CastsToEnum<(.*)>$/, "$1");
  if (/^LuaTuple</.test(spelt)) return "Tuple";
  if (/^Callback$|=>/.test(spelt)) return "Function";
  if (/^(Readonly)?Array<|\[\]$/.test(spelt)) return "Array";
  if (/^(object$|Map<|Record<)/.test(spelt)) return "Dictionary";
  return /^[\w.]{2,}$/.test(spelt) && !/^(unknown|defined|any)$/.test(spelt)
    ? robloxName(spelt)
    : "Variant";
}

function functionOf({ kind, element }: DeclaredMember): ts.SignatureDeclarationBase | undefined {
  if (ts.isMethodSignature(element)) return element;
  const type = ts.isPropertySignature(element) ? element.type : undefined;
  const listener =
    kind === "event" && type && ts.isTypeReferenceNode(type) && type.typeArguments?.[0];
  return listener && ts.isFunctionTypeNode(listener) ? listener : undefined;
}

function signatureOf(member: DeclaredMember | undefined, stored?: DatabaseProperty): Signature {
  const comment = commentOf(member?.element);
  const declaration = member && functionOf(member);
  const safety = /ThreadSafety\*\*: (\w+)/.exec(comment)?.[1];
  const kind = stored?.Kind;
  return {
    parameters: declaration?.parameters
      .filter(({ name }) => name.getText() !== "this")
      .map(({ name, type, dotDotDotToken }) => [
        name.getText(),
        dotDotDotToken ? "Tuple" : typeName(type),
      ]),
    returns: member?.kind === "method" ? typeName(declaration?.type) : undefined,
    yields: flag(/Tags\*\*:.*\bYields\b/.test(comment)),
    deprecated: flag(comment.includes("@deprecated") || stored?.Tags.includes("Deprecated")),
    serialized: flag(
      kind && "Canonical" in kind && kind.Canonical.Serialization !== "DoesNotSerialize",
    ),
    parallel: safety === "Safe" ? "all" : safety === "ReadSafe" ? "read" : undefined,
  };
}

export function classSignatures(
  { name, properties = {}, methods = [], events = [] }: ClassFacts,
  database: Database,
  declared: DeclaredClass | undefined,
): ClassSignatures {
  const stored = database.Classes[name];
  const scriptable = Object.keys(properties).filter((key) => properties[key]?.access !== "none");
  const members = [...scriptable, ...methods, ...events].map((key): [string, Signature] => {
    const member = declared?.members.get(key);
    const signature = signatureOf(member, stored?.Properties[key]);
    // An old spelling starts with a small letter.
    return [key, /^[a-z]/.test(key) ? { ...signature, deprecated: true } : signature];
  });
  return { name, members: Object.fromEntries(members) };
}
