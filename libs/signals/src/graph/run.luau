--!strict
-- One run of one computation. If it throws, the caller records that and calls `finish`.
local Links = require(script.Parent.links)
local State = require(script.Parent.state)
local Tree = require(script.Parent.tree)
type Node = State.Node

local CLEAN, CHECK, DIRTY, RUNNING = State.CLEAN, State.CHECK, State.DIRTY, State.RUNNING
local current, dropSources, markLate = State.current, Links.dropSources, Links.markLate

local function finish(node: Node, hasChanged: boolean)
	local tail = current.tail
	if tail.nextSource then
		dropSources(tail)
	end
	local missed = node.state - RUNNING
	node.state = CLEAN
	local link = hasChanged and node.firstObserver
	while link do
		local observer = link.observer
		if observer.state == CHECK then
			observer.state = DIRTY
		else
			markLate(link)
		end
		link = link.nextObserver
	end
	if node.isDisposed then
		Tree.release(node)
	elseif missed ~= CLEAN then
		Links.enqueue(node, missed)
	end
end

local function run(node: Node)
	local runs = node.run
	node.state, node.run = RUNNING, runs + 1
	if node.lastChild or node.cleanups then
		Tree.empty(node)
		node.contexts = nil
		if node.isDisposed then
			current.tail = node
			return finish(node, false)
		end
	end
	current.owner, current.listener, current.tail = node, node, node
	local previous, equals = node.value, node.equals
	local value = node.compute(previous)
	local hasChanged = true
	if node.failure then
		if node.failure.awaited then
			error("This memo will be run again", 0)
		end
		-- A memo that has recovered has nothing left to report.
		node.failure.isDue = node.failure.isDue and equals == State.EFFECT
		node.failure = false
	elseif not equals then
		hasChanged = value ~= previous and (value == value or previous == previous)
	elseif runs > 0 then
		current.listener = false
		hasChanged = not equals(previous, value)
	end
	if hasChanged then
		node.value = value
	end
	finish(node, hasChanged)
end

return { run = run, finish = finish }
