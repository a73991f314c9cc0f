import type { FastifyRequest } from "fastify";
import { isPackageName, isVersion } from "../../../src/packages/index";
import { Refusal } from "../errors";
import { checkScope } from "../names";
import type { Settings } from "../registry";

function parameters(request: FastifyRequest): Record<string, string | undefined> {
  return request.params as Record<string, string | undefined>;
}

/** From a route's `:scope` and `:name`. */
export function packageNameIn(request: FastifyRequest): string {
  const { scope, name } = parameters(request);
  if (!isPackageName(`${scope}/${name}`)) throw new Refusal(400, "This is not a package's name");
  return `${scope}/${name}`;
}

export function scopeIn(request: FastifyRequest): string {
  return checkScope(parameters(request).scope ?? "");
}

export function versionIn(request: FastifyRequest): string | undefined {
  const { version } = parameters(request);
  if (version !== undefined && !isVersion(version)) throw new Refusal(400, "This is not a version");
  return version;
}

/** The registry's address as this client knows it, without a slash at the end. */
export function originOf(request: FastifyRequest, { publicUrl }: Settings): string {
  const origin = publicUrl ?? `${request.protocol}://${request.host}`;
  if (!URL.canParse(origin)) throw new Refusal(400, "The Host header is not an address");
  return new URL(origin).origin;
}
