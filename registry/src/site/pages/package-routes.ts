import { extname } from "node:path";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { Refusal } from "../../errors";
import { callerOf } from "../../http/access";
import { packageNameIn, versionIn } from "../../http/requests";
import { documentOf } from "../../packages/inspect";
import { setDeprecated, setYanked, type Target } from "../../packages/status";
import type { Registry } from "../../registry";
import { withSession } from "../cookies";
import { Documents } from "../documents/documents";
import { field } from "../forms";
import { type Content, html } from "../html";
import { sendPage } from "../layout";
import { packagePath } from "../parts";
import { packagePage } from "./package";
import { type Details, readDetails } from "./package-details";

const VERSION = "/package/:scope/:name/:version";

/** Any other file is sent as plain text, so that none of a stranger's becomes a page of ours. */
const IMAGE_TYPES: Record<string, string> = {
  ".avif": "image/avif",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

/** An SVG can hold scripts, and can be opened by itself. */
const FILE_HEADERS = {
  "content-security-policy":
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  "x-content-type-options": "nosniff",
  "cache-control": "private, max-age=300",
};

function show(reply: FastifyReply, details: Details, document: Content): FastifyReply {
  const { caller } = reply.request;
  const mayChange =
    caller !== undefined &&
    details.owners.includes(caller.user) &&
    !caller.readOnly &&
    (caller.scopes?.includes(details.summary.scope) ?? true);
  return sendPage(reply, packagePage(details, document, mayChange));
}

function pageRoutes(app: FastifyInstance, registry: Registry): void {
  const documents = new Documents(registry.archives);
  const detailsOf = (request: FastifyRequest): Promise<Details> =>
    readDetails(registry.database, packageNameIn(request), versionIn(request));

  app.get(`${VERSION}?`, withSession("read"), async (request, reply) => {
    const details = await detailsOf(request);
    const { readme } = details.shown;
    const document = readme?.trim()
      ? await documents.render(details, "", readme)
      : html`<p class="empty">This version has no README.</p>`;
    return show(reply, details, document);
  });
  app.get<{ Params: { "*": string } }>(
    `${VERSION}/files/*`,
    withSession("read"),
    async (request, reply) => {
      const [details, path] = [await detailsOf(request), request.params["*"]];
      const bytes = (await documents.filesOf(details)).get(path);
      if (!bytes) throw new Refusal(404, `This version has no file \`${path}\``);
      const extension = extname(path).toLowerCase();
      if ([".md", ".markdown"].includes(extension))
        return show(reply, details, await documents.render(details, path, documentOf(bytes)));
      return reply
        .headers(FILE_HEADERS)
        .type(IMAGE_TYPES[extension] ?? "text/plain; charset=utf-8")
        .send(bytes);
    },
  );
}

function formRoutes(app: FastifyInstance, { database }: Registry): void {
  const onForm = (
    action: string,
    change: (request: FastifyRequest, target: Target, isUndo: boolean) => Promise<void>,
  ): void => {
    app.post(`${VERSION}/${action}`, withSession("user"), async (request, reply) => {
      const [name, version] = [packageNameIn(request), versionIn(request)];
      const target = field(request, "all") ? { name } : { name, version };
      await change(request, target, field(request, "undo") !== "");
      return reply.redirect(packagePath(name, version), 303);
    });
  };
  onForm("yank", (request, target, isUndo) =>
    setYanked(database, callerOf(request), target, !isUndo),
  );
  onForm("deprecate", (request, target, isUndo) =>
    setDeprecated(
      database,
      callerOf(request),
      target,
      isUndo ? null : field(request, "message").trim(),
    ),
  );
}

export function packageRoutes(app: FastifyInstance, registry: Registry): void {
  pageRoutes(app, registry);
  formRoutes(app, registry);
}
