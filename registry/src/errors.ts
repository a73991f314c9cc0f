import { WRONG_USAGE } from "../../src/support/command-line/errors";
import { catalogue } from "../../src/support/errors";

/** A request that is refused. Its message goes to the client. */
export class Refusal extends Error {
  constructor(
    readonly statusCode: 400 | 401 | 403 | 404 | 409 | 410 | 413 | 422 | 424 | 429,
    message: string,
  ) {
    super(message);
  }
}

export const startupError = catalogue({
  "no-storage": () => ({
    message: "The registry has nowhere to keep its data",
    hint: "Pass `--data DIR`, or `--database-url` and `--s3-url`",
  }),
  "bad-database": (where: string, cause: string) => ({
    message: `The database ${where} cannot be opened: ${cause}`,
    hint: "Check that it can be reached and written, and that no newer registry has migrated it",
  }),
});

export const usageError = catalogue(
  {
    "no-audience": (host: string) => ({
      message: `Other machines can reach \`--host ${host}\`, and nothing says who may read`,
      hint: "Pass `--private` to demand a token, or `--public` to let anybody read every package",
    }),
    "public-and-private": () => ({
      message: "A registry cannot be both `--public` and `--private`",
      hint: "Leave one out",
    }),
    "private-with-signup": () => ({
      message:
        "With `--open-signup`, anybody could make an account and read a `--private` registry",
      hint: "Leave one out. `studless-registry token USER` lets a member in",
    }),
    "not-a-version": (text: string) => ({
      message: `\`${text}\` does not name one version`,
      hint: "Write it as `acme/signal@1.2.0`",
    }),
  },
  WRONG_USAGE,
);
