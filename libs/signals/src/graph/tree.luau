--!strict
-- Who owns whom, and the undoing of what an owner has made.
local Failures = require(script.Parent.failures)
local Links = require(script.Parent.links)
local State = require(script.Parent.state)
local Worker = require(script.Parent.worker)
type Node = State.Node

local CLEAN, RUNNING = State.CLEAN, State.RUNNING
local current = State.current

local function adopt(parent: Node, child: Node)
	local older = parent.lastChild
	if older then
		older.newer = child
		child.older = older
	end
	parent.lastChild = child
	-- What is made under a disposed owner runs once, and is then released.
	child.isDisposed = parent.isDisposed
end

local function detach(node: Node)
	local parent, older, newer = node.parent, node.older, node.newer
	if older then
		older.newer = newer
	end
	if newer then
		newer.older = older
	elseif parent and parent.lastChild == node then
		parent.lastChild = older
	end
	node.older, node.newer = false, false
end

local function retire(node: Node)
	node.isDisposed = true
	-- A running computation still needs its links: it is released again when it ends.
	if node.run and node.run > 0 and node.state < RUNNING then
		node.state = CLEAN
		Links.dropSources(node)
	end
end

-- Retires everything below `top`. Gives each cleanup followed by its owner, in the order to run.
local function dismantle(top: Node): { any }?
	local due: { any }? = nil
	local node = top
	while true do
		local child = node.lastChild
		if child then
			node = child
			continue
		end
		local cleanups = node.cleanups
		if cleanups then
			node.cleanups = false
			local list = due or {}
			due = list
			for index = #cleanups, 1, -1 do
				table.insert(list, cleanups[index])
				table.insert(list, node)
			end
		end
		if node == top then
			return due
		end
		retire(node)
		detach(node)
		node = node.parent :: Node
	end
end

type Progress = { due: { any }, index: number }

local function runCleanups(progress: Progress)
	local due = progress.due
	for index = progress.index, #due, 2 do
		progress.index = index
		due[index](due[index + 1].isDisposed)
	end
end

-- Disposes an owner's children and runs its cleanups: all of them, whichever fail.
local function empty(node: Node)
	local due = dismantle(node)
	if not due then
		return
	end
	local owner, listener, tail = current.owner, current.listener, current.tail
	local holds, batches = current.holds, current.batches
	local progress = { due = due, index = 1 }
	repeat
		current.owner, current.listener, current.holds = false, false, holds + 1
		local ok, problem = Worker.attempt(runCleanups, progress)
		if not ok then
			Failures.blame(problem, due[progress.index + 1], due[progress.index])
			progress.index += 2
		end
	until ok
	current.owner, current.listener, current.tail = owner, listener, tail
	current.holds, current.batches = holds, batches
end

local function release(node: Node)
	retire(node)
	detach(node)
	empty(node)
end

return { adopt = adopt, empty = empty, release = release }
