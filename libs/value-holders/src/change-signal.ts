import { checkFunction } from "../../shared/check-type";
import {
  addListener,
  clearListeners,
  createListeners,
  notify,
  removeListener,
} from "../../shared/listeners";
import { misuse } from "../../shared/misuse";
import { refuseDotCall } from "./arguments";
import type { Connection, ValueChanged } from "./interfaces";

/** How often listeners may write back to a holder in answer to one change. */
const MAX_WRITE_BACKS = 1000;

class ChangeConnection implements Connection {
  public Connected = true;

  public constructor(private readonly detach: () => void) {}

  public Disconnect(): void {
    if (getmetatable(this) !== ChangeConnection) refuseDotCall("Disconnect", "connection");
    if (!this.Connected) return;
    this.Connected = false;
    this.detach();
  }

  public Destroy(): void {
    if (getmetatable(this) !== ChangeConnection) refuseDotCall("Destroy", "connection");
    this.Disconnect();
  }
}

function checkOpen<T>(signal: ChangeSignal<T>, method: string): void {
  if (getmetatable(signal) !== ChangeSignal) refuseDotCall(method, "holder.valueChanged");
  if (signal.isClosed) {
    misuse(`valueChanged:${method} was called after its holder's destroy. Make a new holder`);
  }
}

export class ChangeSignal<T> implements ValueChanged<T> {
  public isClosed = false;
  private readonly listeners = createListeners<[newValue: T, oldValue: T]>();
  private readonly connections = new Set<ChangeConnection>();
  private isFiring = false;
  private writeBacks: { newValue: T; oldValue: T }[] | undefined;

  public Connect(listener: (newValue: T, oldValue: T) => void): Connection {
    checkOpen(this, "Connect");
    checkFunction("valueChanged:Connect", "the listener", listener);
    const added = addListener(this.listeners, listener);
    const connection: ChangeConnection = new ChangeConnection(() => {
      removeListener(this.listeners, added);
      this.connections.delete(connection);
    });
    this.connections.add(connection);
    return connection;
  }

  public Once(listener: (newValue: T, oldValue: T) => void): Connection {
    checkOpen(this, "Once");
    checkFunction("valueChanged:Once", "the listener", listener);
    const connection = this.Connect((newValue, oldValue) => {
      connection.Disconnect();
      listener(newValue, oldValue);
    });
    return connection;
  }

  public Wait(): LuaTuple<[newValue: T, oldValue: T]> {
    checkOpen(this, "Wait");
    const waiting = coroutine.running();
    const connection = this.Once((newValue, oldValue) => {
      if (coroutine.status(waiting) === "suspended") task.spawn(waiting, newValue, oldValue);
    });
    const [newValue, oldValue] = coroutine.yield() as LuaTuple<[T, T]>;
    // Something else may have resumed the thread, and the next change must not wake it again.
    connection.Disconnect();
    return $tuple(newValue, oldValue);
  }

  /** Call before storing a value, so that a refused write changes nothing. */
  public checkNotLooping(): void {
    if (this.writeBacks === undefined || this.writeBacks.size() < MAX_WRITE_BACKS) return;
    misuse(
      `Listeners changed this holder ${MAX_WRITE_BACKS} times in answer to one change. ` +
        "Have them stop writing once the value is right",
    );
  }

  /**
   * A change that a listener makes waits its turn. Sent at once, it would reach the later listeners
   * before the change that caused it, and leave them with an old value as their last.
   */
  public fire(newValue: T, oldValue: T): void {
    if (this.isFiring) {
      this.writeBacks ??= [];
      this.writeBacks.push({ newValue, oldValue });
      return;
    }
    this.isFiring = true;
    // Listeners' errors stay inside `notify`, but it throws when holders are nested too deeply.
    const [ok, problem] = pcall(ChangeSignal.deliver<T>, this, newValue, oldValue);
    this.isFiring = false;
    this.writeBacks = undefined;
    if (!ok) error(problem, 0);
  }

  private static deliver<T>(this: void, signal: ChangeSignal<T>, newValue: T, oldValue: T): void {
    const { listeners } = signal;
    notify(listeners, newValue, oldValue);
    const { writeBacks } = signal;
    if (writeBacks === undefined) return;
    let sent = 0;
    // The list grows while it is being sent.
    while (sent < writeBacks.size()) {
      const change = writeBacks[sent++];
      notify(listeners, change.newValue, change.oldValue);
    }
  }

  public close(): void {
    this.isClosed = true;
    for (const connection of this.connections) connection.Connected = false;
    this.connections.clear();
    clearListeners(this.listeners);
  }
}
