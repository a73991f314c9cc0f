import { checkUsable, Holder } from "./holder";
import type { HolderOptions, IValueHolder } from "./interfaces";

/** A value that can be shared, written and watched. */
export class ValueHolder<T> extends Holder<T> implements IValueHolder<T> {
  public constructor(initialValue: T, options?: HolderOptions<T>) {
    super(initialValue, options, "ValueHolder");
  }

  public static create<T>(
    this: void,
    initialValue: T,
    options?: HolderOptions<T>,
  ): IValueHolder<T> {
    return new ValueHolder(initialValue, options);
  }

  public setValue(newValue: T): void {
    checkUsable(this, "setValue");
    this.write(newValue);
  }

  public updateValue(update: (currentValue: T) => T): void {
    checkUsable(this, "updateValue");
    this.update(update);
  }
}
