// The ids that Roblox hands out.
let random: Random | undefined;

/** A version 4 UUID. Its generator is its own, so that `math.randomseed` does not repeat it. */
export function newUuid(): string {
  const generator = (random ??= new Random());
  const group = () => generator.NextInteger(0, 0xffff);
  const version = 0x4000 + (group() % 0x1000);
  const variant = 0x8000 + (group() % 0x4000);
  const start = "%04x%04x-%04x".format(group(), group(), group());
  return "%s-%04x-%04x-%04x%04x%04x".format(start, version, variant, group(), group(), group());
}

export function newToken(): string {
  return newUuid().gsub("-", "")[0];
}
