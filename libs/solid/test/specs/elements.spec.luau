local harness = require("@studless/harness")
local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local support = require("./support")
local Signals, Solid = support.Signals, support.Solid
local element, render = support.element, support.render

test("sets constants and getters before the parent", function()
	local count = Signals.createSignal(1)
	local seen
	local label = render(function(container)
		container.ChildAdded:Connect(function(child)
			seen = { child.Name, child.Text }
		end)
		return element("instTextLabel", { Name = "Count" }, { Text = count.accessor })
	end)
	harness.flush()
	expect(seen).toEqual({ "Count", "1" })
	count(2)
	expect(label.Text).toBe("2")
end)

test("goes in Workspace when there is no other instance", function()
	Signals.createRoot(function(dispose)
		expect(element("instPart").Parent).toBe(workspace)
		dispose()
	end)
	expect(workspace:FindFirstChild("Part")).toBeNil()
end)

test("a property that becomes undefined gets its default, and false stays false", function()
	local visible = Signals.createSignal(nil)
	local frame = render(function()
		return element("instFrame", {}, { Visible = visible.accessor })
	end)
	visible(false)
	expect(frame.Visible).toBe(false)
	visible(nil)
	expect(frame.Visible).toBe(true)
end)

test("calls methods with arguments, one argument, or through a live function", function()
	local level = Signals.createSignal(1)
	local read
	local frame = render(function()
		return element("instFrame", {
			["fn:AddTag"] = "menu",
			["set:Attribute"] = function(set)
				set("Level", level())
			end,
			["get:FullName"] = function(get)
				read = get()
			end,
		})
	end)
	level(2)
	expect({ frame:HasTag("menu"), frame:GetAttribute("Level"), read }).toEqual({ true, 2, "Folder.Frame" })
	local other = render(function()
		return element("instFrame", { ["set:Attribute"] = { "Open", false } })
	end)
	expect(other:GetAttribute("Open")).toBe(false)
end)

test("gives Ref the finished instance once, untracked", function()
	local count = Signals.createSignal(0)
	local seen = {}
	local _, _, container = render(function()
		element("instFrame", {
			Name = "Menu",
			Ref = function(frame)
				table.insert(seen, { frame.Name, frame.Parent, count() })
			end,
		})
	end)
	count(1)
	expect(seen).toEqual({ { "Menu", container, 0 } })
end)

test("follows a spread whose keys come and go", function()
	local style = Signals.createSignal({ Name = "Styled" })
	local frame, _, container = render(function()
		return Solid.instance("instFrame", Solid.spread(Solid.props({ Name = "Plain" }), style.accessor))
	end)
	expect({ frame.Name, frame.Parent }).toEqual({ "Styled", container })
	style({ ZIndex = 5 })
	expect({ frame.Name, frame.ZIndex }).toEqual({ "Plain", 5 })
	style({ ZIndex = 6 })
	expect(frame.ZIndex).toBe(6)
	style({})
	expect(frame.ZIndex).toBe(1)
end)

test("mounts children past holes, and replaces a dynamic one", function()
	local name = Signals.createSignal("B")
	local frame = render(function()
		return element("instFrame", {}, nil, function()
			local function dynamic()
				return element("instFolder", { Name = name() })
			end
			return { element("instFolder", { Name = "A" }), nil, false, "text", { dynamic } }
		end)
	end)
	expect(support.childNames(frame)).toEqual({ "A", "B" })
	name("C")
	expect(support.childNames(frame)).toEqual({ "A", "C" })
end)

