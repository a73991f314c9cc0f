-- Every component, with props that `pick` chooses anew on each render. `act(name)` is a handler of
-- something that closes what it is in, and so must not be heard twice for one gesture.
local support = require(script.Parent.Parent.support)

local React, UI, e = support.React, support.UI, support.e
local ROW = UDim2.fromOffset(120, 30)
local SLOW = { exit = { values = { BackgroundTransparency = 0.5 }, intent = { duration = 0.3 } } }

local function sized(props)
	props.Size = props.Size or ROW
	return props
end

local function stacked()
	return e("UIListLayout", { SortOrder = Enum.SortOrder.LayoutOrder })
end

--- Some of a few values in some order, each rendered by `row`.
local function rows(pick, row)
	local made = {}
	for index, value in string.split(pick("a b c", "c a", "b", "d c b a", "a b c d e f g h i j k l m n"), " ") do
		made[index] = React.cloneElement(row(value), { key = value })
	end
	return made
end

local function presence(pick, props)
	props.transition, props.forceMount = pick(SLOW, SLOW, false) or nil, pick(false, false, true)
	return props
end

local function disabled(pick)
	return pick(false, false, false, true)
end

local function overlay(Parts, pick, root, ...)
	local content = e(Parts.Content, presence(pick, { Name = "Content" }), stacked(), ...)
	return e(Parts.Root, root, e(Parts.Trigger, sized({ disabled = disabled(pick) })), e(Parts.Portal, nil, content))
end

local function listbox(Parts, pick, root)
	root.disabled = disabled(pick)
	return overlay(
		Parts,
		pick,
		root,
		rows(pick, function(value)
			return e(
				Parts.Item,
				sized({ value = value, Text = value, disabled = disabled(pick) }),
				e(Parts.ItemIndicator)
			)
		end)
	)
end

local function menu(Parts)
	return function(pick, act)
		local items = rows(pick, function(value)
			return e(Parts.Item, sized({ Text = value, disabled = disabled(pick), onSelect = act("item") }))
		end)
		local inner = e(Parts.SubContent, presence(pick, {}), e(Parts.CheckboxItem, sized({ onSelect = act("item") })))
		local sub = e(Parts.Sub, nil, e(Parts.SubTrigger, sized({ disabled = disabled(pick) })), inner)
		return overlay(Parts, pick, { modal = pick(true, false) }, pick(sub, sub, false), e(React.Fragment, nil, items))
	end
end

local function field(Parts)
	return function(pick)
		local root = { disabled = disabled(pick), readOnly = disabled(pick), maxRows = pick(1, 5) }
		return e(Parts.Root, root, e(Parts.Label, { Text = "Name" }), e(Parts.Input), e(Parts.Message, { Text = "?" }))
	end
end

local function Notices(props)
	local toasts, Toast = UI.useToast(), UI.Toast
	local roots = {}
	for index, toast in toasts.visibleToasts do
		local action = e(Toast.Action, sized({ onAction = props.act(toast.id) }))
		roots[index] = e(Toast.Root, { key = toast.id, id = toast.id, transition = SLOW }, e(Toast.Title), action)
	end
	local function Activated()
		toasts.enqueue({ title = "News" })
	end
	local viewport = sized({ Size = UDim2.fromOffset(120, 100), LayoutOrder = 1 })
	return e(
		React.Fragment,
		nil,
		e("TextButton", sized({ Event = { Activated = Activated } })),
		e(Toast.Viewport, viewport, stacked(), roots)
	)
end

local scenes = { Menu = menu(UI.Menu), ContextMenu = menu(UI.ContextMenu) }
scenes.TextField, scenes.Textarea = field(UI.TextField), field(UI.Textarea)

function scenes.Select(pick, act)
	return listbox(UI.Select, pick, { value = pick("a", "z", false) or nil, onValueChange = act("choice") })
end

function scenes.Combobox(pick)
	local root = listbox(UI.Combobox, pick, { required = pick(true, false) })
	return React.cloneElement(root, nil, e(UI.Combobox.Input), table.unpack(root.props.children))
end

for _, name in { "Dialog", "Popover" } do
	local Parts = UI[name]
	scenes[name] = function(pick, act)
		local close = e(Parts.Close, sized({ Event = { Activated = act("close") } }))
		return overlay(Parts, pick, { modal = pick(true, false) }, close, scenes.Select(pick, act), scenes.Slider(pick))
	end
end

function scenes.Tooltip(pick)
	return overlay(UI.Tooltip, pick, { delayDuration = pick(0, 100) }, e("TextLabel", sized({})))
end

