// Libraries that are slow to load from their many files. `bin/studless.js` takes each from a
// bundle of its own, with a code cache.
import type { InputOptions, Plugin } from "rolldown";

/** Loading it opens a TLS socket, which takes 35 ms, and we never turn HTTP/2 on. */
const withoutHttp2: Plugin = {
  name: "without-http2",
  load: { filter: { id: /http2-wrapper/ }, handler: () => "module.exports = {};" },
};

/** One is made at load for the wording of type errors, and the first starts ICU: 20 ms. */
const LATE_LIST_FORMAT = `class LateListFormat {
  constructor(...options) { this.format = (list) => new Intl.ListFormat(...options).format(list); }
}`;

export const PREBUILT: Record<string, InputOptions> = {
  "adm-zip": {},
  got: {
    plugins: [withoutHttp2, { name: "late-list-format", intro: LATE_LIST_FORMAT }],
    transform: { define: { "Intl.ListFormat": "LateListFormat" } },
  },
};
