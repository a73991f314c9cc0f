import type { ErrorText } from "../../support/errors";

export interface RegistryOptions {
  /** In place of the saved token. It goes to that one registry, and never to a fallback. */
  token?: string | undefined;
  /** Use what this machine has, and ask no server. */
  offline?: boolean | undefined;
  warn?: ((warning: ErrorText) => void) | undefined;
}
