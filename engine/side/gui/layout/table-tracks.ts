// The widths of a table's columns, or the heights of its rows.

export interface Track {
  /** The largest size that one of its cells asks for. */
  size: number;
  min: number;
  max: number;
}

/** Shares `room` equally, as far as each track's limits allow. */
export function fillTracks(tracks: Track[], room: number): void {
  let open = tracks;
  while (open.size() > 0) {
    const share = room / open.size();
    let excess = 0;
    for (const track of open) {
      track.size = math.max(track.min, math.min(share, track.max));
      excess += track.size - share;
    }
    // Those that their limit pushes the way of the total are settled; the rest share again.
    const isSettled = ({ size }: Track) => (excess > 0 ? size > share : size < share);
    const settled = open.filter(isSettled);
    if (excess === 0 || settled.size() === 0) return;
    for (const { size } of settled) room -= size;
    open = open.filter((track) => !isSettled(track));
  }
}
