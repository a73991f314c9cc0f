local Jest = require("@studless/jest")

local support = {}

function support.library(name)
	return require(game.ReplicatedStorage.node_modules["@studless"][name].out)
end

local function follow(value, path)
	for key in path:gmatch("[^.]+") do
		value = value[key]
	end
	return value
end

--- Declares a test that what `make` gives has each of `names`, which are paths such as `Dialog.Root`.
function support.testNames(title, make, names)
	Jest.test(title, function()
		local missing = {}
		for name in names:gmatch("%S+") do
			local ok, found = pcall(follow, make(), name)
			if not ok or found == nil then
				table.insert(missing, name)
			end
		end
		Jest.expect(missing).toEqual({})
	end)
end

return support
