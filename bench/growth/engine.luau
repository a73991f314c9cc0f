-- One family of the engine's operations: `studless run engine.luau NAME TIMES`, or with no name, their list.
local harness = require("@studless/harness")

local function make(className, parent, properties)
	local made = Instance.new(className)
	for name, value in properties or {} do
		made[name] = value
	end
	made.Parent = parent
	return made
end

local function filled(count, className)
	local folder = make("Folder", workspace)
	for index = 1, count do
		make(className or "Folder", folder, { Name = tostring(index) })
	end
	return folder
end

local function list()
	local frame = make("Frame", harness.mount(), { AutomaticSize = Enum.AutomaticSize.Y })
	make("UIListLayout", frame, { SortOrder = Enum.SortOrder.LayoutOrder })
	return frame
end

local function repeated(step)
	return function(count)
		for index = 1, count do
			step(index)
		end
	end
end

local function onServer(body)
	return function(count)
		local server = harness.startServer()
		local client = server.join()
		server.run(function(globals)
			body(count, globals, client)
		end)
		harness.advance(1)
	end
end

local function part(globals, index, isAnchored)
	local made = globals.Instance.new("Part")
	made.Anchored = isAnchored
	made.Position = Vector3.new(index % 100 * 6 + 10, 3, index // 100 * 6 + 10)
	made.Parent = globals.workspace
	return made
end

local RunService = game:GetService("RunService")

-- Each has its usual size, and the work.
local families = {
	["Destroying siblings"] = {
		8000,
		function(count)
			for _, child in filled(count):GetChildren() do
				child:Destroy()
			end
		end,
	},
	["Clearing siblings"] = {
		8000,
		function(count)
			filled(count):ClearAllChildren()
		end,
	},
	["Moving siblings"] = {
		8000,
		function(count)
			for _, child in filled(count):GetChildren() do
				child.Parent = workspace
			end
		end,
	},
	["Cloning"] = {
		8000,
		function(count)
			filled(count):Clone().Parent = workspace
		end,
	},
	["FindFirstChild for each child"] = {
		3000,
		function(count)
			local folder = filled(count)
			for index = 1, count do
				assert(folder:FindFirstChild(tostring(index)), "missing")
			end
		end,
	},
	["Many WaitForChilds"] = {
		800,
		function(count)
			for index = 1, count do
				task.spawn(workspace.WaitForChild, workspace, tostring(index))
			end
			for index = 1, count do
				make("Folder", workspace, { Name = tostring(index) })
			end
		end,
	},
	["Nested instances"] = {
		500,
		function(count)
			local parent = workspace
			for _ = 1, count do
				parent = make("Folder", parent)
			end
			assert(#workspace.Folder:Clone():GetDescendants() == count - 1, "lost some")
			workspace.Folder:Destroy()
		end,
	},
	["Tags"] = {
		3000,
		function(count)
			local tags = game:GetService("CollectionService")
			tags:GetInstanceAddedSignal("Lava"):Connect(tostring)
			for _, child in filled(count):GetChildren() do
				child:AddTag("Lava")
			end
			assert(#tags:GetTagged("Lava") == count, "lost some")
		end,
	},
	["Attributes"] = { 5000, repeated(function(index)
		workspace:SetAttribute(`A{index}`, index)
	end) },
	["Connections"] = {
		8000,
		function(count)
			local event, connections = make("BindableEvent"), {}
			for index = 1, count do
				connections[index] = event.Event:Connect(tostring)
			end
			event:Fire(1)
			for _, connection in connections do
				connection:Disconnect()
			end
		end,
	},
	["Timers"] = { 8000, repeated(function(index)
		task.delay(index % 600 / 10, tostring, 1)
	end) },
	["BindToRenderStep"] = {
		600,
		function(count)
			for index = 1, count do
				RunService:BindToRenderStep(tostring(index), index % 7, tostring)
			end
			harness.advanceFrames(5)
			for index = 1, count do
				RunService:UnbindFromRenderStep(tostring(index))
			end
		end,
	},
	["Tweens"] = {
		500,
		repeated(function()
			game:GetService("TweenService"):Create(make("NumberValue"), TweenInfo.new(0.5), { Value = 1 }):Play()
		end),
	},
	["JSON"] = {
		3000,
		function(count)
			local http = game:GetService("HttpService")
			http:JSONDecode(http:JSONEncode(table.create(count, { name = "sword", price = 1.5 })))
		end,
	},
	["Adding a row and reading the list's size"] = {
		200,
		function(count)
			local frame = list()
			for index = 1, count do
				make("Frame", frame, { Size = UDim2.fromOffset(100, 20), LayoutOrder = index })
				assert(frame.AbsoluteSize.Y == 20 * index, "wrong size")
			end
		end,
	},
	["Adding, resizing and removing rows, with a listener"] = {
		200,
		function(count)
			local frame = make("ScrollingFrame", harness.mount(), { Size = UDim2.fromOffset(400, 400) })
			local layout = make("UIListLayout", frame, { HorizontalFlex = Enum.UIFlexAlignment.Fill })
			layout:GetPropertyChangedSignal("AbsoluteContentSize"):Connect(function()
				frame.CanvasSize = UDim2.fromOffset(0, layout.AbsoluteContentSize.Y)
			end)
			local rows = {}
			for index = 1, count do
				rows[index] = make("Frame", frame)
				task.wait()
				rows[index].Size = UDim2.fromOffset(0, 20)
				assert(layout.AbsoluteContentSize.Y == 20 * index, "wrong size")
			end
			for index, row in rows do
				row:Destroy()
				assert(layout.AbsoluteContentSize.Y == 20 * (count - index), "wrong size")
			end
		end,
	},
	["Adding a cell and reading the grid's size"] = {
		200,
		function(count)
			local frame = make("Frame", harness.mount(), { Size = UDim2.fromOffset(420, 400) })
			local layout = make("UIGridLayout", frame)
			for index = 1, count do
				make("Frame", frame)
				assert(layout.AbsoluteContentSize.Y == math.ceil(index / 4) * 105 - 5, "wrong size")
			end
		end,
	},
	["Adding a row to a list that wraps"] = {
		200,
		function(count)
			local frame = make("Frame", harness.mount(), { Size = UDim2.fromOffset(400, 0), AutomaticSize = "Y" })
			make("UIListLayout", frame, { Wraps = true, FillDirection = "Horizontal" })
			for index = 1, count do
				make("Frame", frame, { Size = UDim2.fromOffset(100, 20) })
				assert(frame.AbsoluteSize.Y == math.ceil(index / 4) * 20, "wrong size")
			end
		end,
	},
	["Welding parts to where they lie"] = {
		500,
		function(count)
			local root = make("Part", workspace, { Anchored = true })
			for index = 1, count do
				local added = make("Part", workspace, { Position = Vector3.new(index, 0, 0) })
				make("Weld", root, { Part0 = root, Part1 = added, C0 = root.CFrame:ToObjectSpace(added.CFrame) })
			end
			assert(#root:GetConnectedParts(true) == count + 1, "not welded")
		end,
	},
	["Clicks among many buttons"] = {
		100,
		function(count)
			local screen = harness.mount()
			for index = 1, count do
				local position = UDim2.fromOffset(index % 50 * 30, index // 50 * 30)
				make("TextButton", screen, { Position = position, Size = UDim2.fromOffset(25, 25), Text = "" })
			end
			for _, button in screen:GetChildren() do
				harness.click(button)
			end
		end,
	},
	["Typewriter text"] = {
		300,
		function(count)
			local properties =
				{ Size = UDim2.fromScale(1, 1), TextWrapped = true, Text = string.rep("word ", count // 5) }
			local label = make("TextLabel", harness.mount(), properties)
			for index = 1, count do
				label.MaxVisibleGraphemes = index
				assert(label.TextBounds.X > 0, "no text")
			end
		end,
	},
	["Typewriter text, assigned to a label that grows"] = {
		300,
		function(count)
			local properties = { Size = UDim2.fromOffset(300, 0), AutomaticSize = "Y", TextWrapped = true }
			local label, text = make("TextLabel", harness.mount(), properties), string.rep("word ", count // 5)
			for index = 1, count do
				label.Text = string.sub(text, 1, index)
				assert(label.AbsoluteSize.Y == label.TextBounds.Y, "wrong size")
			end
		end,
	},
	["Writing a score and reading the top ten"] = {
		300,
		repeated(function(index)
			local scores = game:GetService("DataStoreService"):GetOrderedDataStore("Scores")
			scores:SetAsync(tostring(index), index * 7919 % 1000)
			scores:GetSortedAsync(false, 10)
			task.wait(15)
		end),
	},
	["Writes to one key"] = {
		1000,
		repeated(function(index)
			game:GetService("DataStoreService"):GetDataStore("Saves"):SetAsync("key", index)
			task.wait(3600)
		end),
	},
	["A memory store's sorted map"] = {
		300,
		repeated(function(index)
			local map = game:GetService("MemoryStoreService"):GetSortedMap("Map")
			map:SetAsync(tostring(index), index, 86400, index * 7919 % 1000)
			map:GetRangeAsync(Enum.SortDirection.Ascending, 10)
			task.wait(2)
		end),
	},
	["Replicating new instances"] = {
		3000,
		onServer(function(count, globals)
			for _ = 1, count do
				globals.Instance.new("Folder").Parent = globals.game.ReplicatedStorage
			end
			task.wait(0.1)
			globals.game.ReplicatedStorage:ClearAllChildren()
		end),
	},
	["Replicating attributes"] = {
		2000,
		onServer(function(count, globals)
			for index = 1, count do
				globals.workspace:SetAttribute(`A{index}`, index)
			end
		end),
	},
	["Remote events"] = {
		3000,
		onServer(function(count, globals, client)
			local remote = globals.Instance.new("RemoteEvent", globals.game.ReplicatedStorage)
			task.wait(0.1)
			client.game.ReplicatedStorage.RemoteEvent.OnClientEvent:Connect(tostring)
			for index = 1, count do
				remote:FireAllClients({ index })
			end
		end),
	},
	["Joining and leaving"] = {
		10,
		function(count)
			local server = harness.startServer()
			for _ = 1, count do
				server.join().leave()
			end
		end,
	},
	["Starting servers"] = { 10, repeated(function()
		harness.startServer().close()
	end) },
	["Raycasts among parts"] = {
		1000,
		onServer(function(count, globals)
			for index = 1, count do
				local above = part(globals, index, true).Position + Vector3.yAxis * 5
				assert(globals.workspace:Raycast(above, -Vector3.yAxis * 10), "missed")
			end
		end),
	},
	["Falling parts"] = {
		200,
		onServer(function(count, globals)
			for index = 1, count do
				part(globals, index, false)
			end
		end),
	},
	["Welding parts together"] = {
		200,
		onServer(function(count, globals)
			local first = part(globals, 0, false)
			for index = 1, count do
				local weld = globals.Instance.new("WeldConstraint")
				weld.Part0, weld.Part1 = first, part(globals, index, false)
				weld.Parent = first
			end
		end),
	},
}

local name, times = ...
if name then
	local size, work = table.unpack(families[name])
	work(size * tonumber(times))
	print("done")
else
	for each, family in families do
		print(`{each}\t{family[1]}`)
	end
end
