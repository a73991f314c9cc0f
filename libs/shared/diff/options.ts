import { chalk, noColor } from "../format/chalk";
import type { CompareKeys } from "../format/types";

export type Color = (text: string) => string;

export interface DiffSettings {
  aAnnotation: string;
  aColor: Color;
  aIndicator: string;
  bAnnotation: string;
  bColor: Color;
  bIndicator: string;
  changeColor: Color;
  changeLineTrailingSpaceColor: Color;
  commonColor: Color;
  commonIndicator: string;
  commonLineTrailingSpaceColor: Color;
  compareKeys?: CompareKeys;
  /** Common lines shown around each change, unless `expand` shows them all. */
  contextLines: number;
  emptyFirstOrLastLinePlaceholder: string;
  expand: boolean;
  includeChangeCounts: boolean;
  omitAnnotationLines: boolean;
  patchColor: Color;
}

export type DiffOptions = Partial<DiffSettings>;

const DEFAULTS: DiffSettings = {
  aAnnotation: "Expected",
  aColor: chalk.green,
  aIndicator: "-",
  bAnnotation: "Received",
  bColor: chalk.red,
  bIndicator: "+",
  changeColor: chalk.inverse,
  changeLineTrailingSpaceColor: noColor,
  commonColor: chalk.dim,
  commonIndicator: " ",
  commonLineTrailingSpaceColor: noColor,
  contextLines: 5,
  emptyFirstOrLastLinePlaceholder: "",
  expand: true,
  includeChangeCounts: false,
  omitAnnotationLines: false,
  patchColor: chalk.yellow,
};

export function settingsOf(options: DiffOptions = {}): DiffSettings {
  const { contextLines } = options;
  const isCount = typeIs(contextLines, "number") && contextLines >= 0 && contextLines % 1 === 0;
  return { ...DEFAULTS, ...options, contextLines: isCount ? contextLines : DEFAULTS.contextLines };
}
