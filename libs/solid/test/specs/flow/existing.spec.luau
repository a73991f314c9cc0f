local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local Solid, label, make, render, texts = support.Solid, support.label, support.make, support.render, support.texts
local signal = support.Signals.createSignal

local function add(className, name, parent)
	local made = Instance.new(className)
	made.Name = name
	made.Parent = parent
	return made
end

local function badge()
	return label("badge")
end

test("Ref binds an instance where it is, and leaves it there", function()
	local home = Instance.new("Folder")
	local first, second = add("Frame", "A", home), add("Frame", "B", home)
	local target, order = signal(first), signal(1)
	local _, dispose = render(function()
		return make("Ref", {}, { Element = target, ZIndex = order, Children = badge })
	end)
	order(5)
	expect({ first.ZIndex, texts(first) }).toEqual({ 5, "badge" })
	target(second)
	order(6)
	expect({ texts(first), texts(second), second.ZIndex }).toEqual({ "", "badge", 6 })
	expect(first.ZIndex).never.toBe(6)
	dispose()
	expect(home:GetDescendants()).toEqual({ first, second })
end)

test("Cloned mounts and destroys a copy", function()
	local template = add("Frame", "Card")
	add("UICorner", "Corner", template)
	local function cloned()
		return make("Cloned", { Element = template, ZIndex = 4 }, { Children = badge })
	end
	local screen, dispose = render(cloned)
	expect({ screen.Card.ZIndex, #screen.Card:GetChildren(), template.ZIndex }).toEqual({ 4, 2, 1 })
	dispose()
	expect(screen:GetChildren()).toEqual({})
	template.Archivable = false
	expect(function()
		render(cloned)
	end).toThrow("Card cannot be cloned: set its Archivable to true")
end)

test("RefPath waits for its instance, for a replacement, and no longer than it lives", function()
	local screen, dispose = render(function()
		return make("RefPath", { Path = "Hud.Bar" }, { Children = badge })
	end)
	local hud = add("Frame", "Hud", screen)
	for _ = 1, 2 do
		local bar = add("Frame", "Bar", hud)
		harness.settle()
		expect(texts(bar)).toBe("badge")
		bar.Parent = nil
		harness.flush()
		expect(texts(bar)).toBe("")
	end
	dispose()
	add("Frame", "Bar", hud)
	harness.settle()
	expect(texts(screen)).toBe("")
end)

test("ClonedPath copies what is at the latest path", function()
	local path = signal("Old")
	local screen = render(function()
		return make("ClonedPath", { Name = "Copy" }, { Path = path })
	end)
	path("New")
	add("TextLabel", "New", screen)
	add("Frame", "Old", screen)
	harness.settle()
	expect(screen.Copy.ClassName).toBe("TextLabel")
	expect(#screen:GetChildren()).toBe(3)
end)

test("RefPredicate follows tags among descendants", function()
	local screen = render(function()
		return make("RefPredicate", { Tag = "Shiny" }, { Children = badge })
	end)
	local inside, outside = add("Frame", "In", screen), add("Frame", "Out", workspace)
	inside:AddTag("Shiny")
	outside:AddTag("Shiny")
	harness.flush()
	expect({ texts(inside), texts(outside) }).toEqual({ "badge", "" })
	outside.Parent = inside
	harness.flush()
	expect(texts(outside)).toBe("badge")
	inside:RemoveTag("Shiny")
	harness.flush()
	expect(texts(inside)).toBe("badge")
	outside.Parent = nil
	harness.flush()
	expect({ texts(inside), texts(outside) }).toEqual({ "", "" })
end)

test("RefPredicate asks again on changes, and keeps no connection", function()
	local home, asked, weak = Instance.new("Folder"), 0, support.weakSet()
	local early = add("Frame", "Door", home)
	local _, dispose = render(function()
		local function isOpenDoor(candidate)
			asked += 1
			return candidate.Name == "Door" and not candidate:GetAttribute("Locked")
		end
		weak[isOpenDoor] = true
		return Solid.runWithInstance(home, function()
			return make("RefPredicate", { Predicate = isOpenDoor, TrackAttributes = true }, { Children = badge })
		end)
	end)
	local late = add("Frame", "Wall", home)
	harness.flush()
	expect({ texts(early), texts(late) }).toEqual({ "badge", "" })
	early:SetAttribute("Locked", true)
	late.Name = "Door"
	harness.flush()
	expect({ texts(early), texts(late) }).toEqual({ "", "badge" })

	late.Parent = nil
	harness.flush()
	asked = 0
	late.Name = "Gone"
	dispose()
	early.Name = "Wall"
	add("Frame", "Door", home)
	harness.flush()
	expect(asked).toBe(0)
	expect(support.survivors(weak)).toBe(0)
end)
