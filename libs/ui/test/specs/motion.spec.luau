local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local React, UI, e, render = support.React, support.UI, support.e, support.render

local GuiService = game:GetService("GuiService")

local REST = UDim2.fromScale(0.5, 0.5)
local SLIDE = UI.createSurfaceRevealRecipe(100, 1)

Jest.afterEach(harness.restoreStubs)

local function Card(props)
	local presence = UI.usePresence(props)
	if not presence.mounted then
		return nil
	end
	return e("Frame", { key = "Card", ref = presence.ref, Visible = presence.visible, Position = props.at or REST })
end

local function card(props, policy)
	return e(UI.MotionProvider, policy or {}, e(Card, UI.mergeGuiProps({ transition = SLIDE }, props)))
end

local function find()
	return harness.queryByName("Card", { hidden = true })
end

local function expectBetween(value, low, high)
	expect(value).toBeGreaterThan(low)
	expect(value).toBeLessThan(high)
end

test("slides in to where the part rests, and unmounts it after its exit", function()
	local done, onExitComplete = Jest.jest.fn()
	local rerender = render(card({ present = true }))
	harness.advance(0.5)
	expectBetween(find().Position.Y.Offset, 10, 50)
	harness.advance(0.6)
	expect({ find().Position, find().BackgroundTransparency }).toEqual({ REST, 0 })

	rerender(card({ present = false, onExitComplete = onExitComplete }))
	harness.advance(0.4)
	expectBetween(find().BackgroundTransparency, 0.1, 0.9)
	expect(done).never.toHaveBeenCalled()
	harness.advance(0.5)
	expect(find()).toBeNil()
	expect(done).toHaveBeenCalledTimes(1)
end)

test("follows a part that is placed anew during its reveal", function()
	local rerender = render(card({ present = true }))
	harness.advance(0.3)
	rerender(card({ present = true, at = UDim2.fromOffset(30, 400) }))
	harness.advance(1)
	expect(find().Position).toBe(UDim2.fromOffset(30, 400))
end)

test("turns back from the middle of an exit", function()
	local done, onExitComplete = Jest.jest.fn()
	local rerender = render(card({ present = true }))
	harness.advance(1.1)
	local frame = find()
	rerender(card({ present = false, onExitComplete = onExitComplete }))
	harness.advance(0.4)
	local reached = frame.BackgroundTransparency
	rerender(card({ present = true, onExitComplete = onExitComplete }))
	expectBetween(frame.BackgroundTransparency, 0, reached)
	harness.advance(2)
	expect(find()).toBe(frame)
	expect(frame.Position).toBe(REST)
	expect(done).never.toHaveBeenCalled()
end)

test("holds the reveal until the part is ready", function()
	local rerender = render(card({ present = true, ready = false }))
	harness.advance(2)
	expect(find().BackgroundTransparency).toBe(1)
	rerender(card({ present = true }))
	harness.advance(1.1)
	expect(find().BackgroundTransparency).toBe(0)
end)

test("forceMount hides the part in place of unmounting it", function()
	local rerender = render(card({ present = false, forceMount = true }))
	local frame = find()
	expect(frame.Visible).toBe(false)
	for _, present in { true, false, true } do
		rerender(card({ present = present, forceMount = true }))
		harness.advance(1.1)
		expect(frame.Visible).toBe(present)
	end
	expect(frame.Position).toBe(REST)
end)

test("an unmount stops the animation", function()
	local done, onExitComplete = Jest.jest.fn()
	local rerender = render(card({ present = true }))
	local frame = find()
	harness.advance(1.1)
	rerender(card({ present = false, onExitComplete = onExitComplete }))
	harness.advance(0.2)
	rerender(nil)
	local reached = frame.BackgroundTransparency
	harness.advance(2)
	expect(frame.BackgroundTransparency).toBe(reached)
	expect(done).never.toHaveBeenCalled()
end)

for _, policy in { { mode = "none" }, { disableAllMotion = true } } do
	test(`{next(policy)} can turn motion off`, function()
		local rerender = render(card({ present = true }, policy))
		expect({ find().Position, find().BackgroundTransparency }).toEqual({ REST, 0 })
		rerender(card({ present = false }, policy))
		expect(find()).toBeNil()
	end)
