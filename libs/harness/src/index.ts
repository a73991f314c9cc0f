// The harness is part of Studless's engine. This package lets roblox-ts import it.
import type * as types from "../../../types/harness";

const [isProvided, provided] = pcall(require, "@studless/harness" as never);
if (!isProvided) {
  error(
    "@studless/harness needs Studless, and cannot run in Roblox or Studio\n\n" +
      "hint: Run this spec with `studless test`, and import the harness from specs only",
    0,
  );
}

const harness = provided as types.Harness;

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other place for types
declare namespace harness {
  type Client = types.Client;
  type Harness = types.Harness;
  type Key = types.Key;
  type Matcher = types.Matcher;
  type Queries = types.Queries;
  type Server = types.Server;
  type Target = types.Target;
}

export = harness;
