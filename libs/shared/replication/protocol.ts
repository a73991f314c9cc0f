// Keeps a view on each client equal to one on the server, for depots and synced values.
export type Table = Map<unknown, unknown>;

/**
 * The first value of every message, which holds the version. A client sends it alone to ask for a
 * snapshot, or with the ids of the Instances that reached it as nil.
 */
export const PROTOCOL = "depot/1";

/**
 * The difference between two tables. A remote cuts sparse arrays short and turns other keys into
 * strings, so a patch is a dictionary, whose entries are plain values, patches or `Wrapped`:
 *   name = entry        a string key; "$name" if it starts with one of  # $ @ !
 *   "#12" = entry       a number key
 *   "@" = [OtherKey]    all other keys
 */
export type Patch = Map<string, unknown>;

/** Removes a key, or carries an Instance, which arrives as nil if the client cannot see it. */
export interface Wrapped {
  readonly "!": true;
  readonly value?: unknown;
  readonly id?: number;
}

export interface OtherKey {
  readonly key: unknown;
  /** Given if the key is an Instance. */
  readonly id?: number;
  readonly entry: unknown;
  /** Whether the entry changes a table that was sent before. */
  readonly isPartial?: true;
}

/** The second value of a server's message. After `closed` a client asks again, for the next server. */
export type MessageKind = "snapshot" | "patch" | "closed";
