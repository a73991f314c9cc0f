// Node trusts only the authorities that it carries. Git and Wally trust the system's, where a
// company puts its own.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import tls from "node:tls";
import { namesIn } from "../../support/find-file";

/** Where Debian, Fedora, openSUSE, and Alpine and macOS keep them. */
const SYSTEM_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

function certificatesIn(file: string | undefined): string[] {
  try {
    return file ? [readFileSync(file, "latin1")] : [];
  } catch {
    // OpenSSL passes over what it cannot read, too.
    return [];
  }
}

function authorities(): string[] {
  const { getCACertificates } = tls as { getCACertificates?: (kind: string) => string[] };
  if (getCACertificates) return [...getCACertificates("default"), ...getCACertificates("system")];

  // Before 22.15, Node cannot ask the system, so these are OpenSSL's own places.
  const { NODE_EXTRA_CA_CERTS, SSL_CERT_FILE, SSL_CERT_DIR = "" } = process.env;
  const files = [
    NODE_EXTRA_CA_CERTS,
    SSL_CERT_FILE || SYSTEM_BUNDLES.find((file) => existsSync(file)),
    ...SSL_CERT_DIR.split(delimiter).flatMap((folder) =>
      namesIn(folder).map((name) => join(folder, name)),
    ),
  ];
  return [...tls.rootCertificates, ...files.flatMap(certificatesIn)];
}

let context: tls.SecureContext | undefined;

/** One for all connections: reading the certificates takes longer than a handshake. */
export function trustedContext(): tls.SecureContext {
  return (context ??= tls.createSecureContext({ ca: authorities() }));
}
