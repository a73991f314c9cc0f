// Versions as Wally reads and orders them. It differs from strict SemVer, and so from the
// libraries for that: numbers have 64 bits, and a prerelease such as `001` is a word.

import { recalling } from "./memo";

/** Numbers stay digits, since a double cannot hold them all. */
export interface Version {
  major: string;
  minor: string;
  patch: string;
  prerelease: readonly string[];
}

const WORDS = String.raw`[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*`;
const VERSION = new RegExp(String.raw`^(\d+)\.(\d+)\.(\d+)(?:-(${WORDS}))?(?:\+${WORDS})?$`);
const LARGEST_NUMBER = "18446744073709551615";

/** By code unit, which for ASCII is Wally's byte order. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compareNumbers(a: string, b: string): number {
  return a.length - b.length || compareText(a, b);
}

export function isVersionNumber(text: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(text) && compareNumbers(text, LARGEST_NUMBER) <= 0;
}

function readVersion(text: string): Version | undefined {
  const [, major = "", minor = "", patch = "", prerelease] = VERSION.exec(text) ?? [];
  if (![major, minor, patch].every(isVersionNumber)) return undefined;
  return { major, minor, patch, prerelease: prerelease?.split(".") ?? [] };
}

/** An install compares the same few versions thousands of times. */
const tryVersion = recalling(readVersion);

export function isVersion(text: string): boolean {
  return tryVersion(text) !== undefined;
}

/** For text that `isVersion` has accepted. */
export function parseVersion(text: string): Version {
  const version = tryVersion(text);
  if (!version) throw new RangeError(`${JSON.stringify(text)} is not a version`);
  return version;
}

export function formatVersion({ major, minor, patch, prerelease }: Version): string {
  return `${major}.${minor}.${patch}${prerelease.length > 0 ? `-${prerelease.join(".")}` : ""}`;
}

/** Orders by `major.minor.patch` alone. */
export function compareReleases(a: Version, b: Version): number {
  return (
    compareNumbers(a.major, b.major) ||
    compareNumbers(a.minor, b.minor) ||
    compareNumbers(a.patch, b.patch)
  );
}

function compareIdentifiers(a: string, b: string): number {
  const [aIsNumber, bIsNumber] = [isVersionNumber(a), isVersionNumber(b)];
  if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
  return aIsNumber ? compareNumbers(a, b) : compareText(a, b);
}

function comparePrereleases(a: readonly string[], b: readonly string[]): number {
  if (a.length === 0 || b.length === 0) return b.length - a.length;
  for (const [index, identifier] of a.entries()) {
    const other = b[index];
    const order = other === undefined ? 1 : compareIdentifiers(identifier, other);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

export function compareParsed(a: Version, b: Version): number {
  return Math.sign(compareReleases(a, b) || comparePrereleases(a.prerelease, b.prerelease));
}

/** Lowest first. Build tags do not count. */
export function compareVersions(a: string, b: string): number {
  return compareParsed(parseVersion(a), parseVersion(b));
}

export function isPrerelease(version: string): boolean {
  return parseVersion(version).prerelease.length > 0;
}

/** The same for versions of which a graph may hold only one. */
export function compatibilityKey(version: string): string {
  const { major, minor } = parseVersion(version);
  return major === "0" ? `0.${minor}` : major;
}
