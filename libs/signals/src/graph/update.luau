--!strict
-- Brings computations up to date, sources before observers and owners before what they own.
-- The walk keeps its place in tables, not on the call stack. So depth costs nothing, and a whole
-- flush shares one worker: when a computation fails, the next worker carries on from there.
local Failures = require(script.Parent.failures)
local Postpone = require(script.Parent.postpone)
local Run = require(script.Parent.run)
local State = require(script.Parent.state)
local Worker = require(script.Parent.worker)
type Node = State.Node

local CLEAN, CHECK, DIRTY, RUNNING = State.CLEAN, State.CHECK, State.DIRTY, State.RUNNING
local current, pending, attempt = State.current, Failures.pending, Worker.attempt
local run, finish = Run.run, Run.finish

-- The computations being checked, and the link that each has got to.
local stack: { any } = {}
local cursors: { any } = {}
local height = 0
-- The round of the queue being drained.
local draining: { any } = {}
local drained, drainCount = 0, 0

local function push(node: Node)
	height += 1
	stack[height], cursors[height] = node, node
	node.isVisited = true
end

local function pop()
	stack[height].isVisited = false
	stack[height], cursors[height] = false, false
	height -= 1
end

-- Settles what is on the stack above `base`. Sources go in the order read, up to the first change.
local function walk(base: number)
	while height > base do
		local node = stack[height]
		if node.state == CHECK then
			local link = cursors[height].nextSource
			while link and link.source.state == CLEAN do
				link = link.nextSource
			end
			if not link then
				node.state = CLEAN
			elseif link.source.isVisited or link.source.state >= RUNNING then
				-- A cycle last time. Only a run can tell whether it still is one.
				node.state = DIRTY
			else
				cursors[height] = link
				push(link.source)
				continue
			end
		end
		pop()
		-- One that is RUNNING here was postponed.
		if node.state >= DIRTY then
			run(node)
		end
	end
end

local function drain(base: number)
	walk(base)
	local nodes = draining
	for index = drained + 1, drainCount do
		local node = nodes[index]
		nodes[index], drained = false, index
		local state = node.state
		if state == CLEAN then
			continue
		end
		local host = node.host
		while host and host.state == CLEAN do
			host = host.host
		end
		if host and host.run > 0 then
			-- That owner may be about to dispose this node, which must not run on what is gone.
			current.queued += 1
			current.queue[current.queued] = node
		elseif state == DIRTY then
			run(node)
		else
			push(node)
			walk(base)
		end
	end
end

-- Runs `job` to its end. A computation that fails on the way keeps its error as its result.
-- Gives an error only if no worker could start, because the caller has used up the C stack.
local function complete(job: (any) -> (), argument: any, base: number): unknown
	local batches, holds = current.batches, current.holds
	while true do
		current.owner = false
		local ok, problem = attempt(job, argument)
		local node = current.owner
		if ok or not node then
			return if ok then nil else problem
		end
		current.batches, current.holds = batches, holds
		local awaited = Postpone.accept(node)
		if awaited then
			push(node)
			push(awaited)
		else
			node.failure = Failures.blame(problem, node, node.compute)
			finish(node, true)
		end
		job, argument = if job == run then walk else job, base
	end
end

-- Brings one computation up to date. The effects that this queues are left for `flush`.
local function settle(node: Node)
	local owner, listener, tail, base = current.owner, current.listener, current.tail, height
	if Worker.isCramped() then
		if listener then
			Postpone.request(listener, node)
		end
		Worker.expectRoom()
	end
	current.holds += 1
	local overflow
	if node.state == DIRTY then
		overflow = complete(run, node, base)
	else
		push(node)
		overflow = complete(walk, base, base)
	end
	current.holds -= 1
	current.owner, current.listener, current.tail = owner, listener, tail
	if overflow then
		if height > base then
			pop()
		end
		error(overflow, 0)
	end
end

-- Runs all that is queued, unless something holds it back. Throws what no handler took.
local function flush()
	if current.holds > 0 or (current.queued == 0 and not pending[1]) then
		return
	end
	local owner = current.owner
	local unhandled, overflow = nil, nil
	current.holds = 1
	repeat
		current.round += 1
		if drained == drainCount and current.queued > 0 then
			draining, current.queue = current.queue, draining
			drained, drainCount, current.queued = 0, current.queued, 0
		end
		if drained < drainCount then
			overflow = complete(drain, height, height)
		else
			current.owner, current.listener = false, false
			unhandled = unhandled or {}
			Failures.deliver(unhandled)
		end
	until overflow or (current.queued == 0 and not pending[1])
	current.owner, current.listener, current.tail = owner, false, false
	current.holds, current.round, current.writers = 0, 0, false
	if overflow then
		error(overflow, 0)
	elseif unhandled and unhandled[1] then
		Failures.raise(unhandled)
	end
end

return { settle = settle, flush = flush }
