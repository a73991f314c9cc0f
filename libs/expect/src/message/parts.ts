export interface VariableData {
  value: unknown;
  /** Shown in place of the value's own type. */
  type?: string;
}

export interface ExpectMessageBuilderOptions {
  /** A placeholder with nothing to show takes a neighbouring space with it. */
  trimSpaces: boolean;
  /** Values other than strings go in single quotes. */
  wrapValues: boolean;
  /** A collapsed value is repeated whole below the message. */
  attachFullOnCollapse: boolean;
  /** The finished message loses the white space at its ends. */
  trimWhiteSpace: boolean;
}

export type Metadata = Readonly<Record<string, unknown>>;

/** What a builder has been told. Copies share the tables in it, so those are never changed. */
export interface Parts {
  prefix: string;
  negationPrefix?: string;
  suffix?: string;
  negationSuffix?: string;
  trailingFailurePrefix?: string;
  trailingFailureSuffix?: string;
  reason?: string;
  name?: unknown;
  path?: string;
  index?: number | string;
  actualValue?: unknown;
  actualType?: string;
  expectedValue?: unknown;
  expectedType?: string;
  metadata?: Metadata;
  failureMetadata?: Metadata;
  surfaceMetadata?: Metadata;
  nestedMetadata?: Metadata;
  details?: ReadonlyArray<() => string | undefined>;
}
