local helpers = require("./helpers")
local newRecorder = require("../core/recorder")
local make, problem, deferred = helpers.make, helpers.problem, helpers.deferred

local function folder(name, parent)
	return make("Folder", { Name = name }, parent)
end

local function numbered(count)
	local parent = folder("Parent")
	for number = 1, count do
		folder(number, parent)
	end
	return parent
end

return function()
	it(
		"tells only the ancestors that gain or lose a subtree",
		deferred(function()
			local root, log = folder("root"), newRecorder()
			local left, right = folder("left", root), folder("right", root)
			local box = folder("box", left)
			for _, listener in { root, left, right, box, folder("toy", box) } do
				for _, event in
					{ "ChildAdded", "ChildRemoved", "DescendantAdded", "DescendantRemoving", "AncestryChanged" }
				do
					log.listen(listener[event], `{listener}.{event}`)
				end
			end
			box.Parent = right
			task.wait()
			expect(log.take()).to.equal(
				"left.DescendantRemoving:box left.DescendantRemoving:toy left.ChildRemoved:box "
					.. "right.DescendantAdded:box right.DescendantAdded:toy right.ChildAdded:box "
					.. "toy.AncestryChanged:box:right box.AncestryChanged:box:right"
			)
			box.Parent = nil
			task.wait()
			expect(string.match(log.take(), "^(.-) right.ChildRemoved")).to.equal(
				"right.DescendantRemoving:box root.DescendantRemoving:box right.DescendantRemoving:toy root.DescendantRemoving:toy"
			)
		end)
	)

	it("clears children from the last, and destroys them from the first", function()
		for method, order in { ClearAllChildren = "3 2 1", Destroy = "1 2 3" } do
			local parent, log = numbered(3), newRecorder()
			parent.ChildRemoved:Connect(log.note)
			parent[method](parent)
			expect(log.take()).to.equal(order)
		end
	end)

	it("fills a gap with the last child, among over twenty", function()
		for count, second in { [20] = "3", [21] = "21" } do
			local parent = numbered(count)
			parent["2"].Parent = nil
			expect(parent:GetChildren()[2].Name).to.equal(second)
		end
	end)

	it("finds the first child of a name, whatever is done to a long list", function()
		local random, parent = Random.new(5), numbered(25)
		for _ = 1, 3000 do
			local children, name = parent:GetChildren(), tostring(random:NextInteger(1, 12))
			local child, action = children[random:NextInteger(1, math.max(#children, 1))], random:NextInteger(1, 50)
			if not child or action > #children then
				folder(name, parent)
			elseif action % 3 == 0 then
				child.Name = name
			else
				child.Parent = nil
			end
			local wanted, first = tostring(random:NextInteger(1, 12)), nil
			for _, each in parent:GetChildren() do
				first = first or if each.Name == wanted then each else nil
			end
			expect(parent:FindFirstChild(wanted)).to.equal(first)
		end
	end)

	it("keeps a long list's rows in the order that they were added", function()
		local list = make("Frame", nil, Instance.new("ScreenGui"))
		make("UIListLayout", nil, list)
		local rows = {}
		for at = 1, 30 do
			rows[at] = make("Frame", { Size = UDim2.fromOffset(10, 10) }, list)
		end
		rows[1]:Destroy()
		expect(rows[2].AbsolutePosition.Y).to.equal(0)
		expect(rows[30].AbsolutePosition.Y).to.equal(280)
	end)

	it("wakes those who wait for a name, and forgets those who gave up", function()
		local parent, log = folder("Parent"), newRecorder()
		for _, timeout in { 1, 9, 9 } do
			task.spawn(function()
				log.note(timeout, parent:WaitForChild("Late", timeout))
			end)
		end
		task.wait(2)
		folder("Early", parent).Name = "Late"
		expect(log.take()).to.equal("1:nil 9:Late 9:Late")
	end)

	it("announces a service that is made", function()
		local log = newRecorder()
		game.ServiceAdded:Once(log.note)
		game:GetService("BadgeService")
		expect(log.take()).to.equal("BadgeService")
	end)

	it("refuses parents that Roblox refuses", function()
		expect(problem(make, "Animator", nil, workspace)).to.equal(
			"Animator has to be placed under Humanoid or AnimationController!"
		)
		expect(problem(function()
			game.Lighting.Parent = workspace
		end)).to.equal("Cannot change Parent of type Lighting")
		expect(problem(game.Destroy, game.Lighting)).to.equal("The Parent property of Lighting is locked")
		expect(problem(game.Clone, workspace.Terrain)).to.equal("Cannot Clone() Terrain")
	end)

	it("carries holes, and no threads, through a Bindable", function()
		local bindable = Instance.new("BindableFunction")
		bindable.OnInvoke = function(...)
			return ...
		end
		expect(bindable:Invoke({ 1, coroutine.running(), nil, 4 })[4]).to.equal(4)
		expect(bindable:Invoke(coroutine.running())).to.equal(nil)
		expect(next(bindable:Invoke({ [2.7] = 1 }))).to.equal("2")
		expect(problem(bindable.Invoke, bindable, { [false] = 1 })).to.equal("Invalid table key type used")
	end)
end
