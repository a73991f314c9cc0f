return function()
	it("is a loaded place that has not been published", function()
		expect(game:IsLoaded()).to.equal(true)
		expect(game.PlaceId).to.equal(0)
		expect(game.JobId).to.equal("")
		expect(game.CreatorType).to.equal(Enum.CreatorType.User)
	end)

	it("has the services that every place has, and no others", function()
		expect(game.Players).to.equal(game:GetService("Players"))
		expect(game:WaitForChild("ServerStorage").ClassName).to.equal("ServerStorage")
		expect(game:FindService("TweenService")).to.be.ok()
		expect(game.StarterPlayer.StarterPlayerScripts.ClassName).to.equal("StarterPlayerScripts")
		expect(game:FindFirstChild("BadgeService")).to.equal(nil)
	end)

	it("gives Workspace a camera and terrain", function()
		expect(workspace.CurrentCamera).to.equal(workspace.Camera)
		expect(workspace.Terrain.Parent).to.equal(workspace)
		workspace:ClearAllChildren()
		expect(#workspace:GetChildren()).to.equal(1)
		expect(workspace.CurrentCamera.Parent).to.equal(workspace)
	end)

	it("tells listeners of the camera that replaces a destroyed one", function()
		local first, heard = workspace.CurrentCamera, nil
		workspace:GetPropertyChangedSignal("CurrentCamera"):Once(function()
			heard = workspace.CurrentCamera
		end)
		first:Destroy()
		game:GetService("RunService").Heartbeat:Wait()
		expect(heard.Parent).to.equal(workspace)
	end)

	it("colours terrain materials", function()
		local terrain = workspace.Terrain
		terrain:SetMaterialColor(Enum.Material.Sand, Color3.new(1, 0, 0))
		expect(terrain:GetMaterialColor(Enum.Material.Sand)).to.equal(Color3.new(1, 0, 0))
		expect(terrain:GetMaterialColor(Enum.Material.Grass)).to.equal(Color3.fromRGB(106, 127, 63))
		expect(function()
			terrain:GetMaterialColor(Enum.Material.Neon)
		end).to.throw("Unsupported terrain material")
	end)

	it("gives CharacterMesh numeric ids", function()
		expect(Instance.new("CharacterMesh").MeshId).to.equal(0)
	end)

	it("tells virtual time through Workspace", function()
		local server, distributed = workspace:GetServerTimeNow(), workspace.DistributedGameTime
		task.wait(100)
		expect(workspace:GetServerTimeNow() - server >= 100).to.equal(true)
		expect(workspace.DistributedGameTime - distributed).to.be.near(100)
	end)

	it("has ProcessService", function()
		expect(#game:GetService("ProcessService"):GetCommandLineArgs()).to.equal(0)
	end)

	it("keeps Lighting's three clocks together", function()
		local lighting = game.Lighting
		expect(lighting.ClockTime).to.equal(14)
		lighting.ClockTime = 25.5
		expect(lighting.TimeOfDay).to.equal("01:30:00")
		lighting.TimeOfDay = "6:15"
		expect(lighting:GetMinutesAfterMidnight()).to.equal(375)
	end)

	it("destroys debris when its time is up, or to make room", function()
		local holder = Instance.new("Folder")
		game.Debris:AddItem(Instance.new("Folder", holder), 2)
		task.wait(1)
		expect(#holder:GetChildren()).to.equal(1)
		task.wait(1.1)
		expect(#holder:GetChildren()).to.equal(0)
		for _ = 1, 1002 do
			game.Debris:AddItem(Instance.new("Folder", holder))
		end
		expect(#holder:GetChildren()).to.equal(1000)
	end)
end
