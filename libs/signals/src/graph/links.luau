--!strict
-- Who reads whom, and the marking of what a change may reach. No user's code runs here.
local State = require(script.Parent.state)
type Node = State.Node
type Link = State.Link

local CLEAN, CHECK, DIRTY, RUNNING = State.CLEAN, State.CHECK, State.DIRTY, State.RUNNING
local current = State.current
-- The `run` of a link that closes a cycle.
local CYCLIC = -1

local function unsubscribe(link: Link)
	local source, previous, following = link.source, link.previousObserver, link.nextObserver
	local first = source.firstObserver :: Link
	if link == first then
		source.firstObserver = following
	else
		previous.nextObserver = following
	end
	(following or first).previousObserver = previous
end

-- Records a read. It takes over the last run's next link, so only a run that reads more allocates.
local function track(source: Node, observer: Node)
	local tail, run = current.tail, observer.run
	local link = tail.nextSource
	if link and link.source == source then
		link.run = run
		current.tail = link
		return
	end
	local first = source.firstObserver
	local last: any = first and first.previousObserver
	if (last and last.observer == observer and last.run == run) or tail.source == source then
		return
	end
	if link then
		unsubscribe(link)
		link.source, link.run, link.nextObserver = source, run, false
	else
		link = {
			source = source,
			observer = observer,
			run = run,
			nextSource = false,
			nextObserver = false,
			previousObserver = false,
		}
		tail.nextSource = link
	end
	if first then
		last.nextObserver, link.previousObserver, first.previousObserver = link, last, link
	else
		link.previousObserver, source.firstObserver = link, link
	end
	current.tail = link
end

-- Drops the sources after `tail`: a link, or a computation to drop them all.
local function dropSources(tail: any)
	local link = tail.nextSource
	tail.nextSource = false
	while link do
		unsubscribe(link)
		link = link.nextSource
	end
end

-- A running observer is only out of date if this run has already read through the link.
local function markRunning(link: Link, level: number)
	local observer = link.observer
	if link.run == observer.run then
		observer.state = math.max(observer.state, RUNNING + level)
	end
end

-- Queues everything below `source`, nearest first. Its own observers are marked with `level`.
local function markBelow(source: Node, level: number)
	local queue, queued = current.queue, current.queued
	local visited = queued
	while true do
		local link = source.firstObserver
		while link do
			local observer = link.observer
			local state = observer.state
			if state == CLEAN then
				observer.state = level
				queued += 1
				queue[queued] = observer
			elseif state >= RUNNING then
				markRunning(link, level)
			elseif state < level then
				observer.state = level
			end
			link = link.nextObserver
		end
		if visited == queued then
			break
		end
		visited += 1
		source, level = queue[visited], CHECK
	end
	current.queued = queued
end

local function enqueue(node: Node, level: number)
	node.state = level
	current.queued += 1
	current.queue[current.queued] = node
	markBelow(node, CHECK)
end

-- Tells an observer that was not waiting for its source that the source has a new value.
local function markLate(link: Link)
	local state = link.observer.state
	if state >= RUNNING then
		markRunning(link, DIRTY)
	elseif state == CLEAN and link.run ~= CYCLIC then
		enqueue(link.observer, DIRTY)
	end
end

return {
	CYCLIC = CYCLIC,
	track = track,
	dropSources = dropSources,
	markBelow = markBelow,
	markLate = markLate,
	enqueue = enqueue,
}
