local Jest = require("@studless/jest")
local Expect = require(game:GetService("ReplicatedStorage").Expect)

local test = Jest.test
local expect, err = Expect.expect, Expect.err

local function add(className, name, parent)
	local instance = Instance.new(className)
	instance.Name = name
	instance.Parent = parent
	return instance
end

local sword = add("Model", "Sword")
local handle = add("Part", "Handle", sword)
local glow = add("PointLight", "Blue Glow", handle)
add("Folder", "Handle", sword)
add("Folder", "Name", sword)
sword.PrimaryPart = handle
handle.Transparency = 0.3
handle:SetAttribute("Sharp", false)
handle:AddTag("Weapon")

test("class", function()
	expect(handle).to.be.an:instance():instance("BasePart"):className("Part")
	expect(handle).to.never.have:className("BasePart")
	expect({}).to.never.be.an:instance()
	err(function()
		expect(handle).to.be.an:instance("Model")
	end, "Part(Sword.Handle)")
end)

test("children and descendants", function()
	expect(sword).to.have:child("Handle", "Folder"):descendant("Blue Glow", "Light")
	expect(sword).to.have:children({ "Name", "Handle", "Handle" })
	expect(sword).to.never.have:children({ "Name", "Handle" })
	expect(sword).to.never.have:child("Blue Glow")
	err(function()
		expect(handle).to.have:child("Blade")
	end, "Children of Sword.Handle: Blue Glow (PointLight)")
	err(function()
		expect(sword).to.have:descendant("Blue Glow", "Part")
	end, "Wanted class: Part", "Found: PointLight(Sword.Handle.Blue Glow)")
end)

test("parents and ancestors", function()
	expect(glow).to.have:parent():parent(handle):descendantOf(sword)
	expect(sword).to.never.have:parent()
	expect(sword).to.never.be.a:descendantOf(glow)
	err(function()
		expect(glow).to.have:parent(sword)
	end, "Wanted: Model(Sword)", "Parent: Part(Sword.Handle)")
end)

test("attributes and tags", function()
	expect(handle).to.have:attribute("Sharp"):attribute("Sharp", false):tag("Weapon")
	expect(handle).to.never.have:attribute("Sharp", true)
	expect(handle).to.never.have:attribute("Blunt")
	err(function()
		expect(handle).to.have:tag("Tool")
	end, "Tags: Weapon")
end)

test("properties allow for 32-bit storage, and no more", function()
	expect(handle).to.have:properties({ Transparency = 0.3, Parent = sword })
	expect(handle).to.never.have:properties({ Transparency = 0.30001 })
end)

test("a tree names the path to its first mismatch", function()
	expect(sword).to:matchTree({ Name = { ClassName = "Folder" }, PrimaryPart = { ["Blue Glow"] = {} } })
	err(function()
		expect(sword).to:matchTree({ Handle = { ["Blue Glow"] = { Enabled = false } } })
	end, 'First mismatch at Handle["Blue Glow"].Enabled: expected false, found true')
	err(function()
		expect(sword).to:matchTree({ Handle = { Blade = {} } })
	end, "Handle.Blade: no such property or child", "Blue Glow (PointLight)")
end)

test("a tree may be cyclic", function()
	local tree = { ClassName = "Model" }
	tree.Handle = { Parent = tree }
	expect(sword).to:matchTree(tree)
end)

test("wrong input fails, negated too", function()
	local names = "className child children descendant parent descendantOf attribute tag properties matchTree"
	for _, name in names:split(" ") do
		for actual, refusal in { [{}] = "not an Instance", [sword] = "but got 5" } do
			err(function()
				local negated = expect(actual).to.never
				negated[name](negated, 5)
			end, refusal)
		end
	end
end)
