--!strict
-- The engine's host (see `engine/host.d.ts`) on the wasm VM. Indexing `bridge` calls `thread.ts`.
local bridge: any = ...

-- This also turns off fast calls, which would pass over the `typeof` below.
local globals: any = getfenv(0)
local builtinTypeof = typeof

-- The engine wants one writable table of globals, which it knows as `_G`.
-- selene: allow(global_usage)
for name, value in _G do
	globals[name] = value
end
setmetatable(globals, nil)
globals._G = globals

local host = {}

local function ask(verb: string, first: string, second: string?): any
	return bridge[`{verb}{#first}:{first}{second or ""}`]
end

local function asChunk(answer: any, environment: any): (any, string?)
	if type(answer) == "string" then
		return nil, answer
	end
	return setfenv(answer, environment or globals), nil
end

function host.load(key: string, chunkName: string, environment: any)
	local chunk = ask("L", key, chunkName)
	if chunk == nil then
		return nil, ask("M", "")()
	end
	return asChunk(chunk, environment)
end

function host.compile(source: string, chunkName: string, environment: any)
	return asChunk(ask("C", chunkName, source), environment)
end

function host.emit(event: string)
	ask("E", event)
end

function host.watchdog(seconds: number)
	ask("W", tostring(seconds))
end

-- This VM makes no machine code, and so is always steady.
function host.holdSteady() end
function host.findHotCode() end

-- Each userdata keeps its own metatable alive, so this table can be weak both ways and not leak.
local metatables: any = setmetatable({}, { __mode = "kv" })

function host.wrap(template: any, data: any): any
	local userdata = newproxy(true)
	local metatable: any = getmetatable(userdata)
	for name, metamethod in template do
		metatable[name] = metamethod
	end
	metatable[1] = data
	metatables[userdata] = metatable
	return userdata
end

function host.unwrap(value: any): any
	local metatable = metatables[value]
	return metatable and metatable[1]
end

function host.packer(template: any, _: string, size: number)
	local function create(...: any): any
		return host.wrap(template, { ... })
	end
	local function slotsOf(value: any): { any }?
		local metatable = metatables[value]
		return if metatable and metatable.__type == template.__type then metatable[1] else nil
	end
	local function read(first: any, second: any): ...any
		local slots, more = slotsOf(first), slotsOf(second)
		if slots and more then
			return table.unpack(table.move(more, 1, size, size + 1, table.clone(slots)))
		end
		return table.unpack(slots or {})
	end
	return create, read
end

local vectorMetatable: any = getmetatable(vector.zero :: any)

function host.setVectorMetatable(template: any)
	for name, metamethod in template do
		vectorMetatable[name] = metamethod
	end
end

-- Luau ignores `__type` on what `newproxy` makes.
function globals.typeof(value: any): string
	local metatable = metatables[value]
	return if metatable then metatable.__type else builtinTypeof(value)
end

local traceback = debug.traceback

-- `thread.ts` calls this at a limit. No script can mention the name.
globals["report stack"] = function()
	ask("A", rawget(globals, "running side") or "", traceback("", 3))
end

local run = assert(host.load("engine/boot", "studless/boot"))(host)(ask("J", "")())

function globals.runJob()
	globals.runJob = nil
	run(ask("J", "")())
end
