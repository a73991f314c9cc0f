local harness = require("@studless/harness")
local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local support = require("./support")
local Signals, Solid = support.Signals, support.Solid
local element, render = Solid.element, support.render

-- Renders `child` in a tag, in a tag.
local function renderNested(child)
	local inner
	local outer, dispose = render(function()
		return element("instFolder", {}, nil, function()
			inner = element("instFolder", {}, nil, child)
			return inner
		end)
	end)
	return outer, inner, dispose
end

test("a nested tag's properties stop when the outermost is destroyed or disposed", function()
	for _, ending in { "dispose", "Destroy" } do
		local name, leaf = Signals.createSignal("a"), nil
		local outer, inner, dispose = renderNested(function()
			leaf = element("instFolder", {}, { Name = name })
			return leaf
		end)
		name("b")
		expect(inner.b).toBe(leaf)
		if ending == "dispose" then
			dispose()
		else
			outer:Destroy()
			harness.flush()
		end
		name("c")
		expect(leaf.Name).toBe("b")
		expect(leaf.Parent).toBeNil()
	end
end)

test("a nested tag's property sees that tag as the current instance, on every run", function()
	local count, seen = Signals.createSignal(0), {}
	local function name()
		Signals.onCleanup(function() end)
		table.insert(seen, Solid.getInstance().ClassName)
		return count()
	end
	renderNested(function()
		return element("instFrame", {}, { Name = name })
	end)
	count(1)
	expect(seen).toEqual({ "Frame", "Frame" })
end)

test("destroying a nested tag disposes its components, even one that shows nothing", function()
	local cleanup = Jest.jest.fn()
	local function Silent()
		Signals.onCleanup(function()
			cleanup()
		end)
	end
	local _, inner = renderNested(function()
		return { element("instFolder", {}), Solid.component(Silent, {}) }
	end)
	inner:Destroy()
	harness.flush()
	expect(cleanup).toHaveBeenCalledTimes(1)
end)

test("destroying a nested tag stops its dynamic children", function()
	local count, runs = Signals.createSignal(0), 0
	local _, inner = renderNested(function()
		return function()
			runs += 1
			return element("instFolder", { Name = count() })
		end
	end)
	inner:Destroy()
	harness.flush()
	count(1)
	expect(runs).toBe(1)
end)

test("an instance from elsewhere is mounted beside tags, and outlives them", function()
	local guest = Instance.new("Part")
	local _, inner, dispose = renderNested(function()
		return { element("instFolder", {}), guest }
	end)
	expect(support.childNames(inner)).toEqual({ "Folder", "Part" })
	dispose()
	guest.Parent = workspace
	expect(guest.Parent).toBe(workspace)
end)

test("a nested tag that its handler moved out, or that has a Ref, still goes with its owner", function()
	local elsewhere = Instance.new("Folder")
	local function move(instance)
		instance.Parent = elsewhere
	end
	local _, inner, dispose = renderNested(function()
		return {
			element("instBindableEvent", { Name = "Mover", ["on:Event"] = move }),
			element("instPart", { Ref = move }),
		}
	end)
	inner.Mover:Fire()
	harness.flush()
	expect(support.childNames(elsewhere)).toEqual({ "Mover", "Part" })
	dispose()
	expect(support.childNames(elsewhere)).toEqual({})
end)

test("a row of tags is destroyed and stops when its item goes, also after a row has failed", function()
	local items, suffix = Signals.createSignal({}), Signals.createSignal("")
	local labels = {}
	local function row(item)
		return element("instFrame", { Name = item }, nil, function()
			labels[item] = element("instTextLabel", {}, {
				Text = function()
					return item .. suffix()
				end,
			})
			assert(item ~= "bad", "A bad row")
			return labels[item]
		end)
	end
	local _, _, container = render(function()
		return Solid.component(Solid.For, Solid.props({ Children = row }, { Each = items }))
	end)
	expect(function()
		items({ "a", "bad", "b" })
	end).toThrow("A bad row")
	expect(support.childNames(container)).toEqual({ "a", "b" })
	items({ "b" })
	suffix("!")
	expect({ labels.a.Text, labels.bad.Text, labels.b.Text }).toEqual({ "a", "bad", "b!" })
	expect(container:GetDescendants()).toEqual({ container.b, labels.b })
	expect(labels.a.Parent).toBeNil()
end)
