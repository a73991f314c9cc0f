import { getDefaultExpectConfig } from "../config";
import { ExpectMethodResult } from "../result";
import { encodeValue } from "./encode";
import type { ExpectMessageBuilderOptions, Metadata, Parts, VariableData } from "./parts";
import { place } from "./place";
import { render } from "./render";

const DEFAULT_OPTIONS: ExpectMessageBuilderOptions = {
  trimSpaces: true,
  wrapValues: true,
  attachFullOnCollapse: true,
  trimWhiteSpace: true,
};

/** Collects the parts of a failure message. Nothing is printed until `build`. */
export class ExpectMessageBuilder {
  private parts: Parts;
  options: ExpectMessageBuilderOptions;

  /** `negationPrefix` replaces `prefix` in a negated assertion. */
  constructor(
    prefix: string = place.reason,
    negationPrefix?: string,
    options: Partial<ExpectMessageBuilderOptions> = {},
  ) {
    this.parts = { prefix, negationPrefix };
    this.options = { ...DEFAULT_OPTIONS, ...options };
  }

  copy(): ExpectMessageBuilder {
    const copy: ExpectMessageBuilder = table.clone(this);
    copy.parts = table.clone(this.parts);
    copy.options = table.clone(this.options);
    return copy;
  }

  /** A copy for one run of a matcher, so that the next run starts clean. */
  use(trailingPrefix?: string, trailingFailurePrefix?: string): ExpectMessageBuilder {
    const copy = this.copy();
    if (trailingPrefix !== undefined) copy.appendPrefix(trailingPrefix);
    if (trailingFailurePrefix !== undefined) copy.trailingFailurePrefix(trailingFailurePrefix);
    return copy;
  }

  /** A copy about `actual`, unless the matcher chose a value to show. `expect` calls this. */
  about(actual: unknown, path?: string): ExpectMessageBuilder {
    const { actualValue, path: ownPath } = this.parts;
    return this.copy()
      .actualValue(actualValue === undefined ? actual : actualValue)
      .path(path ?? ownPath);
  }

  /** Adds to both prefixes. */
  appendPrefix(text: string): this {
    const { parts } = this;
    parts.prefix += text;
    if (parts.negationPrefix !== undefined) parts.negationPrefix += text;
    return this;
  }

  /** Follows the prefix. */
  suffix(text?: string): this {
    this.parts.suffix = text;
    return this;
  }

  /** Replaces the suffix in a negated assertion. */
  negationSuffix(text?: string): this {
    this.parts.negationSuffix = text;
    return this;
  }

  /** Goes between prefix and suffix if the check itself failed. */
  trailingFailurePrefix(text?: string): this {
    this.parts.trailingFailurePrefix = text;
    return this;
  }

  /** Follows the suffix if the check itself failed. */
  trailingFailureSuffix(text?: string): this {
    this.parts.trailingFailureSuffix = text;
    return this;
  }

  reason(text?: string): this {
    this.parts.reason = text;
    return this;
  }

  /** What `place.name` shows when there is no path. */
  name(name?: unknown): this {
    this.parts.name = name;
    return this;
  }

  path(path?: string): this {
    this.parts.path = path;
    return this;
  }

  index(index?: number | string): this {
    this.parts.index = index;
    return this;
  }

  actualValue(value?: unknown): this {
    this.parts.actualValue = value;
    return this;
  }

  actualType(typeName?: string): this {
    this.parts.actualType = typeName;
    return this;
  }

  actual(data: VariableData): this {
    return this.actualValue(data.value).actualType(data.type);
  }

  expectedValue(value?: unknown): this {
    this.parts.expectedValue = value;
    return this;
  }

  expectedType(typeName?: string): this {
    this.parts.expectedType = typeName;
    return this;
  }

  expected(data: VariableData): this {
    return this.expectedValue(data.value).expectedType(data.type);
  }

  /** Adds `label: value` lines below the sentence. */
  metadata(data: Metadata): this {
    this.parts.metadata = { ...this.parts.metadata, ...data };
    return this;
  }

  /** Adds lines that show if the check itself failed. */
  failureMetadata(data: Metadata): this {
    this.parts.failureMetadata = { ...this.parts.failureMetadata, ...data };
    return this;
  }

  /** Adds lines that show when there is no path. */
  surfaceMetadata(data: Metadata): this {
    this.parts.surfaceMetadata = { ...this.parts.surfaceMetadata, ...data };
    return this;
  }

  /** Adds lines that show when there is a path. */
  nestedMetadata(data: Metadata): this {
    this.parts.nestedMetadata = { ...this.parts.nestedMetadata, ...data };
    return this;
  }

  /** Adds a paragraph, such as a diff. `describe` runs only when the message is built. */
  detail(describe: () => string | undefined): this {
    const { details } = this.parts;
    this.parts.details = details ? [...details, describe] : [describe];
    return this;
  }

  /** The check held. A negated assertion fails with this message. */
  pass(): ExpectMethodResult {
    return new ExpectMethodResult("pass", this);
  }

  /** The check did not hold. A negated assertion passes. */
  fail(): ExpectMethodResult {
    return new ExpectMethodResult("fail", this);
  }

  failWithReason(reason: string): ExpectMethodResult {
    return this.reason(reason).fail();
  }

  /** The check makes no sense for this input. The assertion fails, negated or not. */
  refuse(reason?: string): ExpectMethodResult {
    return new ExpectMethodResult("refuse", this.reason(reason ?? this.parts.reason));
  }

  build(pass = true, negated = false): string {
    return render(this.parts, this.options, pass, negated);
  }

  toString(): string {
    return this.build();
  }

  /** A value as this message would show it. */
  encode(
    value: unknown,
    valueType: string = typeOf(value),
    overrideOptions: Partial<ExpectMessageBuilderOptions> = {},
    array = false,
    collapsible = false,
    collapseLength = getDefaultExpectConfig().collapseLength,
  ): string {
    const isWrapped = overrideOptions.wrapValues ?? this.options.wrapValues;
    return encodeValue(
      value,
      valueType,
      isWrapped,
      array,
      collapsible ? collapseLength : math.huge,
    );
  }
}
