local packages = game.ReplicatedStorage.node_modules["@studless"]
local Signals = require(packages.signals.out)
local Solid = require(packages.solid.out)

local support = { Signals = Signals, Solid = Solid }

-- One tag, by way of a props object.
function support.element(tag, constants, getters, children)
	return Solid.instance(tag, Solid.props(constants or {}, getters), children)
end

-- Runs `build` in a root whose elements go in a new folder.
function support.render(build)
	local container = Instance.new("Folder")
	local result, dispose
	Signals.createRoot(function(disposeRoot)
		dispose = disposeRoot
		Solid.InstanceContext:populate(container)
		result = build(container)
	end)
	return result, dispose, container
end

function support.childNames(parent)
	local names = {}
	for _, child in parent:GetChildren() do
		table.insert(names, child.Name)
	end
	table.sort(names)
	return names
end

-- Allocates until a whole collection has run, since scripts cannot ask for one.
function support.collectGarbage()
	for _ = 1, 3 do
		local canary = setmetatable({ {} }, { __mode = "v" })
		while canary[1] do
			local _ = table.create(1000)
		end
	end
end

return support
