--!strict
-- Words an error, finds its handler, and keeps it until the graph has settled.
local State = require(script.Parent.state)
local Worker = require(script.Parent.worker)
type Node = State.Node
type Failure = State.Failure

-- An owner keeps its handler among its contexts, under this key.
local HANDLER = {}
local NAME_PREFIX = "\n  in <"

local pending: { Failure } = {}
-- What a failed memo last threw at a reader.
local rethrown: Failure? = nil

local function nearestName(node: Node | false): string?
	while node and not node.name do
		node = node.parent
	end
	return if node then node.name else nil
end

local function nearestHandler(node: Node | false): State.Handler?
	while node do
		local contexts = node.contexts
		if contexts and contexts[HANDLER] then
			return contexts[HANDLER] :: State.Handler
		end
		node = node.parent
	end
	return nil
end

-- Adds the component's name to a message, once. Any other thrown value stays as it is.
local function describe(problem: unknown, node: Node | false, culprit: (...any) -> ...any): unknown
	if problem == Worker.YIELDED then
		local source, line = debug.info(culprit, "sl")
		problem = `{source}:{line}: This function yielded, which reactive code cannot do. `
			.. "Wait in task.spawn, and write the result to a signal"
	end
	if type(problem) ~= "string" or string.find(problem, NAME_PREFIX, 1, true) then
		return problem
	end
	local name = nearestName(node)
	return if name then `{problem}{NAME_PREFIX}{name}>` else problem
end

local function record(problem: unknown, handler: State.Handler?): Failure
	local failure = { problem = problem, handler = handler, isDue = true }
	table.insert(pending, failure)
	return failure
end

-- An error that came from a memo belongs to that memo's handler, wherever it was read.
local function blame(problem: unknown, node: Node, culprit: (...any) -> ...any): Failure
	local inherited = if rethrown and rethrown.problem == problem then rethrown.handler else nil
	rethrown = nil
	return record(describe(problem, node, culprit), inherited or nearestHandler(node))
end

local function rethrow(failure: Failure): never
	rethrown = if State.current.holds > 0 then failure else nil
	error(failure.problem, 0)
end

-- Calls the handlers, once for each distinct error, and adds what has none to `unhandled`.
local function deliver(unhandled: { Failure })
	local failures = table.clone(pending)
	table.clear(pending)
	rethrown = nil
	local told: { [unknown]: { [unknown]: boolean } } = {}
	for _, failure in failures do
		local handler, problem = failure.handler, failure.problem
		local audience = handler or unhandled
		local key = if problem == nil or problem ~= problem then failure else problem
		told[audience] = told[audience] or {}
		if not failure.isDue or told[audience][key] then
			continue
		end
		told[audience][key] = true
		if handler then
			local ok, thrown = Worker.attempt(handler, problem)
			if not ok then
				record(describe(thrown, false, handler), nil)
			end
		else
			table.insert(unhandled, failure)
		end
	end
end

local function raise(unhandled: { Failure }): never
	if #unhandled == 1 then
		error(unhandled[1].problem, 0)
	end
	local messages = {}
	for index, failure in unhandled do
		messages[index] = tostring(failure.problem)
	end
	error(table.concat(messages, "\n"), 0)
end

return {
	HANDLER = HANDLER,
	pending = pending,
	nearestHandler = nearestHandler,
	describe = describe,
	record = record,
	blame = blame,
	rethrow = rethrow,
	deliver = deliver,
	raise = raise,
}
