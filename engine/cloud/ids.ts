// The ids that Roblox's backend hands out.
let random: Random | undefined;

function hexDigits(count: number): string {
  const generator = (random ??= new Random());
  return "x".rep(count).gsub("x", () => "%x".format(generator.NextInteger(0, 15)))[0];
}

export function newToken(): string {
  return hexDigits(32);
}

export function newUuid(): string {
  return `${hexDigits(8)}-${hexDigits(4)}-4${hexDigits(3)}-a${hexDigits(3)}-${hexDigits(12)}`;
}
