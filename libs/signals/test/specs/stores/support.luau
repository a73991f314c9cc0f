local expect = require("@studless/jest").expect
local Signals = require(game.ReplicatedStorage.Signals)

local support = {}

--- What an effect has read, run by run, then a function that disposes it.
function support.watch(read)
	local seen = {}
	local dispose = Signals.createRoot(function(disposeRoot)
		Signals.createEffect(function()
			local value = read()
			table.insert(seen, if value == nil then "nil" else value)
		end)
		return disposeRoot
	end)
	return seen, dispose
end

--- What `create` returns under a new root, then a function that disposes it.
function support.owned(create)
	local made
	local dispose = Signals.createRoot(function(disposeRoot)
		made = create()
		return disposeRoot
	end)
	return made, dispose
end

--- Allocates until the collector has been through a few whole cycles.
function support.collect()
	for _ = 1, 3 do
		local canary = setmetatable({ {} }, { __mode = "v" })
		while canary[1] do
			local _garbage = table.create(10000)
		end
	end
end

function support.weak()
	return setmetatable({}, { __mode = "v" })
end

function support.expectMisuse(text, action, ...)
	local arguments = table.pack(...)
	local source, line
	local _, problem = pcall(function()
		source, line = debug.info(1, "sl")
		action(table.unpack(arguments, 1, arguments.n))
	end)
	expect(problem).toContain(text)
	expect(problem).toContain(`{source}:{line + 1}: `)
end

return support