end

local function expectFadeAlone(policy)
	local rerender = render(card({ present = true }, policy))
	for _ = 1, 2 do
		harness.advance(0.4)
		expect(find().Position).toBe(REST)
		expectBetween(find().BackgroundTransparency, 0.1, 0.9)
		harness.advance(0.7)
		rerender(card({ present = false }, policy))
	end
end

test("reduced motion fades, and does not travel", function()
	expectFadeAlone({ mode = "reduced" })
end)

test("the player's setting reduces motion", function()
	harness.stub(GuiService, "ReducedMotionEnabled", true)
	expectFadeAlone({})
end)

test("the policy follows the player's setting, unless told not to", function()
	local function Mode(props)
		return e("TextLabel", { Text = `{props.name} {UI.useMotionPolicy().mode}` })
	end
	render(
		e(
			React.Fragment,
			{},
			e(Mode, { name = "bare" }),
			e(UI.MotionProvider, { respectSystemReducedMotion = false }, e(Mode, { name = "fixed" }))
		)
	)
	expect(harness.queryByText("bare full")).never.toBeNil()
	harness.stub(GuiService, "ReducedMotionEnabled", true)
	harness.fire(GuiService:GetPropertyChangedSignal("ReducedMotionEnabled"))
	harness.settle()
	expect(harness.queryByText("bare reduced")).never.toBeNil()
	expect(harness.queryByText("fixed full")).never.toBeNil()
end)

test("names a property that the instance lacks, and a mode that does not exist", function()
	expect(probes.outputOf(function()
		render(card({ present = true, transition = UI.createToastRevealRecipe() }))
	end)).toContain("GroupTransparency, which a Frame lacks")
	expect(probes.errorOf(e(UI.MotionProvider, { mode = "slow" }))).toContain('MotionProvider has no mode "slow"')
end)

test("a response starts at its state, and a render does not restart it", function()
	local function Dial(props)
		local targets = { active = { Rotation = 90 }, inactive = { Rotation = 10 } }
		return e(
			"Frame",
			{ key = "Card", ref = UI.useResponseMotion(props.active, targets, { settle = { duration = 1 } }) }
		)
	end
	local rerender = render(e(Dial, { active = false }))
	expect(find().Rotation).toBe(10)
	for _ = 1, 2 do
		rerender(e(Dial, { active = true }))
		harness.advance(0.3)
		expectBetween(find().Rotation, 10, 90)
	end
	harness.advance(0.45)
	expect(find().Rotation).toBe(90)
end)

test("feedback has a pace for each way", function()
	local function Flash(props)
		local targets = { active = { BackgroundTransparency = 0 }, inactive = { BackgroundTransparency = 1 } }
		local config = { accent = { tempo = "instant" }, recover = { duration = 1 } }
		return e("Frame", { key = "Card", ref = UI.useFeedbackEffect(props.active, targets, config) })
	end
	local rerender = render(e(Flash, { active = false }))
	rerender(e(Flash, { active = true }))
	expect(find().BackgroundTransparency).toBe(0)
	rerender(e(Flash, { active = false }))
	expectBetween(find().BackgroundTransparency, 0, 0.5)
end)

Jest.describe("Presence", function()
	local state
	local function presence(present)
		return e(UI.Presence, {
			present = present,
			render = function(given)
				state = given
				return e("Frame", { key = "Card" })
			end,
		})
	end

	test("keeps its child until that reports its exit", function()
		render(presence(true))(presence(false))
		expect({ state.isPresent, find() ~= nil }).toEqual({ false, true })
		state.onExitComplete()
		harness.settle()
		expect(find()).toBeNil()
	end)

	test("gives up on an exit after a second, unless the child came back", function()
		local rerender = render(presence(true))
		rerender(presence(false))
		rerender(presence(true))
		state.onExitComplete()
		harness.advance(2)
		rerender(presence(false))
		harness.advance(0.8)
		expect(find()).never.toBeNil()
		harness.advance(0.4)
		expect(find()).toBeNil()
	end)
end)
