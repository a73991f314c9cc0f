import { field } from "../../../../shared/equality/shapes";
import { misuse } from "../../../../shared/misuse";
import { isCallable } from "../../../../shared/values";
import { type Args, variadic } from "../../../../shared/varargs";

/** An RBXScriptSignal, or any signal with a `Connect` or `connect` method. */
export type Connectable<Values extends unknown[]> =
  | { Connect(callback: (...values: Values) => void): unknown }
  | { connect(callback: (...values: Values) => void): unknown };

export interface SignalRecorder<Values extends unknown[] = unknown[]> {
  /** The values of each firing, oldest first. */
  readonly firings: ReadonlyArray<Values>;
  /** Forgets the firings so far. */
  clear(): void;
  /** Stops recording, and keeps what was recorded. */
  disconnect(): void;
}

function methodOf(owner: unknown, name: string, otherName: string): Callback | undefined {
  const method = field(owner, name) ?? field(owner, otherName);
  return isCallable(method) ? method : undefined;
}

class Recorder {
  readonly firings: Args[] = [];
  private connection: unknown;

  constructor(signal: unknown, connect: Callback) {
    this.connection = connect(
      signal,
      variadic((values) => {
        if (this.connection !== false) this.firings.push(values);
      }),
    );
  }

  clear(): void {
    this.firings.clear();
  }

  disconnect(): void {
    const { connection } = this;
    this.connection = false;
    if (isCallable(connection)) connection();
    else methodOf(connection, "Disconnect", "disconnect")?.(connection);
  }
}

/** Records every firing of a signal from now on, for `fired` and its kin. */
export function recordSignal<Values extends unknown[]>(
  signal: Connectable<Values>,
): SignalRecorder<Values> {
  const connect =
    methodOf(signal, "Connect", "connect") ??
    misuse(`recordSignal() got ${typeOf(signal)}. Pass a signal, such as bindable.Event`);
  return new Recorder(signal, connect) as unknown as SignalRecorder<Values>;
}

export function firingsOf(value: unknown): readonly Args[] | undefined {
  return getmetatable(value as object) === Recorder ? (value as Recorder).firings : undefined;
}
