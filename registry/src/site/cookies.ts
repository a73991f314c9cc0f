import type { CookieSerializeOptions } from "@fastify/cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Access } from "../http/access";
import { originOf } from "../http/requests";
import type { Settings } from "../registry";

const SESSION = "studless_session";
export const SESSION_DAYS = 30;

/** What came of a form, on its way to the account page. */
const OUTCOME = "studless_outcome";
const OUTCOME_PLACE = { path: "/account", maxAge: 60 };

function optionsFor({ request }: FastifyReply, settings: Settings): CookieSerializeOptions {
  const secure = originOf(request, settings).startsWith("https:");
  return { path: "/", httpOnly: true, sameSite: "lax", secure };
}

export function sessionOf(request: FastifyRequest): string | undefined {
  return request.cookies[SESSION];
}

/** The options of a route where the cookie counts. */
export function withSession(access: Access): {
  config: { access: Access; findToken: typeof sessionOf };
} {
  return { config: { access, findToken: sessionOf } };
}

/** The same, for a route where a password can be tried. */
export function withPasswordLimit(access: Access): ReturnType<typeof withSession> {
  const config = { ...withSession(access).config, budget: "signInLimit" };
  return { config };
}

export function startSession(reply: FastifyReply, settings: Settings, token: string): FastifyReply {
  const maxAge = SESSION_DAYS * 24 * 60 * 60;
  return reply.setCookie(SESSION, token, { ...optionsFor(reply, settings), maxAge });
}

export function endSession(reply: FastifyReply, settings: Settings): FastifyReply {
  return reply.clearCookie(SESSION, optionsFor(reply, settings));
}

export function keepOutcome(reply: FastifyReply, settings: Settings, text: string): FastifyReply {
  return reply.setCookie(OUTCOME, text, { ...optionsFor(reply, settings), ...OUTCOME_PLACE });
}

/** It is given only once. */
export function takeOutcome(reply: FastifyReply, settings: Settings): string | undefined {
  const text = reply.request.cookies[OUTCOME];
  if (text) void reply.clearCookie(OUTCOME, { ...optionsFor(reply, settings), ...OUTCOME_PLACE });
  return text;
}
