local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local Signals, Solid, label, make, render, texts =
	support.Signals, support.Solid, support.label, support.make, support.render, support.texts
local signal = support.Signals.createSignal

local function numbered(item, index)
	return label(function()
		return `{index()}:{item}`
	end)
end

local function list(name, each, row, constants)
	constants = constants or {}
	constants.Children = row
	return render(function()
		return make(name, constants, {
			Each = each,
			Fallback = function()
				return label("empty")
			end,
		})
	end, true)
end

test("For shows duplicates in order, with their indices, or its fallback", function()
	local items = signal({ "a", "b", "a" })
	local screen, dispose = list("For", items, numbered)
	expect(texts(screen)).toBe("0:a 1:b 2:a")
	items({ "b", "a", "a", 0 / 0, false })
	expect(texts(screen)).toBe("0:b 1:a 2:a 3:nan 4:false")
	items({})
	expect(texts(screen)).toBe("empty")
	items({ "c" })
	expect(texts(screen)).toBe("0:c")
	dispose()
	expect(texts(screen)).toBe("")
end)

test("a swap touches two rows and no others", function()
	local items, changed = signal({ "a", "b", "c", "d" }), {}
	local screen = list("For", items, label)
	for _, row in screen:QueryDescendants("TextLabel") do
		row:GetPropertyChangedSignal("LayoutOrder"):Connect(function()
			table.insert(changed, row.Text)
		end)
	end
	items({ "d", "b", "c", "a" })
	harness.flush()
	expect(changed).toEqual({ "d", "a" })
	expect(texts(screen)).toBe("d b c a")
end)

test("rows of several objects, and objects that come later, keep their place", function()
	local items, isOpen = signal({ "a", "b" }), signal(false)
	local screen = list("For", items, function(item)
		local function detail()
			return label(item .. "+")
		end
		return { label(item), make("Show", {}, { When = isOpen, Children = detail }) }
	end)
	items({ "b", "a" })
	isOpen(true)
	expect(texts(screen)).toBe("b b+ a a+")
	items({ "a", "b" })
	expect(texts(screen)).toBe("a a+ b b+")
end)

test("a row's own LayoutOrder stands, and Order shifts or stops ours", function()
	local items = signal({ "a", "b", "c" })
	local reversed = list("For", items, function(item, index)
		return make("instTextLabel", { Text = item, Size = UDim2.fromOffset(9, 9) }, {
			LayoutOrder = function()
				return -index()
			end,
		})
	end)
	local shifted, untouched = list("For", items, label, { Order = 10 }), list("For", items, label, { Order = false })
	items({ "b", "c", "a" })
	expect(texts(reversed)).toBe("a c b")
	expect(harness.within(shifted).getByText("a").LayoutOrder).toBe(12)
	expect(harness.within(untouched).getByText("a").LayoutOrder).toBe(0)
end)

test("a list made outside its parent moves into it", function()
	local items = signal({ "a" })
	local screen = render(function()
		local rows = make("For", { Children = label }, { Each = items })
		return Solid.instance("instFrame", Solid.props({}), function()
			return rows
		end)
	end)
	items({ "a", "b" })
	expect(texts(screen.Frame)).toBe("a b")
end)

test("FastFor keeps the first of equal items, in order, and takes records", function()
	local items = signal({ "b", "a", "b", "c" })
	local screen = list("FastFor", items, numbered)
	expect(texts(screen)).toBe("0:b 1:a 3:c")
	local kept = harness.getByText("1:a")
	items({ y = "a", x = "d" })
	expect(texts(screen)).toBe("x:d y:a")
	expect(kept.Text).toBe("y:a")
end)

test("a row that fails leaves the list usable", function()
	local items = signal({ "a" })
	local screen = list("For", items, function(item)
		local made = label(item)
		assert(item ~= "bad", "no such item")
		return made
	end)
	expect(function()
		items({ "bad", "a", "b" })
	end).toThrow("no such item")
	items({ "b", "a" })
	expect(texts(screen)).toBe("b a")
end)

test("lists say what is wrong with their props", function()
	local function failure(each, row)
		return expect(function()
			render(function()
				return make("For", { Each = each, Children = row })
			end)
		end)
	end
	failure({}, nil).toThrow("For needs one child, a function")
	failure(5, label).toThrow("For needs a list as Each, got number")
	failure(signal({}), label).toThrow("call it, as in Each={items()}")
	failure({ a = 1 }, label).toThrow("use FastFor")
end)

local function edit(random, items)
	local edited = table.clone(items)
	for _ = 1, random:NextInteger(1, 3) do
		local kind, count = random:NextInteger(1, 20), #edited
		if kind <= 9 or count == 0 then
			table.insert(edited, random:NextInteger(1, count + 1), random:NextInteger(1, 6))
		elseif kind <= 13 then
			table.remove(edited, random:NextInteger(1, count))
		elseif kind <= 17 then
			local a, b = random:NextInteger(1, count), random:NextInteger(1, count)
			edited[a], edited[b] = edited[b], edited[a]
		elseif kind <= 19 then
			random:Shuffle(edited)
		else
			table.clear(edited)
		end
	end
	return edited
end

-- The fewest rows that must be made to get from one list to the other.
local NEEDED = {
	For = function(before, after)
		local left, needed = table.clone(before), 0
		for _, item in after do
			local at = table.find(left, item)
			needed += if at and table.remove(left, at) then 0 else 1
		end
		return needed
	end,
	Index = function(before, after)
		return math.max(0, #after - #before)
	end,
}

for name, needed in NEEDED do
	test(`{name} follows random edits, making as few rows as it can`, function()
		for seed = 1, 5 do
			local random, items, made, alive = Random.new(seed), signal({}), 0, 0
			local screen = list(name, items, function(item, index)
				made += 1
				alive += 1
				Signals.onCleanup(function()
					alive -= 1
				end)
				return label(function()
					return if name == "For" then `{index()}:{item}` else `{index}:{item()}`
				end)
			end)
			for step = 1, 60 do
				local before, after, shown = items(), edit(random, items()), {}
				for at, item in after do
					shown[at] = `{at - 1}:{item}`
				end
				made = 0
				items(after)
				local text = if #after == 0 then "empty" else table.concat(shown, " ")
				expect({ seed, step, texts(screen), made, alive }).toEqual({
					seed,
					step,
					text,
					needed(before, after),
					#after,
				})
			end
		end
	end)
end

for _, name in { "For", "FastFor", "Index" } do
	test(`{name} lets go of the rows that it removes`, function()
		local items, weak = signal({}), support.weakSet()
		local _, dispose = list(name, items, function(item, index)
			local row = label(function()
				return `{if name == "Index" then item() else index()}`
			end)
			weak[row] = true
			return row
		end)
		items({ {}, {}, {}, {} })
		items({ items()[3] })
		expect(support.survivors(weak)).toBe(1)
		dispose()
		expect(support.survivors(weak)).toBe(0)
	end)
end

test("lists follow a mutable, and remove a row before it can read what has gone", function()
	local state = Signals.createMutable({ names = { "a", "b" } })
	local function names()
		return state.names
	end
	local byItem = list("For", names, numbered)
	local byPosition = list("Index", names, function(_, index)
		return label(function()
			return string.upper(state.names[index + 1])
		end)
	end)
	state.names[3] = "c"
	expect({ texts(byItem), texts(byPosition) }).toEqual({ "0:a 1:b 2:c", "A B C" })
	state.names[3] = nil
	expect({ texts(byItem), texts(byPosition) }).toEqual({ "0:a 1:b", "A B" })
end)
