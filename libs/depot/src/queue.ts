// Depots that are combined share one queue, so that middleware judges the very state it commits.

export interface Queue {
  /** How many changes are with middleware. Only joining two busy queues takes it past one. */
  inMiddleware: number;
  readonly waiting: Array<() => void>;
  successor?: Queue;
}

interface Member {
  queue: Queue;
}

export function createQueue(): Queue {
  return { inMiddleware: 0, waiting: [] };
}

export function queueOf(member: Member): Queue {
  while (member.queue.successor) member.queue = member.queue.successor;
  return member.queue;
}

export function joinQueues(keeper: Member, joiner: Member): void {
  const kept = queueOf(keeper);
  const dropped = queueOf(joiner);
  if (kept === dropped) return;
  kept.inMiddleware += dropped.inMiddleware;
  for (const turn of dropped.waiting) kept.waiting.push(turn);
  dropped.waiting.clear();
  dropped.successor = kept;
}

/** Gives waiting changes their turns. Yields while their middleware does. */
export function drain(member: Member): void {
  while (queueOf(member).inMiddleware === 0) {
    const turn = queueOf(member).waiting.shift();
    if (!turn) return;
    turn();
  }
}
