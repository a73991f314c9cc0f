import type { Share } from "./shares";

export const PAGE = "docs/engine/emulated.md";

const spelt = (names: string[]): string => names.map((name) => `\`${name}\``).join(", ");

export function countOf(shares: Share[]): string {
  const emulated = shares.flatMap((share) => share.emulated).length;
  const all = emulated + shares.flatMap((share) => share.missing).length;
  return `${emulated} of ${all}`;
}

export function pageOf(shares: Share[]): string {
  const begun = shares.filter(({ emulated }) => emulated.length > 0);
  const untouched = shares.filter(({ emulated }) => emulated.length === 0);
  const rows = begun.map(
    (share) =>
      `| \`${share.className}\` | ${countOf([share])} | ${spelt(share.emulated)} | ${spelt(share.missing)} |`,
  );
  return `# What is emulated

The engine emulates ${countOf(shares)} methods that a game's scripts can call. Each is listed under the class that declares it. Calling one of the others fails with its name, until a test [stubs](harness.md#stubs) it.

\`npm run emulated\` writes this page from the built engine. \`npm run emulated -- Players Humanoid\` prints the shares of those classes instead.

<!-- prettier-ignore -->
| Class | Share | Emulated | Not emulated |
| --- | --- | --- | --- |
${rows.join("\n")}

## Classes with no emulated method

${spelt(untouched.map(({ className }) => className))}
`;
}
