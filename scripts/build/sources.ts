import { join } from "node:path";
import { packageRoot } from "../../src/support/paths";
import { libraryNames, sourcesOf } from "./libraries";

/** All that any step reads. The whole build records these, so that tests can tell a stale one. */
export const WHOLE_BUILD = {
  name: "whole",
  inputs: [
    ...[
      "src",
      "engine",
      "types",
      "reflection",
      "registry/src",
      "viewer",
      "scripts/build",
      "scripts/build.ts",
    ],
    ...[
      "native/src",
      "native/Cargo.toml",
      "native/Cargo.lock",
      "package.json",
      "package-lock.json",
    ],
    ...libraryNames().flatMap((name) => [...sourcesOf(name), `libs/${name}/package.json`]),
  ],
  output: join(packageRoot, "dist", "cli"),
};
