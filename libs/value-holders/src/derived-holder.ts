import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { isCallable } from "../../shared/values";
import { apply } from "../../shared/varargs";
import { checkUsable, clock, Holder, isHolder } from "./holder";
import type { Connection, HolderOptions, IReadonlyValueHolder } from "./interfaces";
import { ValueHolder } from "./value-holder";

type Source = IReadonlyValueHolder<unknown>;

type ValuesOf<Sources extends readonly Source[]> = {
  -readonly [Index in keyof Sources]: ReturnType<Sources[Index]["getValue"]>;
};

/** Each link of a chain nests two calls, and Luau overflows at 200. */
const MAX_DEPTH = 50;

function depthAfter(sources: readonly Source[]): number {
  let depth = 1;
  for (const source of sources) if (isHolder(source)) depth = math.max(depth, source.depth + 1);
  if (depth > MAX_DEPTH) {
    misuse(`derive can chain at most ${MAX_DEPTH} holders. Derive from a list of sources instead`);
  }
  return depth;
}

function refuseWrite(method: string): never {
  return misuse(`${method} was called on a derived holder, which is read-only. Write its source`);
}

/**
 * A read first brings the sources up to date, and a source's change is only the cue to read. So
 * no listener, in whatever order they run, sees a value made from a mix of old and new.
 */
class DerivedHolder<T> extends Holder<T> {
  private readonly sources: Holder<unknown>[] = [];
  private readonly connections: Connection[] = [];
  private checkedAt = clock.now;
  private announced: T;
  private announcedAt = 0;

  public constructor(
    sources: readonly Source[],
    private readonly compute: Callback,
    options?: HolderOptions<T>,
  ) {
    super(undefined as T, options, "derive");
    this.depth = depthAfter(sources);
    // Computed before anything is connected, so that an error leaves nothing behind.
    this.value = this.computeFrom(sources, (source) => source.getValue());
    this.announced = this.value;
    for (const source of sources) {
      const own = isHolder(source) ? source : this.mirror(source);
      this.sources.push(own);
      this.connections.push(own.valueChanged.Connect(() => this.announce()));
    }
  }

  public getValue(): T {
    checkUsable(this, "getValue");
    this.refresh();
    return this.value;
  }

  public setValue(): never {
    return refuseWrite("setValue");
  }

  public updateValue(): never {
    return refuseWrite("updateValue");
  }

  public destroy(): void {
    super.destroy();
    for (const connection of this.connections) connection.Disconnect();
    this.connections.clear();
    this.sources.clear();
  }

  public refresh(): void {
    // A loop, since the sources can change under a computation that yields.
    while (this.checkedAt !== clock.now) {
      const startedAt = clock.now;
      for (const source of this.sources) source.refresh();
      if (this.sources.some((source) => source.changedAt > this.checkedAt)) {
        // A destroyed source still has its last value, so holders can be destroyed in any order.
        const newValue = this.computeFrom(this.sources, (source) => source.value);
        if (this.checkedAt > startedAt) continue;
        const { equals } = this;
        if (!equals(this.value, newValue)) {
          this.value = newValue;
          this.changedAt = startedAt;
        }
      }
      this.checkedAt = startedAt;
    }
  }

  private computeFrom<From>(sources: readonly From[], read: (source: From) => unknown): T {
    // Counted, because any of the values may be nil.
    const values = { n: sources.size() } as unknown as unknown[];
    for (const index of $range(0, sources.size() - 1)) values[index] = read(sources[index]);
    return apply(this.compute, values)[0] as T;
  }

  private announce(): void {
    this.refresh();
    const { equals, value, announced } = this;
    if (this.announcedAt === this.changedAt) return;
    this.announcedAt = this.changedAt;
    if (equals(announced, value)) return;
    this.signal.checkNotLooping();
    this.announced = value;
    this.signal.fire(value, announced);
  }

  /** Follows a holder from elsewhere, whose writes the clock does not count. */
  private mirror(source: Source): Holder<unknown> {
    const copy = new ValueHolder(source.getValue(), { equals: () => false });
    this.connections.push(source.valueChanged.Connect(() => copy.setValue(source.getValue())));
    return copy;
  }
}

function isSource(value: unknown): value is Source {
  if (!typeIs(value, "table")) return false;
  const { getValue, valueChanged } = value as Record<string, unknown>;
  return isCallable(getValue) && valueChanged !== undefined;
}

function listSources(given: unknown): Source[] {
  const advice = "Pass a holder, or a list of holders";
  const list = isSource(given) ? [given] : given;
  if (!typeIs(list, "table")) misuse(`derive got ${typeOf(list)} as its source. ${advice}`);
  // Counting the keys finds the holes and names that iterating over a list would skip.
  const count = (list as Map<unknown, unknown>).size();
  if (count === 0) misuse(`derive got no sources. ${advice}`);
  const sources: Source[] = [];
  for (const position of $range(1, count)) {
    const source = (list as unknown[])[position - 1];
    if (!isSource(source)) misuse(`derive got ${typeOf(source)} as source ${position}. ${advice}`);
    if (isHolder(source) && source.signal.isClosed) {
      misuse(`derive got a destroyed holder as source ${position}. Derive before destroying it`);
    }
    sources.push(source);
  }
  return sources;
}

/** A read-only holder whose value is computed from another's. Destroy it when you are done. */
export function derive<From, T>(
  source: IReadonlyValueHolder<From>,
  compute: (value: From) => T,
  options?: HolderOptions<T>,
): IReadonlyValueHolder<T>;
/** A read-only holder whose value is computed from several others'. */
export function derive<const Sources extends readonly Source[], T>(
  sources: Sources,
  compute: (...values: ValuesOf<Sources>) => T,
  options?: HolderOptions<T>,
): IReadonlyValueHolder<T>;
export function derive<T>(
  given: unknown,
  compute: Callback,
  options?: HolderOptions<T>,
): IReadonlyValueHolder<T> {
  const sources = listSources(given);
  checkFunction("derive", "compute", compute);
  return new DerivedHolder(sources, compute, options);
}
