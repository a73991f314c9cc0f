import type { Queries, QueryOptions, WaitOptions } from "../../../../types/harness";
import { describe } from "../../../side/gui/display/describe";
import { handleOf, handlesOf } from "../../../side/tree/handle";
import { descendantsOf, type Node } from "../../../side/tree/node";
import { fail } from "../../../kernel/errors";
import { checkOptions } from "./arguments";
import { CRITERIA, type Criterion } from "./criteria";
import { poll, timeoutOf } from "./settle";
import { formatTree, lineOf, whyHidden } from "./tree";

const TREE_LINES = 50;
const LISTED = 5;

const QUERY_OPTIONS = { hidden: "boolean" };
const FIND_OPTIONS = { hidden: "boolean", timeout: "number" };

type Verb = "get" | "query" | "find";
type RootOf = () => Node | undefined;

function list(lines: string[]): string {
  const shown = lines.filter((_, index) => index < LISTED);
  if (lines.size() > LISTED) shown.push(`… and ${lines.size() - LISTED} more`);
  return `  ${shown.join("\n  ")}`;
}

function explainAbsence(root: Node | undefined, { matches, resembles }: Criterion): string {
  if (!root) return "hint: There is no local player yet. Show the UI with `mount` or `playerGui`";
  const nodes = descendantsOf(root);
  const hidden = nodes.filter(matches).map((node) => `${describe(node)}: ${whyHidden(node)}`);
  const alike = nodes.filter((node) => !matches(node) && resembles(node)).map(describe);
  const sections: string[] = [];
  if (!hidden.isEmpty()) sections.push(`Hidden, so found only with \`hidden\`:\n${list(hidden)}`);
  if (!alike.isEmpty()) sections.push(`Near misses:\n${list(alike)}`);
  sections.push(formatTree(root, TREE_LINES));
  return sections.join("\n\n");
}

function createQuery(rootOf: RootOf, verb: Verb, isAll: boolean, subject: keyof typeof CRITERIA) {
  const callee = `${verb}${isAll ? "All" : ""}By${subject}`;
  const query = (matcher: unknown, given?: QueryOptions & WaitOptions) => {
    const criterion = CRITERIA[subject](matcher, callee);
    const options = checkOptions(given, verb === "find" ? FIND_OPTIONS : QUERY_OPTIONS, callee);
    const isWanted = (node: Node) =>
      criterion.matches(node) && (options.hidden === true || whyHidden(node) === undefined);
    let found: Node[] = [];
    const search = () => {
      const root = rootOf();
      found = root ? descendantsOf(root).filter(isWanted) : [];
      return isAll ? !found.isEmpty() : found.size() === 1;
    };

    let sought = `with ${criterion.description}`;
    if (verb === "find") {
      const timeout = timeoutOf(options, callee);
      sought += ` after ${timeout} s`;
      poll(timeout, search);
    } else search();

    if (found.isEmpty() && verb !== "query") {
      fail(`Found nothing ${sought}\n\n${explainAbsence(rootOf(), criterion)}`);
    }
    if (isAll) return handlesOf(found);
    if (found.size() <= 1) return handleOf(found[0] as Node | undefined);
    fail(
      `Found ${found.size()} objects ${sought}\n${list(found.map((node) => lineOf(node)))}\n\n` +
        `hint: Narrow the search with \`within\`, or use \`${verb}AllBy${subject}\``,
    );
  };
  return $tuple(callee, query);
}

/** Every query, for the descendants of whatever `rootOf` gives when it is made. */
export function queriesOf(rootOf: RootOf): Queries {
  const queries: Record<string, unknown> = {};
  for (const [subject] of pairs(CRITERIA)) {
    for (const verb of ["get", "query", "find"] as const) {
      for (const isAll of [false, true]) {
        const [name, query] = createQuery(rootOf, verb, isAll, subject);
        queries[name] = query;
      }
    }
  }
  return queries as unknown as Queries;
}
