--!strict
-- Reading and writing a node, alone or in a batch.
local Failures = require(script.Parent.failures)
local Links = require(script.Parent.links)
local State = require(script.Parent.state)
local Update = require(script.Parent.update)
local Worker = require(script.Parent.worker)
local misuse = require(script.Parent.Parent.shared.misuse).misuse
type Node = State.Node

local CLEAN, DIRTY, RUNNING = State.CLEAN, State.DIRTY, State.RUNNING
local current, track, markBelow, flush = State.current, Links.track, Links.markBelow, Update.flush

-- A flush is watched for a loop once it has had this many rounds.
local WATCHED_ROUND = 100
local MAX_WRITING_ROUNDS = 1000
-- For a loop whose writers are new each time.
local MAX_ROUNDS = 100000

-- What the open batch has written, in order. A box lets the value be nil.
local staged: { [Node]: { value: any } } = {}
local stagedOrder: { Node } = {}

local function refuseCycle(node: Node, listener: Node | false): never
	if listener and listener ~= node then
		-- The reader must hear when the cycle opens, but not of the failure that it causes now.
		track(node, listener)
		if current.tail.source == node then
			current.tail.run = Links.CYCLIC
		end
	end
	return misuse("Cycle: a memo reads itself, directly or through others. Use its argument for its previous value")
end

local function readUnsettled(node: Node, listener: Node | false): any
	if node.state >= RUNNING then
		refuseCycle(node, listener)
	elseif node.state ~= CLEAN then
		Update.settle(node)
	end
	if listener then
		track(node, listener)
	end
	local failure = node.failure
	if failure and node.equals ~= State.EFFECT then
		failure.isDue = false
		flush()
		Failures.rethrow(failure)
	end
	flush()
	return node.value
end

local function read(node: Node): any
	local listener = current.listener
	if node.state ~= CLEAN or node.failure then
		return readUnsettled(node, listener)
	elseif listener then
		-- The first case of `track`, repeated to save nearly every read a call.
		local link = current.tail.nextSource
		if link and link.source == node then
			link.run = listener.run
			current.tail = link
		else
			track(node, listener)
		end
	end
	return node.value
end

local function peek(node: Node): any
	return if node.state ~= CLEAN or node.failure then readUnsettled(node, false) else node.value
end

-- Refusing the write ends the loop, and leaves every value in step with its sources.
local function refuseLoop(writer: Node)
	local round = current.round
	local writers = current.writers or {}
	current.writers = writers
	local seen = writers[writer] or { round = 0, rounds = 0 }
	writers[writer] = seen
	if seen.round ~= round then
		seen.round, seen.rounds = round, seen.rounds + 1
	end
	if seen.rounds > MAX_WRITING_ROUNDS or round > MAX_ROUNDS then
		misuse(
			"Cycle: effects keep writing signals that run them again. Derive the value with createMemo, or read it with peek"
		)
	end
end

local function commit(node: Node, value: any)
	local previous, equals = node.value, node.equals
	if equals then
		if equals(previous, value) then
			return
		end
	elseif value == previous or (value ~= value and previous ~= previous) then
		return
	end
	node.value = value
	if node.firstObserver then
		markBelow(node, DIRTY)
	end
end

local function write(node: Node, value: any): any
	if current.round > WATCHED_ROUND then
		refuseLoop(current.listener or node)
	end
	if current.batches == 0 then
		commit(node, value)
		flush()
	elseif staged[node] then
		staged[node].value = value
	else
		staged[node] = { value = value }
		table.insert(stagedOrder, node)
	end
	return value
end

-- The value that a signal will have when the open batch ends.
local function latest(node: Node): any
	local box = staged[node]
	return if box then box.value else node.value
end

local function commitStaged()
	local nodes = stagedOrder
	stagedOrder = {}
	for _, node in nodes do
		local value = staged[node].value
		staged[node] = nil
		if node.equals then
			local ok, problem = Worker.attempt(function()
				commit(node, value)
			end)
			if not ok then
				Failures.record(Failures.describe(problem, current.owner, node.equals), nil)
			end
		else
			commit(node, value)
		end
	end
end

local function batch<T>(body: () -> T): T
	local listener = current.listener
	current.batches += 1
	current.holds += 1
	local ok, result = Worker.attempt(body)
	current.listener = listener
	current.batches -= 1
	if current.batches == 0 then
		commitStaged()
	end
	current.holds -= 1
	if not ok then
		result = Failures.describe(result, current.owner, body)
		-- The body's error comes first, but must not hide those of the effects.
		if current.holds == 0 then
			Failures.record(result, nil)
		end
	end
	flush()
	return if ok then result else error(result, 0)
end

return {
	read = read,
	peek = peek,
	write = write,
	latest = latest,
	batch = batch,
	untrack = require(script.Parent.untrack),
	isBatching = function(): boolean
		return current.holds > 0
	end,
	isListening = function(): boolean
		return current.listener ~= false
	end,
}
