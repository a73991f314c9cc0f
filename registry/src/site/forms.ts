// What a browser sends: its forms, and where they come from.
import type { FastifyReply, FastifyRequest } from "fastify";
import { Refusal } from "../errors";
import { originOf } from "../http/requests";
import type { Settings } from "../registry";

/** SameSite is not enough: it lets in other ports and subdomains, and does not cover signing in. */
export function checkSameOrigin(request: FastifyRequest, settings: Settings): void {
  const { origin, "sec-fetch-site": site } = request.headers;
  // A browser sends at least one of these with a form. Other clients have no cookie to abuse.
  const isOwn = site
    ? site === "same-origin"
    : origin === undefined || origin === originOf(request, settings);
  if (!isOwn) throw new Refusal(403, "This form was sent from another site");
}

export function wantsPage({ headers, url }: FastifyRequest): boolean {
  return !url.startsWith("/v1/") && (headers.accept?.includes("text/html") ?? false);
}

/** From a form that was posted, or else from the query. Empty if it is missing. */
export function field({ body, query }: FastifyRequest, name: string): string {
  const value = ((body ?? query) as Record<string, unknown>)[name] ?? "";
  if (typeof value !== "string" || value.includes("\0"))
    throw new Refusal(400, `The field \`${name}\` is not one piece of text`);
  return value;
}

/** Wraps a form's handler, so that a refusal shows the form again and says why. */
export function formHandler(
  act: (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply>,
  showAgain: (reply: FastifyReply, problem: string) => FastifyReply | Promise<FastifyReply>,
): typeof act {
  return async (request, reply) => {
    try {
      return await act(request, reply);
    } catch (error) {
      if (!(error instanceof Refusal) || !wantsPage(request)) throw error;
      return showAgain(reply.code(error.statusCode), error.message);
    }
  };
}
