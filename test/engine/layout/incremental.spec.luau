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

	it("lays out a list as it would if an item could flex", function()
		local random = Random.new(7)
		local function pick(...)
			return (select(random:NextInteger(1, select("#", ...)), ...))
		end
		for _ = 1, 20 * SEEDS do
			local screen = scene.screen()
			local frame = scene.make("Frame", screen)
			frame.Size, frame.AutomaticSize = UDim2.fromOffset(200, 150), pick("None", "X", "Y")
			local list = scene.make("UIListLayout", frame)
			list.FillDirection, list.Wraps = pick("Horizontal", "Vertical"), pick(true, false)
			list.Padding = UDim.new(pick(0, 0.125), pick(0, 4))
			list.HorizontalAlignment = pick("Left", "Center", "Right")
			list.VerticalAlignment = pick("Top", "Center", "Bottom")
			local crossFlex = if list.FillDirection.Name == "Vertical" then "HorizontalFlex" else "VerticalFlex"
			list[crossFlex] = pick("None", "Fill")
			local row
			for _ = 1, 8 do
				row = scene.make("Frame", frame)
				row.Size = UDim2.new(pick(0, 0.25), pick(10, 40, 90), 0, pick(10, 30, 60))
				expect(row.AbsolutePosition).to.be.ok()
			end
			local quick = {}
			eachComputed(screen, function(object, name)
				table.insert(quick, object[name])
			end)
			-- It changes nothing, but only the general rules can tell that.
			scene.make("UIFlexItem", row)
			eachComputed(screen, function(object, name)
				expect(object[name]).to.equal(table.remove(quick, 1))
			end)
			screen:Destroy()
		end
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
