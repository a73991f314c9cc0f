local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e, render = support.UI, support.e, support.render

local FIRST, SECOND = "rbxassetid://1", "rbxassetid://2"
local loaded

Jest.beforeEach(function()
	loaded = {}
	harness.stub("ImageLabel", "IsLoaded", function(image)
		return loaded[image.Image] == true
	end)
end)

local function avatar(props, image)
	return e(UI.Avatar.Root, props, e(UI.Avatar.Image, image), e(UI.Avatar.Fallback, { Text = "EK" }))
end

local function showsFallback()
	return harness.queryByText("EK") ~= nil
end

local function finishLoading()
	local image = harness.getByClass("ImageLabel")
	loaded[image.Image] = true
	harness.fire(image:GetPropertyChangedSignal("IsLoaded"))
	harness.settle()
end

test("shows the fallback at once without a source, or without a delay", function()
	local rerender = render(avatar({}))
	expect(showsFallback()).toBe(true)
	expect(harness.queryByClass("ImageLabel")).toBeNil()
	rerender(avatar({ src = FIRST, delayMs = 0 }))
	expect(showsFallback()).toBe(true)
end)

test("shows the fallback from the delay until the image has loaded", function()
	render(avatar({ src = FIRST }))
	harness.advance(0.1)
	expect(showsFallback()).toBe(false)
	harness.advance(0.25)
	expect(showsFallback()).toBe(true)
	finishLoading()
	expect(showsFallback()).toBe(false)
end)

test("never shows the fallback for a cached image, and waits anew for another", function()
	loaded[FIRST] = true
	local rerender = render(avatar({ src = FIRST }))
	harness.advance(1)
	expect(showsFallback()).toBe(false)
	rerender(avatar({ src = SECOND }))
	expect(showsFallback()).toBe(false)
	harness.advance(0.35)
	expect(showsFallback()).toBe(true)
end)

test("the image's own source wins, and gets the delay too", function()
	render(avatar({}, { src = SECOND }))
	expect(harness.getByClass("ImageLabel").Image).toBe(SECOND)
	expect(showsFallback()).toBe(false)
end)

test("an unmount during the delay is quiet", function()
	expect(probes.outputOf(function()
		render(avatar({ src = FIRST }))(nil)
		harness.advance(1)
	end)).toBe("")
end)

test("names a part outside its root", function()
	expect(probes.errorOf(e(UI.Avatar.Fallback))).toContain("Avatar.Fallback must be used inside <Avatar.Root>")
end)
