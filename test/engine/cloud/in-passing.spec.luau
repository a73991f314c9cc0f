local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test

Jest.afterEach(harness.cleanup)

test("each client keeps its own core settings, and a server has none", function()
	local server = harness.startServer()
	local ann, bob = server.join("Ann").game.StarterGui, server.join().game.StarterGui
	ann:SetCoreGuiEnabled(Enum.CoreGuiType.All, false)
	ann:SetCoreGuiEnabled(Enum.CoreGuiType.Chat, true)
	ann:SetCore("ChatActive", false)
	expect({ ann:GetCoreGuiEnabled("Chat"), ann:GetCoreGuiEnabled("Health"), ann:GetCore("ChatActive") }).toEqual({
		true,
		false,
		false,
	})
	expect({ bob:GetCoreGuiEnabled("All"), bob:GetCore("ChatActive") }).toEqual({ true, true })
	expect(harness.calls("SetCore")).toEqual({
		{ side = "Client Ann", target = ann, method = "SetCore", args = { "ChatActive", false } },
	})
	expect(function()
		server.game.StarterGui:SetCore("ChatActive", false)
	end).toThrow("has not been registered by the CoreScripts")
	expect(function()
		ann:SetCore("SendNotification", { Title = "No text" })
	end).toThrow("invalid value")
end)

test("effects and analytics are recorded, once their arguments are right", function()
	local player, analytics = harness.addPlayer(), game:GetService("AnalyticsService")
	Instance.new("ParticleEmitter"):Emit(20)
	workspace.Terrain:Clear()
	analytics:LogCustomEvent(player, "Won", 2)
	expect((pcall(analytics.LogEconomyEvent, analytics, player, "Sideways"))).toBe(false)
	local calls = harness.calls()
	expect({ #calls, calls[1].args, calls[2].method, calls[3].args }).toEqual({
		3,
		{ 20 },
		"Clear",
		{ player, "Won", 2 },
	})
	analytics:LogJourneyEvent(player, "Tour", "Shop")
	expect(harness.calls()[4].args).toEqual({ player, "Tour", "Shop" })
	harness.removePlayer(player)
end)

test("preloading reports each asset below what it is given", function()
	local provider, screen = game:GetService("ContentProvider"), Instance.new("ScreenGui")
	local image = Instance.new("ImageLabel")
	image.Image, image.Parent = "rbxassetid://1", screen
	local reported = {}
	provider:PreloadAsync({ screen, "rbxassetid://2" }, function(id, status)
		table.insert(reported, `{id} {status.Name}`)
	end)
	expect(reported).toEqual({ "rbxassetid://1 Success", "rbxassetid://2 Success" })
	expect({ image.IsLoaded, provider.RequestQueueSize }).toEqual({ true, 0 })
	expect(provider:GetAssetFetchStatus("rbxassetid://3")).toBe(Enum.AssetFetchStatus.None)
end)

test("user settings keep what is written until they are reset", function()
	local settings = UserSettings():GetService("UserGameSettings")
	settings.RotationType = Enum.RotationType.CameraRelative
	expect(UserSettings().GameSettings.RotationType).toBe(Enum.RotationType.CameraRelative)
	UserSettings():Reset()
	expect(settings.RotationType).toBe(Enum.RotationType.MovementRelative)
end)

test("an invitation prompt closes with nobody invited", function()
	local player, social = harness.addPlayer(), game:GetService("SocialService")
	expect(social:CanSendGameInviteAsync(player)).toBe(true)
	social:PromptGameInvite(player)
	expect({ social.GameInvitePromptClosed:Wait() }).toEqual({ player, {} })
	expect(social:PromptLinkSharingAsync(player).Name).toBe("Success")
	harness.removePlayer(player)
end)

test("the sun rises in +X, and is overhead at noon on the tropic", function()
	local lighting = game.Lighting
	lighting.GeographicLatitude, lighting.ClockTime = 23.5, 6
	expect(lighting:GetSunDirection():FuzzyEq(Vector3.xAxis)).toBe(true)
	lighting.ClockTime = 12
	expect(lighting:GetSunDirection():FuzzyEq(Vector3.yAxis)).toBe(true)
end)

test("Stats counts parts", function()
	local stats = game:GetService("Stats")
	local before, part = stats.PrimitivesCount, Instance.new("Part")
	part.Parent = workspace
	expect(stats.PrimitivesCount).toBe(before + 1)
	part:Destroy()
end)

test("a client has Roblox's PlayerModule, and no headset", function()
	local ann = harness.startServer().join()
	ann.run(function(globals)
		local module = globals.game.Players.LocalPlayer.PlayerScripts.PlayerModule
		local controls = globals.require(module):GetControls()
		expect(globals.require(module.ControlModule)).toBe(controls)
		ann.hold(Enum.KeyCode.W)
		expect(controls:GetMoveVector()).toBe(-Vector3.zAxis)
		controls:Disable()
		expect(controls:GetMoveVector()).toBe(Vector3.zero)
		-- The wasm VM has no space, and refuses every jump.
		if pcall(workspace.Raycast, workspace, Vector3.zero, Vector3.yAxis) then
			expect(ann.jump).toThrow("controls off")
		end
		expect(getfenv(string.len).game).toBe(globals.game)
		expect(globals.game:GetService("VRService").VREnabled).toBe(false)
		expect(select(2, pcall(globals.require, globals.game))).toBe(
			"Attempted to call require with invalid argument(s)."
		)
	end)
end)
