import { extendNegations, extendNOPs } from "./extend";

declare module "./index" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same parameter
  interface Assertion<T> {
    /** Negates the next matcher. */
    readonly not: this;
    /** Negates the next matcher. */
    readonly never: this;

    readonly a: this;
    readonly also: this;
    readonly an: this;
    readonly and: this;
    readonly at: this;
    readonly be: this;
    readonly been: this;
    readonly but: this;
    readonly does: this;
    readonly have: this;
    readonly is: this;
    readonly of: this;
    /** Both sides must pass. After a negated matcher it negates the next: "not a or b" is neither. */
    readonly or: this;
    readonly still: this;
    readonly that: this;
    readonly the: this;
    readonly to: this;
    readonly which: this;
  }
}

extendNegations(["not", "never"]);
extendNOPs("a also an and at be been but does have is of or still that the to which".split(" "));
