// Roblox's global functions, other than those of the scheduler.
import { compile, thisSide } from "../../../host";
import { findService } from "../../tree/place";
import { isLive } from "../../tree/role";
import { badArgument, fail } from "../../../kernel/errors";
import { checkString } from "../../../values/datatypes/arguments";
import { type Level, log, spelledOut } from "../../../kernel/output";
import { variadic } from "../../../kernel/varargs";

declare const getfenv: (level: number) => object;
declare const setfenv: (chunk: Callback, environment: object) => Callback;

/** Luau shows this much of a chunk that has no name. */
const SOURCE_SHOWN = 200;

export function printer(level: Level): Callback {
  return variadic((args) => {
    const texts: string[] = [];
    for (const position of $range(1, args.n)) texts.push(tostring(args[position - 1]));
    const shown = texts.map((text, index) => spelledOut(args[index], text));
    log(level, texts.join(" "), undefined, undefined, shown.join(" "));
  });
}

function mayLoadStrings(): boolean {
  if (!isLive) return true;
  const service = thisSide.kind === "server" ? findService("ServerScriptService") : undefined;
  return service?.values?.get("LoadStringEnabled") === true;
}

export function loadString(source: unknown, name?: string): LuaTuple<unknown[]> {
  if (!mayLoadStrings()) fail("loadstring() is not available");
  if (!typeIs(source, "string")) badArgument(1, "loadstring", "string", source);
  const [explicit] = (name ?? "").match("^[=@](.*)");
  const [firstLine] = (name ?? source).sub(1, SOURCE_SHOWN).match("^[^\r\n]*");
  const [chunk, problem] = compile(source, tostring(explicit ?? `[string "${firstLine}"]`), {});
  if (!chunk) return $tuple(undefined, problem);
  return $tuple(setfenv(chunk, getfenv(2)));
}

export function collectGarbage(option: unknown): number {
  if (checkString(option, 1, "collectgarbage") === "count") return gcinfo();
  fail("collectgarbage must be called with 'count'; use gcinfo() instead");
}
