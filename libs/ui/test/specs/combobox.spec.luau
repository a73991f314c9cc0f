local GuiService = game:GetService("GuiService")

local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e = support.UI, support.e
local Combobox = UI.Combobox
local click, press, getByName, typeInto = harness.click, harness.press, harness.getByName, harness.typeInto

local PETS = { "Cat", "Dog", "Dragon", "Frog", "Snapdragon" }

local function Mark()
	return if UI.useComboboxItemContext().highlighted then e("Folder", { Name = "Highlight" }) else nil
end

--- Returns the input, and the values that it reports.
local function render(props)
	local items, changes = {}, {}
	for order, text in PETS do
		local item = { Name = "Row", Text = text, value = text:lower(), LayoutOrder = order }
		items[text] = e(Combobox.Item, item, e(Mark))
	end
	props.onValueChange = function(value)
		table.insert(changes, value)
	end
	support.render(
		e(
			UI.PortalProvider,
			{ container = harness.playerGui() },
			e(
				Combobox.Root,
				props,
				e(Combobox.Input, { Name = "Input", placeholder = "Pet" }),
				e(Combobox.Trigger, { Name = "Trigger", Position = UDim2.fromOffset(210, 0) }),
				e(Combobox.Portal, nil, e(Combobox.Content, nil, items))
			)
		)
	)
	return getByName("Input"), changes
end

local function listed()
	local texts = {}
	for _, row in harness.queryAllByName("Row") do
		table.insert(texts, row.Text)
	end
	table.sort(texts)
	return texts
end

local function highlighted()
	return getByName("Highlight").Parent.Text
end

test("filters as the player types, and Return takes the highlighted match", function()
	local input, changes = render({})
	expect(input.PlaceholderText).toBe("Pet")
	typeInto(input, "DRA")
	expect(listed()).toEqual({ "Dragon", "Snapdragon" })
	expect(highlighted()).toBe("Dragon")
	press("Down")
	expect(highlighted()).toBe("Snapdragon")
	press("Return")
	expect(changes).toEqual({ "snapdragon" })
	expect(input.Text).toBe("Snapdragon")
	expect(listed()).toEqual({})
end)

for _, action in { "click", "tap" } do
	test(`picks by {action}, and then lists everything again`, function()
		local input, changes = render({})
		typeInto(input, "og")
		harness[action](harness.getByText("Frog"))
		expect({ input.Text, changes }).toEqual({ "Frog", { "frog" } })
		harness[action](getByName("Trigger"))
		expect(listed()).toEqual(PETS)
		expect(highlighted()).toBe("Frog")
	end)
end

test("picks by gamepad, and B backs out", function()
	local input, changes = render({})
	harness.navigateTo(input)
	for _, button in { "ButtonA", "DPadDown", "DPadDown", "ButtonA" } do
		press(button)
	end
	expect({ input.Text, changes, listed() }).toEqual({ "Dog", { "dog" }, {} })
	expect(GuiService.SelectedObject).toBe(input)
	press("ButtonA")
	expect(listed()).toEqual(PETS)
	press("ButtonB")
	expect(listed()).toEqual({})
	expect(input:IsFocused()).toBe(false)
end)

for way, leave in
	{
		Escape = function()
			press("Escape")
		end,
		["Return with no match"] = function()
			press("Return")
		end,
		["a press outside"] = function()
			click(Vector2.new(600, 400))
		end,
	}
do
	test(`{way} restores the value's text`, function()
		local input, changes = render({ defaultValue = "cat" })
		expect(input.Text).toBe("Cat")
		typeInto(input, "fish")
		leave()
		expect({ input.Text, changes, listed() }).toEqual({ "Cat", {}, {} })
	end)
end

for _, required in { false, true } do
	test(`an emptied input {if required then "keeps a required" else "clears the"} value`, function()
		local input, changes = render({ defaultValue = "cat", required = required })
		harness.clear(input)
		click(Vector2.new(600, 400))
		expect({ input.Text, changes }).toEqual(if required then { "Cat", {} } else { "", { "" } })
	end)
end

test("takes a filter of the game's own", function()
	local input = render({
		filterFn = function(text, query)
			return text:sub(1, #query) == query
		end,
	})
	typeInto(input, "D")
	expect(listed()).toEqual({ "Dog", "Dragon" })
end)

test("reads a query as plain text", function()
	typeInto(render({}), "[.")
	expect(listed()).toEqual({})
end)

test("keeps a controlled input and a controlled value", function()
	local input = render({ inputValue = "fr" })
	typeInto(input, "x")
	expect({ input.Text, listed() }).toEqual({ "fr", { "Frog" } })
	harness.cleanup()
	input = render({ value = "cat" })
	click(input)
	click(harness.getByText("Dog"))
	expect(input.Text).toBe("Cat")
end)

test("changes nothing while read-only or disabled", function()
	local input, changes = render({ readOnly = true, defaultValue = "cat" })
	click(input)
	click(harness.getByText("Dog"))
	expect({ input.Text, input.TextEditable, changes }).toEqual({ "Cat", false, {} })
	harness.cleanup()
	input = render({ disabled = true })
	click(input)
	expect({ input:IsFocused(), listed() }).toEqual({ false, {} })
end)

test("names a part outside its root", function()
	expect(probes.errorOf(e(Combobox.Input))).toContain("Combobox.Input must be used inside <Combobox.Root>")
end)
