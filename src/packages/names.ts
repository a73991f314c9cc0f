// Names that reach a file system or git's command line are checked here, as they are read.

import { formatError } from "./format-errors";

const LONGEST_ALIAS_BYTES = 200;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

export function isPackageName(text: string): boolean {
  return /^[a-z0-9-]{1,64}\/[a-z0-9-]{1,64}$/.test(text);
}

export function checkPackageName(text: string): string {
  if (!isPackageName(text)) throw formatError("bad-package-name", text);
  return text;
}

export function fitsWindows(path: string): boolean {
  return path
    .split("/")
    .every((name) => !/[<>:"|?*\p{Cc}]|[. ]$/u.test(name) && !WINDOWS_DEVICE.test(name));
}

/** An alias names a link file, so it need not be an identifier. */
export function isAlias(text: string): boolean {
  return (
    !/^\.*$|[/\\\p{Cs}]/u.test(text) &&
    fitsWindows(`${text}.lua`) &&
    Buffer.byteLength(text) <= LONGEST_ALIAS_BYTES
  );
}

export function checkAlias(alias: string): string {
  if (!isAlias(alias)) throw formatError("bad-alias", alias);
  return alias;
}

/** The same for aliases that some file system takes for one name. */
export function foldAlias(alias: string): string {
  return alias.normalize().toLowerCase();
}

// Git hands any other scheme to a helper program, and a host that starts with a dash to ssh.
const GIT_URLS = [
  /^(?:https?|ssh|git):\/\/(?:\w[^\s/@]*@)?[\p{L}\d[][^\s/@]*\/.*$/u,
  /^file:\/\/.+$/,
  /^(?:\w[\w.-]*@)?\w[\w.-]+:(?![:-]|\/\/).+$/,
  /^(?:\/|[A-Za-z]:[\\/]).+$/,
];

export function checkGitUrl(url: string): string {
  if (/\p{Cc}/u.test(url) || !GIT_URLS.some((form) => form.test(url))) {
    throw formatError("bad-git-url", url);
  }
  return url;
}

/** Refuses what git would read as an option, a refspec or an expression. */
export function checkGitReference(kind: string, name: string): string {
  if (/^$|^[-+/.]|^@$|[\s\p{Cc}~^:?*[\\]|\.\.|@\{|\/[/.]|[/.]$|\.lock$/u.test(name)) {
    throw formatError("bad-git-reference", kind, name);
  }
  return name;
}

/** A folder of a repository, with forward slashes. Empty for its root. */
export function checkGitSubfolder(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  if (/^[\\/]|[:\p{Cc}]/u.test(path) || parts.some((part) => /^(?:[. ]+|\.git)$/i.test(part))) {
    throw formatError("bad-git-subfolder", path);
  }
  return parts.join("/");
}
