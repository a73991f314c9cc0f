--!strict
-- The entry of a VM. It links the engine's modules, and hands over to `world.ts`.
local host: any, preload: string? = ...

local LOADING = {}
local isLinking = false

local load = host.load
local onLoad: ((key: string) -> ())? = nil

function host.observeLoads(observer: (key: string) -> ())
	onLoad = observer
end

function host.load(key: string, chunkName: string, environment: any): (any, string?)
	if onLoad then
		onLoad(key)
	end
	return load(key, chunkName, environment)
end

function host.isLinking(): boolean
	return isLinking
end

function host.fetchData(key: string): any
	local chunk, problem = host.load(key, "")
	if not chunk then
		error(problem, 0)
	end
	return chunk()
end

local function isPerSide(path: string): boolean
	return string.sub(path, 1, 5) == "side/" or string.sub(path, 1, 13) == "harness/side/"
end

-- A chunk is loaded once, and called for each side.
local chunks: { [string]: any } = {}

local function link(modules: { [string]: any }, path: string, importModule: (string) -> any): any
	if not chunks[path] then
		isLinking = true
		local chunk, problem = load(`engine/{path}`, `studless/{path}`)
		isLinking = false
		chunks[path] = assert(chunk, problem)
	end
	modules[path] = LOADING
	local loaded, result = pcall(chunks[path], importModule)
	modules[path] = if loaded then result or {} else nil
	if not loaded then
		error(result, 0)
	end
	return modules[path]
end

-- Gives the `importModule` of a set of modules, which leaves the others to `importOther`.
local function createImporter(own: any, holdsSide: boolean, importOther: (string) -> any)
	local modules: { [string]: any } = { host = own }
	function own.importModule(path: string): any
		local module = modules[path]
		if module == LOADING then
			error(`The engine module {path} imports itself`, 0)
		elseif module then
			return module
		elseif isPerSide(path) == holdsSide then
			return link(modules, path, own.importModule)
		end
		modules[path] = importOther(path)
		return modules[path]
	end
	return own.importModule
end

function host.openSide(side: any): (string) -> any
	local own = table.clone(host)
	own.thisSide = side
	side.importModule = createImporter(own, true, host.importModule)
	return side.importModule
end

-- What is shared reaches only the spec's own world by importing.
local importOwnSide
createImporter(host, false, function(path)
	return importOwnSide(path)
end)
host.thisSide = host.importModule("kernel/owners").OWN_WORLD
importOwnSide = host.openSide(host.thisSide)

local prepare = host.importModule("world").createWorld()
if preload then
	host.importModule(preload)
end
return prepare
