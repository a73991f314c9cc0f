import type { FastifyInstance } from "fastify";
import type { Database } from "../database/schema";
import { currentLast } from "../packages/versions";
import type { Registry } from "../registry";
import type { Listing } from "../search/ranking";
import { searchOf } from "../search/search";

/** Each as JSON, in Wally's form. */
async function describe(database: Database, listings: Listing[]): Promise<[Listing, string][]> {
  const rows = await database
    .selectFrom("versions")
    .select(["package", "version", "yanked"])
    .where(
      "package",
      "in",
      listings.map(({ name }) => name),
    )
    .execute();
  return listings.map((listing) => {
    const [scope, name] = listing.name.split("/");
    const all = rows.filter((row) => row.package === listing.name).sort(currentLast);
    // Wally shows the last as current, and crashes on an empty list.
    const versions = all
      .filter((row) => !row.yanked || row === all.at(-1))
      .map((row) => row.version);
    return [
      listing,
      JSON.stringify({ scope, name, versions, description: listing.description || null }),
    ];
  });
}

export function searchRoutes(app: FastifyInstance, registry: Registry): void {
  const described = new WeakMap<Listing, string>();
  app.get<{ Querystring: { query?: string } }>(
    "/v1/package-search",
    { schema: { querystring: { type: "object", properties: { query: { type: "string" } } } } },
    async (request, reply) => {
      const found = await searchOf(registry).find(request.query.query ?? "");
      const missing = found.filter((listing) => !described.has(listing));
      if (missing.length > 0)
        for (const [listing, json] of await describe(registry.database, missing))
          described.set(listing, json);
      return reply
        .type("application/json; charset=utf-8")
        .send(`[${found.map((listing) => described.get(listing)).join(",")}]`);
    },
  );
}
