-- A Select of 200 items, against the same 200 rows as plain React buttons.
local harness = require("@studless/harness")

local modules = game.ReplicatedStorage.node_modules
local React = require(modules["@rbxts"].react)
local ReactRoblox = require(modules["@rbxts"]["react-roblox"])
local UI = require(modules["@studless"].ui.out)

local e, Select = React.createElement, UI.Select
local ITEMS = 200
local MOVES = 20

-- selene: allow(global_usage)
assert(not _G.__DEV__, "React's development checks are on")

local function row(at)
	return { Text = `Server {at}`, Size = UDim2.new(1, 0, 0, 24), LayoutOrder = at }
end

local function column(item)
	local children = { Layout = e("uilistlayout", { SortOrder = Enum.SortOrder.LayoutOrder }) }
	for at = 1, ITEMS do
		children[`Row{at}`] = item(at)
	end
	local props = { Name = "List", Size = UDim2.fromOffset(200, 300), AutomaticCanvasSize = Enum.AutomaticSize.Y }
	return e("scrollingframe", props, children)
end

local function plainButtons(open)
	return open
		and column(function(at)
			local props = row(at)
			props[React.Event.Activated] = function() end
			return e("textbutton", props)
		end)
end

local function selectOf(Child)
	return function(open)
		local list = column(function(at)
			local props = row(at)
			props.value, props.asChild = tostring(at), Child ~= nil
			return e(Select.Item, props, Child and e(Child))
		end)
		return e(
			UI.PortalProvider,
			{ container = harness.playerGui() },
			e(
				Select.Root,
				{ open = open, defaultValue = "100" },
				e(Select.Trigger, nil, e(Select.Value)),
				e(Select.Portal, nil, e(Select.Content, { asChild = true }, list))
			)
		)
	end
end

--- Mounts `view` closed. Returns the function that opens it, and lays it out.
local function mountClosed(view)
	local root
	harness.mount(function(screen)
		root = ReactRoblox.createRoot(screen)
		root:render(view(false))
		return function()
			root:unmount()
		end
	end)
	return function()
		root:render(view(true))
		harness.settle()
		local list = harness.playerGui():FindFirstChild("List", true)
		assert(list.AbsoluteCanvasSize.Y >= ITEMS * 24, "The list is not complete")
	end
end

local function open(_, openList)
	openList()
end

local rendered = {}

local CountedRow = React.forwardRef(function(props, ref)
	table.insert(rendered, props.Text)
	UI.useSelectItemContext()
	return e("textbutton", UI.mergeGuiProps(props, { ref = ref }))
end)

local function mostRendersInAMove()
	mountClosed(selectOf(CountedRow))()
	local most = 0
	for move = 1, MOVES do
		table.clear(rendered)
		harness.press("Down")
		assert(table.find(rendered, `Server {100 + move}`), "The highlight did not move")
		most = math.max(most, #rendered)
	end
	harness.cleanup()
	return most
end

return {
	{
		what = "Moving the highlight in a Select of 200 items",
		peerName = "the items concerned",
		goal = 1,
		unit = "renders",
		measure = function()
			return mostRendersInAMove(), 2
		end,
	},
	{
		what = "Opening a Select of 200 items",
		peerName = "200 React buttons",
		goal = 3,
		prepareOurs = function()
			return mountClosed(selectOf())
		end,
		preparePeer = function()
			return mountClosed(plainButtons)
		end,
		ours = open,
		peer = open,
		finish = harness.cleanup,
	},
}
