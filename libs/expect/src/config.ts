import { misuse } from "../../shared/misuse";
import { show } from "./message/show";

export interface ExpectConfig {
  /** A value that prints longer than this moves from the sentence to a line of its own. */
  collapseLength: number;
}

const BASELINE: ExpectConfig = { collapseLength: 20 };

let current = BASELINE;

export function getDefaultExpectConfig(): ExpectConfig {
  return table.clone(current);
}

/** Settings that are left out go back to their defaults. */
export function setDefaultExpectConfig(config: Partial<ExpectConfig>): void {
  if (!typeIs(config, "table")) {
    misuse(`setDefaultExpectConfig takes a table of settings, but got ${show(config)}`);
  }
  for (const [key, value] of pairs(config)) {
    if (!(key in BASELINE)) {
      misuse(`setDefaultExpectConfig has no setting ${show(key)}. It has "collapseLength"`);
    }
    if (!(typeIs(value, "number") && value >= 0)) {
      misuse(`setDefaultExpectConfig: ${key} must be a number from 0 up, but is ${show(value)}`);
    }
  }
  current = { ...BASELINE, ...config };
}

export function resetDefaultExpectConfig(): void {
  current = BASELINE;
}
