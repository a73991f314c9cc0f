--!strict
-- Signals, memos and effects, as users hold them.
local Access = require(script.Parent.access)
local State = require(script.Parent.state)
local Tree = require(script.Parent.tree)
local Update = require(script.Parent.update)
local expectFunction = require(script.Parent.Parent.checks).expectFunction
local misuse = require(script.Parent.Parent.shared.misuse).misuse
type Node = State.Node
type Options = { eq: (State.Equals | false)?, lazy: boolean? }
type Handle = { Node }

local current, read, write = State.current, Access.read, Access.write

local function neverEqual(): boolean
	return false
end

local function equalsOf(options: Options?): State.Equals | false
	if options == nil then
		return false
	elseif type(options) ~= "table" or (options.eq and type(options.eq) ~= "function") then
		misuse("Options must be a table, whose `eq` is a function or false")
	end
	return if options.eq == false then neverEqual else options.eq or false
end

local function accessorOf(node: Node): () -> any
	return function()
		return read(node)
	end
end

local function setterOf(handle: Handle): (any) -> any
	local node = handle[1]
	return function(update)
		if update == handle then
			misuse("Call `set` with a dot, not a colon")
		end
		return write(node, if type(update) == "function" then update(Access.latest(node)) else update)
	end
end

local Signal, Memo = {}, {}

-- `accessor` and `set` are made when first asked for: most signals never need them.
local function member(handle: Handle, key: unknown): any
	if key == "val" then
		return read(handle[1])
	elseif key == "peek" then
		return Access.peek(handle[1])
	elseif key == "accessor" then
		return rawset(handle :: any, key, accessorOf(handle[1])).accessor
	elseif key == "set" and getmetatable(handle :: any) == Signal then
		return rawset(handle :: any, key, setterOf(handle)).set
	end
	return nil
end

Signal.__index, Memo.__index = member, member

function Signal.__call(handle: Handle, ...: any): any
	if select("#", ...) == 0 then
		return read(handle[1])
	end
	return write(handle[1], (...))
end

function Signal.__newindex(handle: Handle, key: unknown, value: any)
	if key ~= "val" then
		misuse(`A signal's \`{key}\` cannot be assigned. Assign its \`val\``)
	end
	write(handle[1], value)
end

function Memo.__newindex()
	misuse("A memo cannot be written. Write a signal that it reads")
end

function Memo.__call(handle: Handle, value: unknown): any
	if value ~= nil then
		Memo.__newindex()
	end
	return read(handle[1])
end

local function createSignal(value: any, options: Options?): any
	local node = {
		value = value,
		state = State.CLEAN,
		equals = equalsOf(options),
		failure = false,
		firstObserver = false,
	}
	return setmetatable({ node }, Signal)
end

local function createComputation(compute: (any) -> any, value: any, equals: State.Equals | false): Node
	local parent = current.owner
	-- Sixteen fields: one more would double the table's size.
	local node: Node = {
		value = value,
		state = State.DIRTY,
		equals = equals,
		failure = false,
		firstObserver = false,
		parent = parent,
		host = parent and (if parent.run then parent else parent.host),
		lastChild = false,
		older = false,
		newer = false,
		cleanups = false,
		isDisposed = false,
		compute = compute,
		nextSource = false,
		run = 0,
		isVisited = false,
	}
	if parent then
		Tree.adopt(parent, node)
	end
	return node
end

local function createMemo(compute: (any) -> any, initial: any, options: Options?): any
	expectFunction("createMemo", compute)
	local node = createComputation(compute, initial, equalsOf(options))
	if options and options.lazy == false then
		Access.peek(node)
	end
	return setmetatable({ node }, Memo)
end

local function createEffect(compute: (any) -> any, initial: any): () -> any
	expectFunction("createEffect", compute)
	if not current.owner then
		warn("createEffect was called outside createRoot, so the effect will never be disposed")
	end
	local node = createComputation(compute, initial, State.EFFECT)
	Update.settle(node)
	local failure = node.failure
	if failure and not failure.handler then
		-- The error goes to the creator: by way of the flush, if there is one now.
		failure.isDue = current.holds == 0
		Tree.release(node)
		Update.flush()
		error(failure.problem, 0)
	end
	Update.flush()
	return accessorOf(node)
end

local function isSignal(value: unknown): boolean
	return getmetatable(value :: any) == Signal
end

return {
	createSignal = createSignal,
	createMemo = createMemo,
	createEffect = createEffect,
	isSignal = isSignal,
	isReadonlySignal = function(value: unknown): boolean
		return isSignal(value) or getmetatable(value :: any) == Memo
	end,
}
