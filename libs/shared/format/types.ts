/** Negative if `a` comes first. */
export type CompareKeys = (a: never, b: never) => number;

interface Settings {
  callToJSON: boolean;
  compareKeys?: CompareKeys;
  escapeRegex: boolean;
  escapeString: boolean;
  maxDepth: number;
  maxWidth: number;
  min: boolean;
  plugins: ReadonlyArray<Plugin>;
  printBasicPrototype: boolean;
  printFunctionName: boolean;
  printInstanceDefaults: boolean;
  printInstanceTags: boolean;
  redactStackTracesInStrings: boolean;
  useStyledProperties: boolean;
}

export interface FormatOptions extends Partial<Settings> {
  /** Accepted, and without effect, as in Jest Roblox. */
  highlight?: boolean;
  indent?: number;
}

/** The options in force, as plugins get them. */
export interface FormatConfig extends Settings {
  indent: string;
  spacingInner: string;
  spacingOuter: string;
  /** Shared by every copy that a plugin makes of the config. */
  room: { bytes: number; isCut: boolean };
}

/** The tables that enclose the value being printed. */
export type Refs = ReadonlyArray<defined>;

export type Printer = (
  value: unknown,
  config: FormatConfig,
  indentation: string,
  depth: number,
  refs: Refs,
  hasCalledToJSON?: boolean,
) => string;

export interface NewPlugin<T = never> {
  test: (value: unknown) => boolean;
  serialize: (
    value: T,
    config: FormatConfig,
    indentation: string,
    depth: number,
    refs: Refs,
    printer: Printer,
  ) => string;
}

export interface OldPlugin<T = never> {
  test: (value: unknown) => boolean;
  print: (
    value: T,
    print: (child: unknown) => string,
    indent: (text: string) => string,
    options: { edgeSpacing: string; min: boolean; spacing: string },
  ) => string;
}

export type Plugin<T = never> = NewPlugin<T> | OldPlugin<T>;