function scenes.Toast(pick, act)
	local provider = { maxVisible = pick(1, 3), defaultDurationMs = pick(0, 300, 4000) }
	return e(UI.Toast.Provider, provider, e(Notices, { act = act }), scenes.Dialog(pick, act))
end

function scenes.Slider(pick)
	local Slider = UI.Slider
	local root = { min = pick(0, 1), max = pick(100, 1, 0), step = pick(1, 0.3), disabled = disabled(pick) }
	root.defaultValue, root.orientation = { 0, 50 }, pick("horizontal", "vertical")
	return e(Slider.Root, root, e(Slider.Track, nil, e(Slider.Range), e(Slider.Thumb), pick(e(Slider.Thumb), false)))
end

function scenes.Tabs(pick, act)
	local Tabs = UI.Tabs
	local triggers = rows(pick, function(value)
		return e(Tabs.Trigger, sized({ value = value, disabled = disabled(pick) }))
	end)
	local panels = rows(pick, function(value)
		return e(Tabs.Content, presence(pick, { value = value }), scenes.Select(pick, act))
	end)
	local root = { loop = pick(true, false), activationMode = pick("manual", "automatic") }
	return e(Tabs.Root, root, e(Tabs.List, nil, e("UIGridLayout", { CellSize = ROW }), triggers), panels)
end

function scenes.Accordion(pick)
	local Accordion = UI.Accordion
	return e(
		Accordion.Root,
		{ type = pick("single", "multiple"), collapsible = pick(true, false) },
		rows(pick, function(value)
			local content = e(Accordion.Content, presence(pick, {}), e("TextButton", sized({})))
			return e(
				Accordion.Item,
				{ value = value, disabled = disabled(pick) },
				stacked(),
				e(Accordion.Trigger, sized({})),
				content
			)
		end)
	)
end

function scenes.RadioGroup(pick)
	return e(
		UI.RadioGroup.Root,
		{ disabled = disabled(pick), loop = pick(true, false) },
		rows(pick, function(value)
			return e(UI.RadioGroup.Item, sized({ value = value }), e(UI.RadioGroup.Indicator, presence(pick, {})))
		end)
	)
end

function scenes.ToggleGroup(pick)
	return e(
		UI.ToggleGroup.Root,
		{ type = pick("single", "multiple") },
		stacked(),
		rows(pick, function(value)
			return e(UI.ToggleGroup.Item, sized({ value = value, disabled = disabled(pick) }))
		end)
	)
end

function scenes.Checkbox(pick)
	return e(UI.Checkbox.Root, sized({ disabled = disabled(pick) }), e(UI.Checkbox.Indicator, presence(pick, {})))
end

function scenes.Switch(pick)
	local thumb = e(UI.Switch.Thumb, { transition = UI.createToggleResponseRecipe() })
	return e(UI.Switch.Root, sized({ disabled = disabled(pick) }), thumb)
end

function scenes.ScrollArea(pick)
	local Area = UI.ScrollArea
	local content = e("TextButton", { Size = UDim2.fromOffset(pick(50, 900), pick(50, 900)) })
	local bar = e(Area.Scrollbar, { orientation = pick("vertical", "horizontal") }, e(Area.Thumb))
	local root = e(
		Area.Root,
		{ type = pick("auto", "always", "scroll") },
		e(Area.Viewport, nil, content),
		pick(bar, bar, false),
		e(Area.Corner)
	)
	return e("Frame", { Size = UDim2.fromOffset(200, 200) }, root)
end

function scenes.Progress(pick)
	local root = { value = pick(0, 50, 0 / 0, -1), max = pick(100, 0), indeterminate = pick(true, false) }
	return e(
		UI.Progress.Root,
		root,
		e(UI.Progress.Indicator),
		e(UI.Progress.Spinner, sized({ spinning = pick(true, false) }))
	)
end

function scenes.Avatar(pick)
	local root = { src = pick("", "rbxassetid://1", false) or nil, delayMs = pick(0, 250) }
	return e(UI.Avatar.Root, root, e(UI.Avatar.Image, sized({})), e(UI.Avatar.Fallback, { Text = "A" }))
end

function scenes.FocusScope(pick)
	local scope = { active = pick(true, false), trapped = pick(true, false), navStrategy = pick("ordered", "spatial") }
	scope.navWrap, scope.Size = pick(true, false), UDim2.fromOffset(120, 300)
	return e(
		UI.FocusScope,
		scope,
		stacked(),
		rows(pick, function()
			return e("TextButton", sized({ Visible = not disabled(pick) }))
		end)
	)
end

function scenes.DismissableLayer(pick)
	local layer = { enabled = pick(true, false), modal = pick(true, false) }
	return e(UI.DismissableLayer, layer, e("TextButton", sized({})), e("TextBox", sized({})))
end

return scenes
