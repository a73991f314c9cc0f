local newRecorder = require("./recorder")

local function folder(name, parent)
	local made = Instance.new("Folder")
	made.Name = name
	made.Parent = parent
	return made
end

return function()
	it("finds children, descendants and ancestors", function()
		local root = folder("Root")
		local model = Instance.new("Model", root)
		local part = Instance.new("Part", model)
		local leaf = folder("Leaf", part)
		expect(root.Model.Part.Leaf).to.equal(leaf)
		expect(root:FindFirstChild("Leaf")).to.equal(nil)
		expect(root:FindFirstChild("Leaf", true)).to.equal(leaf)
		expect(model:FindFirstChildOfClass("BasePart")).to.equal(nil)
		expect(root:FindFirstChildWhichIsA("BasePart", true)).to.equal(part)
		expect(leaf:FindFirstAncestor("Root")).to.equal(root)
		expect(leaf:FindFirstAncestorOfClass("Model")).to.equal(model)
		expect(leaf:FindFirstAncestorWhichIsA("PVInstance")).to.equal(part)
		expect(leaf:GetFullName()).to.equal("Root.Model.Part.Leaf")
		expect(root:IsAncestorOf(leaf) and leaf:IsDescendantOf(root)).to.equal(true)
		expect(root:IsDescendantOf(root)).to.equal(false)
		expect(root:GetDescendants()[3]).to.equal(leaf)
	end)

	it("lets a member win over a child of the same name", function()
		local root = folder("Root")
		folder("Name", root)
		expect(root.Name).to.equal("Root")
	end)

	it("fires the events of a move in order", function()
		local from, to = folder("From"), folder("To")
		local moved = folder("Moved", from)
		local inner = folder("Inner", moved)
		local log = newRecorder()
		log.listen(from.DescendantRemoving, "removing")
		log.listen(from.ChildRemoved, "removed")
		log.listen(to.ChildAdded, "added")
		log.listen(to.DescendantAdded, "descendant")
		log.listen(inner.AncestryChanged, "ancestry")
		log.listen(moved.Changed, "changed")
		moved.Parent = to
		expect(log.take()).to.equal(
			"removing:Moved removing:Inner removed:Moved "
				.. "descendant:Moved descendant:Inner added:Moved ancestry:Moved:To changed:Parent"
		)
		moved.Parent = to
		expect(log.take()).to.equal("")
	end)

	it("refuses a cycle", function()
		local outer = folder("Outer")
		local inner = folder("Inner", outer)
		expect(function()
			outer.Parent = inner
		end).to.throw("would result in circular reference")
		expect(function()
			outer.Parent = outer
		end).to.throw("as its own parent")
	end)

	it("destroys a tree, locks it and disconnects it", function()
		local root = folder("Root", workspace)
		local child = folder("Child", root)
		local log = newRecorder()
		log.listen(root.Destroying, "root")
		log.listen(child.Destroying, "child")
		local connection = log.listen(child.ChildAdded, "added")
		root:Destroy()
		root:Destroy()
		expect(log.take()).to.equal("root child")
		expect(child.Parent).to.equal(nil)
		expect(connection.Connected).to.equal(false)
		expect(function()
			child.Parent = workspace
		end).to.throw("The Parent property of Child is locked, current parent: NULL, new parent Workspace")
	end)

	it("keeps services where they are", function()
		expect(function()
			workspace:Destroy()
		end).to.throw("locked")
		expect(function()
			game:GetService("Folder")
		end).to.throw("'Folder' is not a valid Service name")
		expect(function()
			game:GetService("CoreScriptSyncService")
		end).to.throw("internal to Roblox")
		expect(game:GetService("Workspace")).to.equal(workspace)
	end)

	it("clones values, attributes and tags, and repoints inner references", function()
		local root = folder("Root")
		local target = folder("Target", root)
		local inner, outer = Instance.new("ObjectValue", root), Instance.new("ObjectValue", root)
		inner.Name, inner.Value, outer.Value = "Inner", target, workspace
		folder("Private", root).Archivable = false
		root:SetAttribute("Level", 3)
		root:AddTag("Kept")
		local copy = root:Clone()
		root:SetAttribute("Level", 4)
		expect(copy.Inner.Value).to.equal(copy.Target)
		expect(copy.Value.Value).to.equal(workspace)
		expect(copy:FindFirstChild("Private")).to.equal(nil)
		expect(root.Private:Clone()).to.equal(nil)
		expect(copy:GetAttribute("Level")).to.equal(3)
		expect(copy:HasTag("Kept")).to.equal(true)
		expect(#Instance.fromExisting(root):GetChildren()).to.equal(0)
	end)

	it("waits for a child that is added, or renamed, or never comes", function()
		local root = folder("Root")
		task.delay(1, folder, "Late", root)
		expect(root:WaitForChild("Late").Name).to.equal("Late")
		task.delay(1, function()
			root.Late.Name = "Renamed"
		end)
		expect(root:WaitForChild("Renamed")).to.be.ok()
		local start = time()
		expect(root:WaitForChild("Never", 2)).to.equal(nil)
		expect(time() - start).to.be.near(2)
	end)

	it("answers to the old lower-case names", function()
		local root = folder("Root")
		local child = folder("Child", root)
		expect(root:findFirstChild("Child")).to.equal(child)
		expect(root:children()[1]).to.equal(child)
		expect(child:isA("Instance")).to.equal(true)
		expect(child.parent).to.equal(root)
		expect(child.className).to.equal("Folder")
		child:remove()
		child.Parent = root
		expect(child.Parent).to.equal(root)
	end)

	it("lets go of an instance that nothing holds", function()
		local weak = setmetatable({ folder("Garbage") }, { __mode = "v" })
		weak[1]:AddTag("Garbage")
		for _ = 1, 1e5 do
			if weak[1] == nil then
				break
			end
			local _garbage = table.create(100)
		end
		expect(weak[1]).to.equal(nil)
	end)
end