test("borrows a child that was made elsewhere, and gives it back whole", function()
	local fixed, toggled = Instance.new("Folder"), Instance.new("Folder")
	local isShown = Signals.createSignal(true)
	local frame, dispose = render(function()
		return element("instFrame", {}, nil, function()
			return {
				fixed,
				function()
					return isShown() and toggled
				end,
			}
		end)
	end)
	expect(#frame:GetChildren()).toBe(2)
	isShown(false)
	expect(toggled.Parent).toBeNil()
	isShown(true)
	dispose()
	fixed.Parent, toggled.Parent = workspace, workspace
	expect(frame.Parent).toBeNil()
end)

test("takes Children from a spread", function()
	local function Panel(props)
		return Solid.instance("instFrame", Solid.spread(props))
	end
	local frame = render(function()
		local function Children()
			return element("instFolder", { Name = "Inner" })
		end
		return Solid.component(Panel, Solid.props({}, { Children = Children }))
	end)
	expect(support.childNames(frame)).toEqual({ "Inner" })
end)

test("Parent and ProvideInstance put elements elsewhere", function()
	local elsewhere = Instance.new("Folder")
	local frame, dispose = render(function()
		return element("instFrame", {}, nil, function()
			local function Children()
				return element("instFolder", { Name = "Provided" })
			end
			return {
				element("instFolder", { Name = "Placed", Parent = elsewhere }),
				Solid.component(Solid.ProvideInstance, Solid.props({ Value = elsewhere }, { Children = Children })),
			}
		end)
	end)
	expect(support.childNames(frame)).toEqual({})
	expect(support.childNames(elsewhere)).toEqual({ "Placed", "Provided" })
	dispose()
	expect(support.childNames(elsewhere)).toEqual({})
end)

test("binds to an instance without moving or destroying it", function()
	local part = Instance.new("Part")
	part.Name, part.Parent = "Door", workspace
	local name = Signals.createSignal("Gate")
	local _, dispose = render(function()
		Solid.bind(part, Solid.props({}, { Name = name.accessor }), function()
			return element("instFolder")
		end)
	end)
	expect({ part.Name, #part:GetChildren() }).toEqual({ "Gate", 1 })
	name(nil)
	dispose()
	name("Wall")
	expect({ part.Name, part.Parent, #part:GetChildren() }).toEqual({ "Door", workspace, 0 })
end)

test("works through the plain factory, where functions and signals are live", function()
	local count = Signals.createSignal(1)
	local function Panel(props)
		return Solid.createElement("instFrame", { Name = props.Name }, props.Children)
	end
	local frame = render(function()
		local label = Solid.createElement("instTextLabel", { Text = count })
		local fragment = Solid.createElement(Solid.createFragment, nil, nil, label)
		return Solid.createElement(Panel, { Name = "Panel" }, fragment)
	end)
	count(2)
	expect({ frame.Name, frame.TextLabel.Text }).toEqual({ "Panel", "2" })
end)

local function wrong()
	return {}
end

for what, case in
	{
		["an unknown property"] = { { Colour = 1 }, nil, "Colour" },
		["a wrong constant"] = { { Size = 1 }, nil, "Size" },
		["a wrong value from a getter"] = { {}, { Size = wrong }, "Size" },
		["an unknown event"] = { { ["on:Name"] = print }, nil, "Name is not an event of Frame" },
		["a handler that is no function"] = { { ["on:MouseEnter"] = 1 }, nil, "must be a function" },
		["an unknown method"] = { { ["fn:Name"] = {} }, nil, "Name is not a method of Frame" },
		["an unknown prefix"] = { { ["at:MouseEnter"] = print }, nil, "unknown prefix" },
	}
do
	test(`{what} names the component and leaves nothing`, function()
		local function Menu()
			return element("instFolder", {}, nil, function()
				return element("instFrame", case[1], case[2])
			end)
		end
		render(function(container)
			local isOk, problem = pcall(Solid.component, Menu, {}, "Menu")
			expect(isOk).toBe(false)
			expect(problem).toContain("Menu")
			expect(problem).toContain(case[3])
			expect(container:GetChildren()).toEqual({})
			expect(element("instFolder").Parent).toBe(container)
		end)
	end)
end

test("a wrong value later on names the component, and the next one is set", function()
	local size = Signals.createSignal(UDim2.new())
	local frame = render(function()
		return Solid.component(function()
			return element("instFrame", {}, { Size = size.accessor })
		end, {}, "Menu")
	end)
	expect(function()
		size(5)
	end).toThrow("Menu")
	size(UDim2.fromScale(1, 1))
	expect(frame.Size).toEqual(UDim2.fromScale(1, 1))
end)

test("refuses an unknown tag, and an element with no owner", function()
	render(function()
		expect(function()
			element("frame")
		end).toThrow("as in instFrame")
	end)
	expect(function()
		element("instFrame")
	end).toThrow("inside createRoot")
end)

test("follows a mutable array of children, and a mutable spread", function()
	local first, second = Instance.new("Folder"), Instance.new("Part")
	local items, style = Signals.createMutable({ first }), Signals.createMutable({ Name = "Box" })
	local frame = render(function()
		return Solid.instance("instFrame", Solid.spread(style), function()
			return items
		end)
	end)
	items[2], style.ZIndex = second, 3
	expect({ frame.Name, frame.ZIndex, support.childNames(frame) }).toEqual({ "Box", 3, { "Folder", "Part" } })
	items[2] = nil
	expect(support.childNames(frame)).toEqual({ "Folder" })
end)
