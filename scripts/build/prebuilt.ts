// Libraries that are slow to load from their many files. `bin/studless.js` takes each from a
// bundle of its own, with a code cache.
import type { BuildOptions, Plugin } from "esbuild";

/** Loading it opens a TLS socket, which takes 35 ms, and we never turn HTTP/2 on. */
const withoutHttp2: Plugin = {
  name: "without-http2",
  setup(build) {
    build.onLoad({ filter: /http2-wrapper/ }, () => ({ contents: "module.exports = {};" }));
  },
};

/** One is made at load for the wording of type errors, and the first starts ICU: 20 ms. */
const LATE_LIST_FORMAT = `class LateListFormat {
  constructor(...options) { this.format = (list) => new Intl.ListFormat(...options).format(list); }
}`;

export const PREBUILT: Record<string, BuildOptions> = {
  "adm-zip": {},
  got: {
    plugins: [withoutHttp2],
    define: { "Intl.ListFormat": "LateListFormat" },
    banner: { js: LATE_LIST_FORMAT },
  },
};
