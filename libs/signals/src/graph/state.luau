--!strict
-- The graph's records, and what is running now. An absent field is `false`, which keeps its slot.
export type Handler = (problem: unknown) -> ()
export type Cleanup = (isFinal: boolean) -> ()
export type Equals = (any, any) -> boolean

export type Failure = {
	problem: unknown,
	handler: Handler?,
	-- Until somebody has been told of it.
	isDue: boolean,
	-- Only for a run that is being postponed.
	awaited: Node?,
	earlier: (Failure | false)?,
}

-- An edge. It lies in its observer's list of sources, and in its source's list of observers.
export type Link = {
	source: Node,
	observer: Node,
	-- The observer's run that last read through it.
	run: number,
	nextSource: Link | false,
	nextObserver: Link | false,
	-- The first link's is the last link.
	previousObserver: Link,
}

-- A signal has the first group of fields, a scope the second, and a memo or effect all three.
export type Node = {
	value: any,
	state: number,
	equals: Equals | false,
	failure: Failure | false,
	firstObserver: Link | false,

	parent: Node | false,
	-- The nearest computation above.
	host: Node | false,
	lastChild: Node | false,
	older: Node | false,
	newer: Node | false,
	cleanups: { Cleanup } | false,
	isDisposed: boolean,
	name: string?,
	contexts: { [unknown]: unknown }?,

	compute: (previous: any) -> any,
	nextSource: Link | false,
	-- 0 until it has run.
	run: number,
	isVisited: boolean,
}

return {
	CLEAN = 0,
	-- Something further up has changed, so a source may have.
	CHECK = 1,
	DIRTY = 2,
	-- CHECK or DIRTY is added to this when a source changes during the run.
	RUNNING = 3,

	-- The `equals` of every effect, and of nothing else.
	EFFECT = function(): boolean
		return false
	end :: Equals,

	current = {
		owner = false :: Node | false,
		listener = false :: Node | false,
		-- The listener's latest link, or the listener itself before its first read.
		tail = false :: any,
		-- Effects wait while this is above 0.
		holds = 0,
		batches = 0,
		-- How many times over the present flush has refilled its queue.
		round = 0,
		-- Who has written in its late rounds, to find a loop.
		writers = false :: { [Node]: { round: number, rounds: number } } | false,
		queue = {} :: { Node },
		queued = 0,
	},
}
