import type { ExpectMessageBuilder } from "./message/builder";

export type Verdict = "pass" | "fail" | "refuse";

/** What a matcher found, before negation. Its methods are named as those of Rust's `Result`. */
export class ExpectMethodResult {
  constructor(
    readonly verdict: Verdict,
    readonly message: ExpectMessageBuilder,
  ) {}

  isOk(): boolean {
    return this.verdict === "pass";
  }

  isErr(): boolean {
    return this.verdict !== "pass";
  }

  /** The message, whatever the verdict. */
  asPtr(): ExpectMessageBuilder {
    return this.message;
  }

  /** Calls `callback` if the check passed. */
  inspect(callback: (message: ExpectMessageBuilder) => void): this {
    if (this.isOk()) callback(this.message);
    return this;
  }

  /** Calls `callback` unless the check passed. */
  inspectErr(callback: (message: ExpectMessageBuilder) => void): this {
    if (this.isErr()) callback(this.message);
    return this;
  }

  match<R>(
    ifOk: (message: ExpectMessageBuilder) => R,
    ifErr: (message: ExpectMessageBuilder) => R,
  ): R {
    return this.isOk() ? ifOk(this.message) : ifErr(this.message);
  }
}
