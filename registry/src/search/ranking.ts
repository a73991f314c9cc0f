import SearchableMap from "minisearch/SearchableMap";
import { endingsOf, partsIn, stemOf, wordsIn } from "./words";

const MOST_DESCRIPTION_WORDS = 100;
const MOST_QUERY_WORDS = 12;

export interface Listing {
  name: string;
  description: string;
  downloads: number;
}

/** From the narrowest to the widest. */
const FIELDS = ["whole", "name", "nameAndScope", "all", "inner"] as const;
type Field = (typeof FIELDS)[number];

/** Each field is words with a space on both sides. */
interface Entry extends Record<Field, string> {
  listing: Listing;
}

function entryOf(listing: Listing): Entry {
  const [scope = [], name = []] = listing.name.split("/").map(wordsIn);
  const described = [wordsIn, partsIn].flatMap((split) =>
    split(listing.description).slice(0, MOST_DESCRIPTION_WORDS),
  );
  const field = (words: string[]): string => ` ${[...new Set(words)].join(" ")} `;
  return {
    listing,
    whole: field([name.join(""), `/${scope.join("")}/${name.join("")}`]),
    name: field(name),
    nameAndScope: field([...name, ...scope]),
    all: field([...name, ...scope, ...described]),
    inner: field([...endingsOf(name.join("")), ...scope, ...described]),
  };
}

/** The ways to match, best first. A prefix that ends in a space matches only a whole word. */
function tiersOf(typed: string): [Field, string[]][] {
  if (typed.trim() === "") return [["whole", ["/"]]];
  // A line of a manifest or a command counts for its package, and a version for nothing.
  const query = /[\w-]+\/[\w-]+(?=@)/.exec(typed)?.[0] ?? typed.replace(/(?<=\w)@.*/, "");
  const words = wordsIn(query).slice(0, MOST_QUERY_WORDS);
  if (words.length === 0) return [];
  const parts = query.split("/").map((part) => wordsIn(part).join(""));
  const whole = parts.length > 1 ? `/${parts.join("/")}` : words.join("");
  const stems = partsIn(query).slice(0, MOST_QUERY_WORDS).map(stemOf);
  return [
    ["whole", [`${whole} `]],
    ["whole", [whole]],
    ["name", words],
    ["whole", [`${stemOf(whole)} `]],
    ["name", stems],
    ["nameAndScope", words],
    ["all", words.map((word) => `${word} `)],
    ["all", words],
    ["inner", [stemOf(words.join(""))]],
    ["inner", stems],
  ];
}

function byDownloads(a: Listing, b: Listing): number {
  return b.downloads - a.downloads || (a.name < b.name ? -1 : 1);
}

/** Ranks packages by how they match, then by downloads. A search stops once it has enough. */
export class Ranking {
  private readonly entries = new Map<string, Entry>();
  /** By a field's name and one of its words. */
  private readonly holders = new SearchableMap<Set<Entry>>();

  put(listing: Listing): void {
    this.remove(listing.name);
    const entry = entryOf(listing);
    this.entries.set(listing.name, entry);
    for (const holders of this.holdersOf(entry)) holders.add(entry);
  }

  remove(name: string): void {
    const entry = this.entries.get(name);
    if (!entry) return;
    this.entries.delete(name);
    for (const holders of this.holdersOf(entry)) holders.delete(entry);
  }

  get size(): number {
    return this.entries.size;
  }

  find(query: string, limit: number): Listing[] {
    const found = new Set<Listing>();
    for (const [field, prefixes] of tiersOf(query)) {
      for (const listing of this.matching(field, prefixes).sort(byDownloads))
        if (found.add(listing).size === limit) return [...found];
    }
    return [...found];
  }

  private matching(field: Field, prefixes: string[]): Listing[] {
    const longest = prefixes.reduce((a, b) => (b.length > a.length ? b : a));
    const needles = prefixes.map((prefix) => ` ${prefix}`);
    const matches: Listing[] = [];
    for (const holders of this.holders.atPrefix(`${field} ${longest}`).values())
      for (const entry of holders)
        if (needles.every((needle) => entry[field].includes(needle))) matches.push(entry.listing);
    return matches;
  }

  private holdersOf(entry: Entry): Set<Entry>[] {
    return FIELDS.flatMap((field) =>
      (entry[field].match(/\S+ /g) ?? []).map((word) =>
        this.holders.fetch(`${field} ${word}`, () => new Set()),
      ),
    );
  }
}
