--!strict
-- A memo that reads a stale memo runs it there and then, one level deeper. Where there is no room
-- for that, the reader's run is abandoned instead, and made again once its source has settled.
local Links = require(script.Parent.links)
local State = require(script.Parent.state)
type Node = State.Node

-- A memo that makes a new source on each run would be put off forever.
local MAX_RESTARTS = 16

local restarts: { [Node]: { run: number, count: number } } = setmetatable({}, { __mode = "k" }) :: any

local function owns(owner: Node, node: Node): boolean
	local host = node.host
	while host and host ~= owner do
		host = host.host
	end
	return host == owner
end

-- Throws out of `reader`, if it can be run again.
local function request(reader: Node, source: Node)
	if reader.equals == State.EFFECT or source.equals == State.EFFECT or owns(reader, source) then
		return
	end
	local tally = restarts[reader]
	if not tally or tally.run ~= reader.run then
		tally = { run = reader.run, count = 0 }
		restarts[reader] = tally
	end
	tally.count += 1
	if tally.count <= MAX_RESTARTS then
		-- Kept on the node, in case the memo catches what is thrown.
		local failure = reader.failure
		if not (failure and failure.awaited) then
			reader.failure = { problem = nil, isDue = false, awaited = source, earlier = failure }
		end
		error("This memo will be run again", 0)
	end
end

-- Undoes an abandoned run, and gives the source that it waits for. The reader stays RUNNING.
local function accept(reader: Node): Node?
	local failure = reader.failure
	if not (failure and failure.awaited) then
		return nil
	end
	reader.failure = failure.earlier or false
	reader.run -= 1
	Links.dropSources(reader)
	return failure.awaited
end

return { request = request, accept = accept }
