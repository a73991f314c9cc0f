export interface Timer {
  due: number;
  /** Of its arrival. */
  order: number;
  /** Once this thread is dead the timer is void. */
  thread: thread;
  fire: () => void;
}

/** Soonest first, and in order of arrival among equals. */
export class TimerQueue {
  /** A binary heap. What was removed stays in it until that comes to the top. */
  private heap = new Array<Timer>();
  private pending = new Set<Timer>();

  add(timer: Timer): void {
    const { heap } = this;
    this.pending.add(timer);
    let slot = heap.size();
    while (slot > 0 && isBefore(timer, heap[(slot - 1).idiv(2)])) {
      heap[slot] = heap[(slot - 1).idiv(2)];
      slot = (slot - 1).idiv(2);
    }
    heap[slot] = timer;
  }

  /** False if the timer had already gone, or is void. */
  remove(timer: Timer): boolean {
    return this.pending.delete(timer) && isLive(timer);
  }

  clear(): void {
    this.heap.clear();
    this.pending.clear();
  }

  /** In no order. */
  live(): Timer[] {
    return this.heap.filter((timer) => this.pending.has(timer) && isLive(timer));
  }

  inOrder(): Timer[] {
    return this.live().sort(isBefore);
  }

  soonest(): Timer | undefined {
    const { heap, pending } = this;
    while (heap.size() > 0 && !(pending.has(heap[0]) && isLive(heap[0]))) this.dropFirst();
    return heap[0];
  }

  private dropFirst(): void {
    const { heap } = this;
    this.pending.delete(heap[0]);
    const moved = heap.pop()!;
    const size = heap.size();
    if (size === 0) return;
    let slot = 0;
    for (let child = 1; child < size; child = slot * 2 + 1) {
      if (child + 1 < size && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], moved)) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = moved;
  }
}

function isBefore(a: Timer, b: Timer): boolean {
  return a.due !== b.due ? a.due < b.due : a.order < b.order;
}

function isLive(timer: Timer): boolean {
  return coroutine.status(timer.thread) !== "dead";
}
