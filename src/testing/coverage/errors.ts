import { catalogue } from "../../support/errors";
import { hasNativeBinary, HOW_TO_GET_NATIVE } from "../../support/native-binary";
import { closest } from "../../support/suggest";

export const coverageError = catalogue({
  "coverage-needs-native": () => ({
    message: "Coverage needs the native VM, and this run is on wasm",
    hint: `${hasNativeBinary() ? "Leave out `--vm wasm`" : HOW_TO_GET_NATIVE}. To run without coverage, pass \`--coverage=false\``,
  }),
  "bad-coverage-option": (option: string, value: unknown, expected: string) => ({
    message: `\`${option}\` cannot be \`${typeof value === "string" ? value : JSON.stringify(value)}\``,
    hint: `It takes ${expected}`,
  }),
  "unknown-coverage-name": (option: string, name: string, known: readonly string[]) => {
    const meant = closest(name, known);
    return {
      message: `\`${option}\` does not know \`${name}\``,
      hint: meant ? `Did you mean \`${meant}\`?` : `It takes ${known.join(", ")}`,
    };
  },
});
