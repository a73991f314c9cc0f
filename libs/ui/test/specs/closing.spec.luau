local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local support = require(script.Parent.support)

local expect, jest, test = Jest.expect, Jest.jest, Jest.test
local UI, e, at = support.UI, support.e, overlays.at
local Dialog, Menu, Popover, Select, Toast = UI.Dialog, UI.Menu, UI.Popover, UI.Select, UI.Toast

local SLOW = { exit = { values = { BackgroundTransparency = 0.5 }, intent = { duration = 2 } } }
local PANEL = { Size = UDim2.fromOffset(300, 200), transition = SLOW }

local function buying(buy)
	return at("Buy", 0, 0, { Event = { Activated = buy } })
end

local function disclosed(Parts, ...)
	local content = e(Parts.Portal, nil, e(Parts.Content, PANEL, ...))
	return e(Parts.Root, { defaultOpen = true }, e(Parts.Trigger, at("Open", 400, 0)), content)
end

local function Notice(props)
	local visible, setVisible = support.React.useState(true)
	local function onDismiss()
		setVisible(false)
	end
	local root = UI.mergeGuiProps(PANEL, { visible = visible, onDismiss = onDismiss })
	return e(Toast.Root, root, e(Toast.Action, at("Buy", 0, 0, { onAction = props.buy })))
end

local SHOPS = {
	Dialog = function(buy)
		return disclosed(Dialog, e(Dialog.Close, buying(buy)))
	end,
	["Dialog with asChild"] = function(buy)
		return disclosed(Dialog, e(Dialog.Close, { asChild = true }, e("TextButton", buying(buy))))
	end,
	Popover = function(buy)
		return disclosed(Popover, e(Popover.Close, buying(buy)))
	end,
	Menu = function(buy)
		return disclosed(Menu, e(Menu.Item, at("Buy", 0, 0, { onSelect = buy })))
	end,
	Select = function(buy)
		local shop = disclosed(Select, e(Select.Item, at("Buy", 0, 0, { value = "a" })))
		return support.React.cloneElement(shop, { value = "other", onValueChange = buy })
	end,
	Toast = function(buy)
		return e(Notice, { buy = buy })
	end,
}

for name, shop in SHOPS do
	test(`{name} takes one of two clicks, in two frames or in one`, function()
		local mock, buy = jest.fn()
		overlays.render(shop(buy))
		local button = harness.getByText("Buy")
		harness.doubleClick(button)
		expect({ button:IsDescendantOf(game), #mock.mock.calls }).toEqual({ true, 1 })
		harness.cleanup()

		overlays.render(shop(buy))
		button = harness.getByText("Buy")
		harness.fire(button.Activated)
		harness.fire(button.Activated)
		harness.settle()
		expect(mock).toHaveBeenCalledTimes(2)
	end)
end

test("a dialog that closes ends the editing in it, and shuts the layers opened from it", function()
	local function app(open)
		local inner = disclosed(Popover, overlays.button("Inner", 0, 0))
		local content = e(Dialog.Content, PANEL, e("TextBox", at("Name", 0, 100)), inner)
		return e(Dialog.Root, { open = open }, e(Dialog.Portal, nil, content))
	end
	local rerender = overlays.render(app(true))
	local box, inner = harness.getByText("Name"), harness.getByText("Inner")
	box:CaptureFocus()
	rerender(app(false))
	expect({ box:IsFocused(), inner.GuiState }).toEqual({ false, Enum.GuiState.NonInteractable })
	rerender(app(true))
	expect(inner.GuiState).toBe(Enum.GuiState.Idle)
end)

test("toasts come in front of a modal at the same place, and a press on one leaves it open", function()
	local mock, buy = jest.fn()
	local function app(open)
		local corner = { AnchorPoint = Vector2.one, Position = UDim2.fromScale(1, 1), Size = UDim2.fromScale(0.5, 0.5) }
		local hud = e(
			"Frame",
			{ Position = UDim2.fromOffset(300, 50), Size = UDim2.fromOffset(600, 400) },
			e("UIScale", { Scale = 0.5 }),
			e("UIPadding", { PaddingRight = UDim.new(0, 20) }),
			e(Toast.Viewport, corner, e(Notice, { buy = buy }))
		)
		local content = e(Dialog.Portal, nil, e(Dialog.Content, nil, e(Dialog.Overlay)))
		return e(Toast.Provider, nil, hud, e(Dialog.Root, { open = open, onOpenChange = error }, content))
	end
	local rerender = overlays.render(app(false))
	local action = harness.getByText("Buy")
	local function whereabouts()
		return { action.AbsolutePosition, action.Parent.Parent.AbsoluteSize }
	end
	local before, home = whereabouts(), action:GetFullName()
	rerender(app(true))
	expect(whereabouts()).toEqual(before)
	harness.click(action)
	expect(mock).toHaveBeenCalledTimes(1)
	rerender(app(false))
	expect({ action:GetFullName(), #harness.playerGui():GetChildren() }).toEqual({ home, 1 })
end)

test("a label or a button that is given no size fits its text", function()
	local texts = { e(Toast.Title, { Text = "Title" }), e(Toast.Close, { Text = "Close" }) }
	overlays.render(
		e(Toast.Root, nil, table.unpack(texts)),
		e(UI.Tabs.Root, nil, e(UI.Tabs.Trigger, { value = "a", Text = "Tab" })),
		e(Menu.Root, nil, e(Menu.Trigger, { Text = "Menu" }))
	)
	for _, text in { "Title", "Close", "Tab", "Menu" } do
		local object = harness.getByText(text)
		expect(object.AbsoluteSize.X).toBeGreaterThanOrEqual(math.max(object.TextBounds.X, 1))
		expect(object.Parent.AbsoluteSize.Y).toBeGreaterThanOrEqual(math.max(object.AbsoluteSize.Y, 1))
	end
end)
