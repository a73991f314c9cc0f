import { isPackageName } from "../../src/packages/index";
import { Refusal } from "./errors";

export function scopeOf(name: string): string {
  return name.slice(0, name.indexOf("/"));
}

export function checkScope(scope: string): string {
  if (!isPackageName(`${scope}/x`)) throw new Refusal(400, `\`${scope}\` is not a scope's name`);
  return scope;
}

/** A build tag does not make a version another. */
export function versionKey(version: string): string {
  return version.replace(/\+.*/, "");
}
