// What the scripts of a started game may not do. The spec's own world has a plugin's rights.
import { fail } from "../../kernel/errors";
import { type Class, inherited } from "./class";
import type { Member } from "./node";
import { isLive } from "./role";

/** What a script does to a member of each kind, as Roblox's refusals put it. */
const USES = { property: "read", method: "call", event: "connect", callback: "read" };

export function lacksCapability(verb: string, name: string, capability = "Plugin"): never {
  fail(`The current thread cannot ${verb} '${name}' (lacking capability ${capability})`);
}

/** The member, as far as this side's scripts may use it. */
export function withinRights(start: Class, key: string, member: Member): Member {
  if (!isLive) return member;
  const isInternal =
    member.kind === "method" && start.facts.internal && start.facts.methods?.includes(key);
  const reserved = isInternal ? "use" : inherited(start, (owner) => owner.facts.reserved?.[key]);
  if (reserved === undefined) return member;
  const capability = isInternal
    ? "RobloxScript"
    : key === "Source"
      ? "PluginOrOpenCloud"
      : undefined;
  const refuseUse = () => lacksCapability(USES[member.kind], key, capability);
  return {
    ...member,
    get: reserved === "write" ? member.get : member.kind === "method" ? () => refuseUse : refuseUse,
    set: member.set && (() => lacksCapability("write", key, capability)),
  };
}

const CREATORS: Record<string, string | undefined> = {
  DebuggerWatch: "LocalUser",
  Player: "WritePlayer",
  PluginAction: "Plugin",
  PluginCapabilities: "Plugin",
  RenderingTest: "Plugin",
  StandalonePluginScripts: "Plugin",
};

/** The capability that making one takes, beyond a game script's. */
export function capabilityToCreate(className: string): string | undefined {
  return CREATORS[className];
}
