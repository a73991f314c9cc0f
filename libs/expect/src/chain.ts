import { misuse } from "../../shared/misuse";
import { hasFunction } from "../../shared/values";
import { forward } from "./forward";
import type { Assertion } from "./index";
import { asText, show } from "./message/show";
import { computeFullProxyPath, getProxyValue, isProxy, type Proxy } from "./proxy";
import { ExpectMethodResult } from "./result";
import { closestWord, kinds, methods } from "./vocabulary";

/** An assertion's own fields. Its words are looked up, so their number costs nothing. */
interface Chain {
  value: unknown;
  _negated: boolean;
  /** Whether the last matcher was negated. */
  _wasNegated: boolean;
  _position: "at rest" | "after a word" | "in a matcher";
  _proxy?: Proxy<unknown>;
  _message?: string;
}

/** An assertion that a matcher makes of its own fails at the line that ran the matcher. */
const matchers = new Set<Callback>();

/** Metadata is never registered and reads as nil until it is set, so not every stranger is a slip. */
function refuseIfSlip(chain: Chain, word: string): void {
  if (chain._position === "in a matcher") return;
  const closest = closestWord(word);
  if (closest !== undefined) misuse(`expect has no "${word}". Did you mean "${closest}"?`);
  if (chain._position === "after a word") {
    misuse(`expect has no "${word}". If an extension adds it, import that extension first`);
  }
}

const CHAIN: LuaMetatable<Chain> = {
  __index: (chain, key) => {
    const kind = kinds.get(key as string);
    if (kind === "method") return methods.get(key as string);
    if (kind === "no-op" || kind === "negation") {
      if (kind === "negation") chain._negated = !chain._negated;
      // "Not a or b" means neither.
      else if (key === "or" && chain._wasNegated) chain._negated = true;
      if (chain._position === "at rest") chain._position = "after a word";
      return chain;
    }
    if (kind === undefined && typeIs(key, "string")) refuseIfSlip(chain, key);
    return undefined;
  },
  __newindex: (chain, key, value) => {
    const kind = kinds.get(key as string) ?? "property";
    if (kind !== "property") {
      misuse(`"${key}" is already a ${kind}, so it cannot hold metadata. Choose another name`);
    }
    if (typeIs(key, "string")) kinds.set(key, kind);
    rawset(chain, key, value);
  },
};

function begin(chain: Chain, name: string): boolean {
  if (!typeIs(chain, "table") || getmetatable(chain) !== CHAIN) {
    misuse(`"${name}" is a method of an assertion. In Luau, call it with a colon: :${name}(...)`);
  }
  chain._position = "in a matcher";
  return chain._negated;
}

/** Extensions written for @rbxts/expect may make their results with @rbxts/rust-classes. */
function adopt(result: unknown, name: string): ExpectMethodResult {
  if (!hasFunction(result, "isOk") || !hasFunction(result, "asPtr")) {
    misuse(
      `The matcher "${name}" must return message.pass(), message.fail() or message.refuse(reason), ` +
        `but returned ${typeIs(result, "table") ? "another table" : show(result)}`,
    );
  }
  const foreign = result as ExpectMethodResult;
  return new ExpectMethodResult(foreign.isOk() ? "pass" : "fail", foreign.asPtr());
}

function settle(chain: Chain, name: string, isNegated: boolean, returned: unknown): void {
  chain._negated = false;
  chain._wasNegated = isNegated;
  chain._position = "at rest";
  const isOurs = typeIs(returned, "table") && getmetatable(returned) === ExpectMethodResult;
  const { verdict, message } = isOurs ? (returned as ExpectMethodResult) : adopt(returned, name);
  if (verdict === (isNegated ? "fail" : "pass")) return;
  if (chain._message !== undefined) misuse(asText(chain._message), matchers);
  const path = chain._proxy && computeFullProxyPath(chain._proxy);
  misuse(message.about(chain.value, path).build(verdict === "pass", isNegated), matchers);
}

/** The method by which an assertion runs `matcher`. */
export function methodFor(name: string, matcher: Callback): Callback {
  matchers.add(matcher);
  return forward(name, matcher, begin, settle);
}

/** Starts an assertion about `value`. `customMessage` replaces the message of any failure. */
export function expect<T>(value: T, customMessage?: string): Assertion<T> {
  const chain: Chain = {
    value,
    _negated: false,
    _wasNegated: false,
    _position: "at rest",
    _message: customMessage,
  };
  if (isProxy(value)) {
    chain.value = getProxyValue(value);
    chain._proxy = value;
  }
  return setmetatable(chain, CHAIN) as unknown as Assertion<T>;
}
