local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local support = require("./support")
local Signals, Solid = support.Signals, support.Solid
local element, render = support.element, support.render

-- Props are a proxy, whose keys only a loop can see.
-- selene: allow(manual_table_clone)
local function listed(props)
	local copy = {}
	for key, value in props do
		copy[key] = value
	end
	return copy
end

test("props can be listed, and not written", function()
	local count = Signals.createSignal(1)
	local props = Solid.props({ A = false }, { B = count.accessor, C = function() end })
	count(2)
	expect(listed(props)).toEqual({ A = false, B = 2 })
	expect(function()
		props.B = 3
	end).toThrow("read-only")
end)

test("mergeProps lets the last defined value win", function()
	local size = Signals.createSignal(nil)
	local merged =
		Solid.mergeProps({ Size = 1, Open = true }, nil, Solid.props({ Open = false }, { Size = size.accessor }))
	expect(listed(merged)).toEqual({ Size = 1, Open = false })
	size(2)
	expect(merged.Size).toBe(2)
end)

test("mergeProps calls the functions of a plain table, but not the handlers of props", function()
	local count = Signals.createSignal(1)
	local function givePrint()
		return print
	end
	local merged = Solid.mergeProps({ Count = count, Log = givePrint }, Solid.props({ OnClose = error }))
	expect(listed(merged)).toEqual({ Count = 1, Log = print, OnClose = error })
	expect(Solid.spread({ Log = givePrint }).Log).toBe(givePrint)
	expect(function()
		Solid.mergeProps(5)
	end).toThrow("not a number")
end)

test("picked and omitted props are live, and read nothing else", function()
	local count = Signals.createSignal(1)
	local props = Solid.props({ A = 1 }, { B = count.accessor, C = error })
	local picked, rest = table.unpack(Solid.splitProps(Solid.omitProps(props, { "C" }), { "B" }))
	count(2)
	expect({ listed(picked), listed(rest) }).toEqual({ { B = 2 }, { A = 1 } })
	expect(Solid.pickProps(props, { "A" }).B).toBeNil()
end)

test("Children are built once for an owner, and again when it runs again", function()
	local round = Signals.createSignal(1)
	local _, _, container = render(function()
		local props = Solid.props({}, {
			Children = function()
				return element("instFolder", { Name = `Round{round.peek}` })
			end,
		})
		Signals.createEffect(function()
			round()
			expect(props.Children).toBe(props.Children)
		end)
	end)
	round(2)
	expect(support.childNames(container)).toEqual({ "Round2" })
end)

test("Children that a component has read are not built again below it", function()
	local name = Signals.createSignal("A")
	local function Panel(props)
		assert(props.Children, "Panel has no Children")
		return element("instFrame", {}, nil, function()
			return function()
				return props.Children
			end
		end)
	end
	local frame, _, container = render(function()
		local function Children()
			return element("instFolder", { Name = name() })
		end
		return Solid.component(Panel, Solid.props({}, { Children = Children }))
	end)
	name("B")
	expect({ support.childNames(container), support.childNames(frame) }).toEqual({ { "Frame" }, { "B" } })
end)

test("unwrapChildren calls functions and flattens lists in order", function()
	local function nested()
		return { 2, { nil, 3 } }
	end
	expect(Solid.unwrapChildren({ 1, nested, nil, 4 })).toEqual({ 1, 2, 3, 4 })
	expect(Solid.unwrapChildren(function()
		return "a"
	end)).toBe("a")
end)

for name, constants in { Show = { When = true }, ErrorBoundary = { Fallback = false }, Portal = {} } do
	test(`{name} follows a lone child expression`, function()
		local first, second = Instance.new("Folder"), Instance.new("Part")
		local current = Signals.createSignal(first)
		local frame = render(function()
			return element("instFrame", {}, nil, function()
				local getters = { Children = current.accessor, Mount = Solid.getInstance }
				return Solid.component(Solid[name], Solid.props(constants, getters))
			end)
		end)
		current(second)
		expect(support.childNames(frame)).toEqual({ "Part" })
	end)
end
