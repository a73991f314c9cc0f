-- The same list in each library: a row is a Frame with a label and a button, placed by LayoutOrder.
local modules = game.ReplicatedStorage.node_modules
local React = require(modules["@rbxts"].react)
local ReactRoblox = require(modules["@rbxts"]["react-roblox"])
local Signals = require(modules["@studless"].signals.out)
local Solid = require(modules["@studless"].solid.out)
local Vide = require(modules["@rbxts"].vide.src)

local SOLID = Solid.default
local ROWS = 1000

-- selene: allow(global_usage)
assert(not _G.__DEV__, "React's development checks are on")
-- Vide's defaults would set properties that the others leave alone.
Vide.strict, Vide.defaults = false, false
-- Takes Vide off Heartbeat, which would keep the run alive.
Vide.step(0)

local function pick(item)
	item.isPicked = true
end

-- A side mounts an empty list in `screen`, and gives `newItem`, `show`, `rename`, `batch` and `unmount`.
local function ours(screen)
	local items = Signals.createSignal({})
	-- What the plugin emits for the JSX in docs/benchmarks.md.
	local function row(item)
		return SOLID.element("instFrame", { Size = UDim2.new(1, 0, 0, 24) }, nil, function()
			return {
				SOLID.element("instTextLabel", { Size = UDim2.fromScale(0.8, 1) }, {
					Text = function()
						return item.label()
					end,
				}),
				SOLID.element("instTextButton", {
					Text = "Pick",
					["on:Activated"] = function()
						return pick(item)
					end,
				}),
			}
		end)
	end
	local unmount = Signals.createRoot(function(dispose)
		Solid.runWithInstance(screen, function()
			return SOLID.element("instFrame", {}, nil, function()
				return SOLID.component(Solid.For, SOLID.props({ Children = row }, { Each = items }), "For")
			end)
		end)
		return dispose
	end)
	return {
		newItem = function(text)
			return { label = Signals.createSignal(text) }
		end,
		show = items,
		batch = Signals.batch,
		rename = function(list, at, text)
			list[at].label(text)
		end,
		unmount = unmount,
	}
end

-- Vide only unparents a row that goes, unless the row asks to be destroyed, as ours always is.
-- selene: allow(mixed_table)
local function vide(screen, destroys)
	local create, items = Vide.create, Vide.source({})
	local function row(item, index)
		local frame = create("Frame")({
			Size = UDim2.new(1, 0, 0, 24),
			LayoutOrder = index,
			create("TextLabel")({ Size = UDim2.fromScale(0.8, 1), Text = item.label }),
			create("TextButton")({
				Text = "Pick",
				Activated = function()
					pick(item)
				end,
			}),
		})
		if destroys then
			Vide.cleanup(frame)
		end
		return frame
	end
	local unmount = Vide.root(function()
		create("Frame")({ Parent = screen, Vide.values(items, row) })
	end)
	return {
		newItem = function(text)
			return { label = Vide.source(text) }
		end,
		show = items,
		batch = Vide.batch,
		rename = function(list, at, text)
			list[at].label(text)
		end,
		unmount = unmount,
	}
end

local function videDestroying(screen)
	return vide(screen, true)
end

-- Each row holds its text as state, so a change renders that row and not the list.
local function react(screen)
	local element = React.createElement
	local Row = React.memo(function(props)
		local item = props.item
		local text, setText = React.useState(item.key)
		item.setText = setText
		local onActivated = React.useCallback(function()
			pick(item)
		end, { item })
		return element(
			"Frame",
			{ Size = UDim2.new(1, 0, 0, 24), LayoutOrder = props.order },
			element("TextLabel", { Size = UDim2.fromScale(0.8, 1), Text = text }),
			element("TextButton", { Text = "Pick", [React.Event.Activated] = onActivated })
		)
	end)
	-- A legacy root commits at once, so no wait for the scheduler is timed.
	local root = ReactRoblox.createLegacyRoot(screen)
	return {
		newItem = function(text)
			return { key = text }
		end,
		show = function(list)
			local rows = {}
			for at, item in list do
				rows[at] = element(Row, { key = item.key, item = item, order = at })
			end
			root:render(element("Frame", nil, rows))
		end,
		rename = function(list, at, text)
			list[at].setText(text)
		end,
		unmount = function()
			root:unmount()
		end,
	}
