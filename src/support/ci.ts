/** Every CI service sets this variable. */
export function isCi(): boolean {
  return !["", "0", "false"].includes(process.env.CI ?? "");
}
