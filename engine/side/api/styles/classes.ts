import { importModule } from "../../../host";
import { numberArgument, stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { styling } from "../../gui/styled";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { fireEvent } from "../../tree/events";
import { handleOf, handlesOf, nodeArgument } from "../../tree/handle";
import { destroy, setParent } from "../../tree/hierarchy";
import { isA, type Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import { answers } from "./queries";
import { parseSelector } from "./selector";
import { byPriority, derivesOf, selectorsOf } from "./sheets";

const updates = () => importModule<typeof import("./updates")>("side/api/styles/updates");

function instanceOf(className: string, value: unknown): Node {
  const node = nodeArgument(value, 1);
  return isA(node, className) ? node : fail(`Expected a ${className}, got a ${node.class.name}`);
}

function listOf(className: string, list: unknown): Node[] {
  return (typedArgument("table", list, 1) as defined[]).map((each) => instanceOf(className, each));
}

/** The methods for a dictionary that a node stores whole, so that it is cloned and replicated. */
function dictionary(stored: string, accepts: (name: string, value: unknown) => boolean) {
  const all = (node: Node) =>
    table.clone((node.values?.get(stored) ?? new Map()) as Map<string, unknown>);
  const put = (entries: Map<string, unknown>, name: string, value: unknown) => {
    if (value === undefined || accepts(name, value)) entries.set(name, value);
  };
  return {
    all,
    get: (node: Node, name: unknown) => all(node).get(stringArgument(name, 1)),
    set: (node: Node, name: unknown, value: unknown) => {
      const entries = all(node);
      put(entries, stringArgument(name, 1), value);
      storeProperty(node, stored, entries);
    },
    setAll: (node: Node, given: unknown, entries = all(node)) => {
      for (const [name, value] of pairs(typedArgument("table", given, 1)))
        put(entries, tostring(name), value);
      storeProperty(node, stored, entries);
    },
  };
}

const CONDITION_TYPES: Record<string, string | undefined> = {
  AspectRatioRange: "NumberRange",
  MaxSize: "Vector2",
  MinSize: "Vector2",
  PreferredInput: "EnumItem",
  PreferredTextSize: "EnumItem",
  ReducedMotionEnabled: "boolean",
  ViewportDisplaySize: "EnumItem",
};

const properties = dictionary("Properties", () => true);
const conditions = dictionary(
  "Conditions",
  (name, value) => CONDITION_TYPES[name] === typeOf(value),
);
const transitions = dictionary(
  "PropertyTransitions",
  (_, value) => typeIs(value, "TweenInfo") || typeIs(value, "string"),
);

function insertRule(parent: Node, rule: Node, priority?: number): void {
  const strongest = byPriority(parent, "StyleRule").pop();
  writeProperty(
    rule,
    "Priority",
    priority ?? (strongest ? readProperty<number>(strongest, "Priority") + 1 : 1),
  );
  setParent(rule, parent);
}

function setRules(parent: Node, list: unknown): void {
  const rules = listOf("StyleRule", list);
  for (const old of byPriority(parent, "StyleRule"))
    if (!rules.includes(old)) setParent(old, undefined);
  rules.forEach((rule, at) => insertRule(parent, rule, at + 1));
  fireEvent(parent, "StyleRulesChanged", pack());
}

/** The first of the list is the strongest. */
function setDerives(sheet: Node, list: unknown): void {
  const sheets = listOf("StyleSheet", list);
  byPriority(sheet, "StyleDerive").forEach((old) => destroy(old));
  sheets.forEach((derived, at) => {
    const derive = createNode("StyleDerive");
    storeProperty(derive, "StyleSheet", handleOf(derived));
    storeProperty(derive, "Priority", sheets.size() - at);
    setParent(derive, sheet);
  });
}

function selectorError(rule: Node): string {
  const [isValid, problem] = pcall(parseSelector, selectorsOf(rule));
  return isValid || readProperty(rule, "Selector") === "" ? "" : tostring(problem);
}

function isActive(query: Node): boolean {
  updates().doubtQueries();
  styling.update!();
  return answers.queries.get(query) === true;
}

export const behaviours: Record<string, Behaviour> = {
  StyleBase: {
    methods: {
      GetStyleRules: (parent) => handlesOf(byPriority(parent, "StyleRule")),
      SetStyleRules: setRules,
      InsertStyleRule: (parent, rule, priority) => {
        const rank =
          priority !== undefined ? math.floor(numberArgument(priority, 2, "int")) : undefined;
        insertRule(parent, instanceOf("StyleRule", rule), rank);
        fireEvent(parent, "StyleRulesChanged", pack());
      },
    },
  },
  StyleSheet: {
    methods: {
      GetDerives: (sheet) =>
        handlesOf(derivesOf(sheet)).reduce((list: Instance[], each) => [each, ...list], []),
      SetDerives: setDerives,
    },
  },
  StyleRule: {
    properties: { SelectorError: { get: selectorError } },
    methods: {
      GetProperty: properties.get,
      GetProperties: properties.all,
      SetProperty: properties.set,
      SetProperties: (rule, given) => properties.setAll(rule, given),
      GetPropertyTransitions: transitions.all,
      SetPropertyTransition: transitions.set,
      SetPropertyTransitions: (rule, given) => transitions.setAll(rule, given, new Map()),
      GetDefaultPropertyTransition: (rule) => transitions.get(rule, "*"),
      SetDefaultPropertyTransition: (rule, transition) => transitions.set(rule, "*", transition),
    },
  },
  StyleLink: { created: (link) => updates().noteStyling(link) },
  StyleQuery: {
    created: (query) => updates().noteStyling(query),
    properties: { IsActive: { get: isActive } },
    methods: {
      GetCondition: conditions.get,
      GetConditions: conditions.all,
      SetCondition: conditions.set,
      SetConditions: (query, given) => conditions.setAll(query, given),
    },
  },
};