end

local function swap(list)
	list[2], list[ROWS - 1] = list[ROWS - 1], list[2]
	return list
end

local function renaming(what, step, isBatched)
	local count = 10
	return {
		what = what,
		count = count,
		run = function(side, items, turn)
			local text = `Turn {turn}`
			local function renameAll()
				for at = step, ROWS, step do
					side.rename(items, at, text)
				end
			end
			if isBatched then
				side.batch(renameAll)
			else
				renameAll()
			end
		end,
		expect = function(texts)
			for at = step, ROWS, step do
				texts[at] = `Turn {count}`
			end
		end,
	}
end

-- `run` is timed `count` times. `expect` turns the first texts into those that must then show.
local creating = {
	what = "Creating 1,000 rows",
	count = 1,
	startsEmpty = true,
	run = function(side, items)
		side.show(items)
	end,
	expect = function() end,
}
local swapping = {
	what = "Swapping two of 1,000 rows",
	count = 21,
	run = function(side, items)
		side.show(table.clone(swap(items)))
	end,
	expect = swap,
}
local clearing = {
	what = "Clearing 1,000 rows",
	count = 1,
	run = function(side)
		side.show({})
	end,
	expect = table.clear,
}

local function check(screen, texts)
	local rows = screen:FindFirstChildOfClass("Frame"):GetChildren()
	assert(#screen:GetDescendants() == 1 + #texts * 3, "The list has too many or too few instances")
	local byOrder, first = {}, math.huge
	for _, row in rows do
		byOrder[row.LayoutOrder] = row
		first = math.min(first, row.LayoutOrder)
	end
	for at, text in texts do
		local row = byOrder[first + at - 1]
		assert(row and row:FindFirstChildOfClass("TextLabel").Text == text, `Row {at} does not show "{text}"`)
		assert(row:FindFirstChildOfClass("TextButton").Text == "Pick", `Row {at} has the wrong button`)
	end
end

local function prepare(mount, work)
	return function()
		local screen = Instance.new("ScreenGui")
		local side, items, texts = mount(screen), {}, {}
		for at = 1, ROWS do
			texts[at] = `Row {at}`
			items[at] = side.newItem(texts[at])
		end
		if not work.startsEmpty then
			side.show(table.clone(items))
		end
		return { screen = screen, side = side, items = items, texts = texts }
	end
end

local function compare(work, peerName, peer, goal)
	local function run(count, list)
		for turn = 1, count do
			work.run(list.side, list.items, turn)
		end
	end
	return {
		what = work.what,
		peerName = peerName,
		goal = goal,
		count = work.count,
		-- React is slow to build its list, and far from the goal.
		rounds = if peer == react then 3 else nil,
		prepareOurs = prepare(ours, work),
		preparePeer = prepare(peer, work),
		ours = run,
		peer = run,
		finish = function(list)
			work.expect(list.texts)
			check(list.screen, list.texts)
			list.side.unmount()
			list.screen:Destroy()
		end,
	}
end

return {
	compare(creating, "Vide", vide, 0.9),
	compare(renaming("Updating every tenth of 1,000 rows", 10), "Vide", vide, 0.9),
	compare(renaming("The same, in one batch", 10, true), "Vide", vide, 0.9),
	compare(swapping, "Vide", vide, 1),
	compare(clearing, "Vide", vide, 1),
	compare(clearing, "Vide, destroying them", videDestroying, 0.9),
	compare(renaming("Updating one of 1,000 rows", ROWS), "React", react, 0.1),
}
