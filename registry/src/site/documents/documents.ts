import { LRUCache } from "lru-cache";
import { idOf, type Manifest, readArchive } from "../../../../src/packages/index";
import type { Archives } from "../../archives/archives";
import type { Html } from "../html";
import { packagePath } from "../parts";

const MIB = 1024 * 1024;

interface Version {
  manifest: Manifest;
  shown: { checksum: string | null };
}

type Files = Map<string, Buffer>;

/** The files of published versions, and their Markdown as HTML. Neither changes, so both are kept. */
export class Documents {
  private readonly unpacked = new LRUCache<string, Files>({
    maxSize: 160 * MIB,
    sizeCalculation: (files) => [...files.values()].reduce((sum, { length }) => sum + length, MIB),
  });
  private readonly rendered = new LRUCache<string, Html>({
    maxSize: 16 * MIB,
    sizeCalculation: ({ markup }) => markup.length + 1024,
  });

  constructor(private readonly archives: Archives) {}

  async filesOf({ manifest, shown: { checksum } }: Version): Promise<Files> {
    if (checksum === null) return new Map();
    const known = this.unpacked.get(checksum);
    if (known) return known;
    const zip = await this.archives.get(checksum);
    if (!zip) throw new Error(`The archive ${checksum} is missing from storage`);
    const files = new Map(
      readArchive(zip, idOf(manifest)).files.map((file) => [file.path, file.bytes]),
    );
    this.unpacked.set(checksum, files);
    return files;
  }

  /** `path` is where the text lies in the archive. */
  async render(version: Version, path: string, text: string): Promise<Html> {
    const { manifest } = version;
    const key = `${idOf(manifest)} ${path}`;
    const known = this.rendered.get(key);
    if (known) return known;
    const files = await this.filesOf(version);
    // Its libraries are many, and only the site needs them.
    const { renderMarkdown } = await import("./markdown");
    const route = `${packagePath(manifest.name, manifest.version)}/files`;
    const place = { path, files, route, repository: manifest.repository };
    // Another request may have rendered it meanwhile.
    const document = this.rendered.get(key) ?? renderMarkdown(text, place);
    this.rendered.set(key, document);
    return document;
  }
}
