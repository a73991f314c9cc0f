import cookies from "@fastify/cookie";
import formBody from "@fastify/formbody";
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { Refusal } from "../errors";
import type { Registry } from "../registry";
import { withSession } from "./cookies";
import { checkSameOrigin, wantsPage } from "./forms";
import { html } from "./html";
import { sendPage, STYLESHEET } from "./layout";
import { accountRoutes } from "./pages/account-forms";
import { browseRoutes } from "./pages/browse";
import { packageRoutes } from "./pages/package-routes";
import { signInRoutes } from "./pages/sign-in";
import { sentence } from "./parts";

function showError(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  // The API's handler takes over.
  if (!wantsPage(request)) throw error;
  const status = error.statusCode ?? 500;
  if (status === 401) {
    const next = request.method === "GET" ? request.url : "/account";
    return reply.redirect(`/sign-in?next=${encodeURIComponent(next)}`, 303);
  }
  if (status >= 500) request.log.error(error);
  const message = status >= 500 ? "The registry failed. Its log says why" : error.message;
  return sendPage(reply.code(status), {
    title: status === 404 ? "Not found" : "Error",
    body: html`<section class="hero">
      <p class="status">${status}</p>
      <h1 class="problem">${sentence(message)}</h1>
      <a class="button" href="/">Browse packages</a>
    </section>`,
  });
}

export function siteRoutes(app: FastifyInstance, registry: Registry): void {
  // In a scope of its own, so that the API takes no forms and answers no pages.
  void app.register(async (site) => {
    await site.register(cookies);
    await site.register(formBody);
    site.setErrorHandler(showError);
    site.addHook("onRequest", async (request) => {
      if (request.method === "POST") checkSameOrigin(request, registry.settings);
    });
    site.get("/site.css", { config: { access: "open" } }, (_, reply) =>
      reply
        .type("text/css; charset=utf-8")
        .header("cache-control", "public, max-age=86400")
        .send(STYLESHEET),
    );
    for (const addRoutes of [browseRoutes, packageRoutes, signInRoutes, accountRoutes])
      addRoutes(site, registry);
    site.get("/*", withSession("read"), (request) => {
      throw new Refusal(404, `There is no such ${wantsPage(request) ? "page" : "route"}`);
    });
  });
}
