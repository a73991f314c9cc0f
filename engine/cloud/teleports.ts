// The places of a game, its reserved servers, and the journeys between them.
import type { PlaceOptions } from "../../types/harness";
import { createBackend, descriptionsOf, stateOf } from "./backend";
import { newToken, newUuid } from "./ids";

/** Those who travel together share one, and so reach one server. */
export interface Destination {
  placeId: number;
  accessCode?: string;
  /** The server that was asked for, and later the one that was chosen. */
  jobId?: string;
}

export interface Journey {
  userId: number;
  destination: Destination;
  data: unknown;
  spawnName: string;
  /** Absent where a client asked, since the next server does not trust that. */
  source?: { placeId: number; gameId: number };
  members?: number[];
  /** What the client takes along. */
  luggage?: Luggage;
}

export interface Luggage {
  settings: Map<string, unknown>;
  gui?: Instance;
}

export type Refusal = Exclude<Enum.TeleportResult["Name"], "Success">;

/** Moves the players of a started game. */
export interface Carrier {
  /** Finds or starts a server, and notes it in the destination. */
  book: (player: Player, journey: Journey) => void;
  /** Says why it cannot, if so. */
  carry: (player: Player, journey: Journey) => Refusal | undefined;
}

export const teleports = createBackend();

/** `game/` fills it in. */
export const transport: { carrier?: Carrier } = {};

export const places = descriptionsOf<number, PlaceOptions>(teleports);
export const reservations = stateOf<string, { placeId: number; privateServerId: string }>(
  teleports,
);
/** By user: the journey that ends with their next join. */
export const expected = stateOf<number, Journey>(teleports);

/** The journeys on which a player has left, oldest first. */
export const departures: Journey[] = [];
teleports.onClear.push(() => departures.clear());

export function placeExists(placeId: number): boolean {
  return places.get(placeId)?.exists ?? true;
}

/** Whether no server of this project can stand for a place. */
export function isElsewhere(placeId: number): boolean {
  const place = places.get(placeId);
  return place?.isOtherProject === true || place?.isOtherGame === true;
}

export function reserve(placeId: number): { accessCode: string; privateServerId: string } {
  const accessCode = newToken();
  const privateServerId = newUuid();
  reservations.set(accessCode, { placeId, privateServerId });
  return { accessCode, privateServerId };
}
