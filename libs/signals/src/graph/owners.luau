--!strict
-- Roots and scopes, and what can be attached to the current owner.
local Failures = require(script.Parent.failures)
local State = require(script.Parent.state)
local Tree = require(script.Parent.tree)
local Update = require(script.Parent.update)
local Worker = require(script.Parent.worker)
local expectFunction = require(script.Parent.Parent.checks).expectFunction
local misuse = require(script.Parent.Parent.shared.misuse).misuse
type Node = State.Node

local current, flush = State.current, Update.flush
-- Stands for a context that was given nil.
local NIL = {}

local function enter(owner: Node | false, body: (any) -> any, argument: any): (boolean, any)
	local outer, listener = current.owner, current.listener
	current.owner, current.listener = owner, false
	local ok, result = Worker.attempt(body, argument)
	current.owner, current.listener = outer, listener
	return ok, if ok then result else Failures.describe(result, owner, body)
end

local function runScope(body: (dispose: () -> ()) -> any, name: string?, isOwned: boolean): any
	Worker.expectRoom()
	local parent = current.owner
	local scope: Node = {
		parent = parent,
		host = parent and (if parent.run then parent else parent.host),
		lastChild = false,
		older = false,
		newer = false,
		cleanups = false,
		isDisposed = false,
		name = name,
	} :: any
	if parent and isOwned then
		Tree.adopt(parent, scope)
	end
	local function dispose()
		Tree.release(scope)
		flush()
	end
	local ok, result = enter(scope, body, dispose)
	if ok then
		if scope.isDisposed then
			dispose()
		end
		return result
	end
	-- The caller gets no result, so nobody else could dispose what was half built.
	local handler = scope.contexts and scope.contexts[Failures.HANDLER] :: any
	if handler or current.holds == 0 then
		Failures.record(result, handler)
	end
	dispose()
	return if handler then nil else error(result, 0)
end

local function createRoot<T>(body: (dispose: () -> ()) -> T): T
	expectFunction("createRoot", body)
	return runScope(body, nil, false)
end

local function createScope<T>(body: (dispose: () -> ()) -> T, name: string?): T
	expectFunction("createScope", body)
	return runScope(body, name, true)
end

local function runWithOwner<T>(owner: Node?, body: () -> T): T
	if owner ~= nil and (type(owner) ~= "table" or owner.isDisposed == nil) then
		misuse(`runWithOwner takes what getOwner gave, but got {typeof(owner)}`)
	end
	expectFunction("runWithOwner", body)
	local ok, result = enter(owner or false, body)
	if owner and owner.isDisposed then
		Tree.release(owner)
		flush()
	end
	return if ok then result else error(result, 0)
end

local OWNER = { __index = { apply = runWithOwner } }

local function getOwner(): Node?
	local owner = current.owner
	-- Most owners are never asked for, and are quicker without a metatable.
	return if owner then setmetatable(owner, OWNER) :: any else nil
end

local function onCleanup(cleanup: State.Cleanup)
	expectFunction("onCleanup", cleanup)
	local owner = current.owner
	if not owner then
		warn("onCleanup was called outside createRoot, so its function will never run")
	elseif owner.cleanups then
		table.insert(owner.cleanups, cleanup)
	else
		owner.cleanups = { cleanup }
	end
end

local function provide(caller: string, key: unknown, value: unknown)
	local owner = current.owner or misuse(`{caller} needs an owner. Call it inside createRoot`)
	local contexts = owner.contexts or {}
	contexts[key] = if value == nil then NIL else value
	owner.contexts = contexts
	if owner.run then
		-- A computation is only emptied before its next run if it has children or cleanups.
		owner.cleanups = owner.cleanups or {}
	end
end

local function lookUp(key: unknown, default: unknown): unknown
	local owner = current.owner
	while owner do
		local contexts = owner.contexts
		if contexts then
			local value = contexts[key]
			if value ~= nil then
				return if value == NIL then nil else value
			end
		end
		owner = owner.parent
	end
	return default
end

local function onError(handler: State.Handler)
	expectFunction("onError", handler)
	local contexts = current.owner and current.owner.contexts
	local earlier = contexts and contexts[Failures.HANDLER] :: any
	provide("onError", Failures.HANDLER, not earlier and handler or function(problem)
		earlier(problem)
		handler(problem)
	end)
end

return {
	createRoot = createRoot,
	createScope = createScope,
	runWithOwner = runWithOwner,
	getOwner = getOwner,
	onCleanup = onCleanup,
	onError = onError,
	provide = provide,
	lookUp = lookUp,
}
