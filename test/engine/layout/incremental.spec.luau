local harness = require("@studless/harness")
local newEditor = require("./edits")
local scene = require("./scene")

local SEEDS, EDITS = 3, 60

local COMPUTED = {
	{ "GuiObject", "AbsolutePosition" },
	{ "GuiObject", "AbsoluteSize" },
	{ "UIGridStyleLayout", "AbsoluteContentSize" },
	{ "ScrollingFrame", "AbsoluteCanvasSize" },
	{ "TextLabel", "TextBounds" },
}

local function eachComputed(screen, visit)
	for position, object in screen:GetDescendants() do
		for _, computed in COMPUTED do
			if object:IsA(computed[1]) then
				visit(object, computed[2], position)
			end
		end
	end
end

-- Calls the check that `prepare` gives after each edit of a random screen.
local function afterEachEdit(firstSeed, oddities, prepare)
	for seed = firstSeed, firstSeed + SEEDS - 1 do
		local screen = scene.screen()
		local edit, check = newEditor(screen, seed, oddities), prepare(screen)
		for step = 1, EDITS do
			edit()
			check(function(holds, object, name, other)
				if not holds then
					error(`Seed {seed}, edit {step}: {object.ClassName}.{name} is {object[name]}, not {other}`)
				end
			end)
		end
		screen:Destroy()
	end
end

return function()
	it("gives, after any edit, the layout of a fresh clone", function()
		afterEachEdit(1000, nil, function(screen)
			return function(demand)
				local clone = screen:Clone()
				clone.Parent = screen.Parent
				local twins = clone:GetDescendants()
				eachComputed(screen, function(object, name, position)
					demand(object[name] == twins[position][name], object, name, twins[position][name])
				end)
				clone:Destroy()
			end
		end)
	end)

	it("tells listeners of every new value", function()
		afterEachEdit(2000, nil, function(screen)
			local heard = {}
			return function(demand)
				harness.flush()
				eachComputed(screen, function(object, name)
					local values = heard[object] or {}
					heard[object] = values
					if not values[name] then
						values[name] = object[name]
						object:GetPropertyChangedSignal(name):Connect(function()
							values[name] = object[name]
						end)
					end
					demand(object[name] == values[name], object, name, values[name])
				end)
			end
		end)
	end)

	it("stays finite whatever the numbers", function()
		afterEachEdit(3000, { 0 / 0, math.huge, -math.huge, 1e30, -50, 1e-30, 2 ^ 31 - 1 }, function(screen)
			return function(demand)
				eachComputed(screen, function(object, name)
					demand(math.abs(object[name].X) + math.abs(object[name].Y) < math.huge, object, name, "finite")
				end)
			end
		end)
	end)
end
