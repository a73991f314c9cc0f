local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test

local player, character, humanoid
Jest.beforeEach(function()
	player = harness.addPlayer()
	harness.advanceFrames(2)
	character = player.Character
	humanoid = character.Humanoid
end)
Jest.afterEach(function()
	harness.removePlayer(player)
end)

local function record(log, signal, word)
	signal:Connect(function()
		table.insert(log, word)
	end)
end

local function load(id)
	local animation = Instance.new("Animation")
	animation.AnimationId = `rbxassetid://{id}`
	return humanoid.Animator:LoadAnimation(animation)
end

test("a character is an R15 rig, which follows its root part and dies without its head", function()
	expect(#character.HumanoidRootPart:GetConnectedParts(true)).toBe(16)
	expect(humanoid:GetLimb(character.LeftFoot)).toBe(Enum.Limb.LeftLeg)
	character.HumanoidRootPart.CFrame = CFrame.new(100, 50, 0)
	expect(character.Head.Position.Y).toBeCloseTo(51.6, 3)
	local hand = character.RightHand:Clone()
	humanoid:ReplaceBodyPartR15(Enum.BodyPartR15.RightHand, hand)
	harness.advance(0.1)
	expect({ hand.AssemblyRootPart, humanoid.Health }).toEqual({ character.HumanoidRootPart, 100 })
	character.Head:Destroy()
	harness.advance(0.1)
	expect({ humanoid:GetState().Name, humanoid.Health }).toEqual({ "Dead", 0 })
end)

test("health returns by a hundredth a second, until its script goes", function()
	humanoid.Health = 50
	harness.advance(10)
	expect(humanoid.Health).toBe(60)
	character.Health:Destroy()
	harness.advance(10)
	expect(humanoid.Health).toBe(60)
end)

test("an accessory is welded where its attachment says", function()
	local hat = Instance.new("Accessory")
	local handle = Instance.new("Part", hat)
	handle.Name, Instance.new("Attachment", handle).Name = "Handle", "HatAttachment"
	humanoid:AddAccessory(hat)
	expect(handle.Position.Y).toBeCloseTo(character.Head.Position.Y + 0.6, 3)
	expect(humanoid:GetAccessories()).toEqual({ hat })
end)

test("walking says what it needs", function()
	expect(function()
		humanoid:MoveTo(Vector3.zero)
	end).toThrow("`Humanoid:MoveTo` needs")
end)

test("a track keeps time, reaches its markers and ends", function()
	harness.setMedia(7, { length = 2, markers = { Hit = 0.5, Start = 0 }, keyframes = { Peak = 1 } })
	local track, log = load(7), {}
	for _, name in { "Start", "Hit", "Missing" } do
		record(log, track:GetMarkerReachedSignal(name), name)
	end
	for _, event in { "KeyframeReached", "Stopped", "Ended" } do
		record(log, track[event], event)
	end
	track:Play(0.2, 1, 2)
	harness.advance(0.1)
	expect(track.TimePosition).toBeCloseTo(0.2, 4)
	expect(track.WeightCurrent).toBeCloseTo(0.5, 4)
	expect(humanoid:GetPlayingAnimationTracks()).toEqual({ track })
	harness.advance(0.85)
	expect(log).toEqual({ "Start", "Hit", "KeyframeReached" })
	harness.advance(0.5)
	expect({ log[4], log[5], track.IsPlaying, #humanoid:GetPlayingAnimationTracks() }).toEqual({
		"Stopped",
		"Ended",
		false,
		0,
	})
end)

test("an unknown animation lasts a second, has any marker, and loops", function()
	local track, log = load(8), {}
	track.Looped = true
	track:Play()
	record(log, track.DidLoop, "loop")
	record(log, track:GetMarkerReachedSignal("Step"), "step")
	harness.advance(2.25)
	expect(log).toEqual({ "step", "loop", "step", "loop" })
	expect(track.TimePosition).toBeCloseTo(0.25, 4)
	track:Stop()
end)

test("a sound pauses, resumes and ends, on the server and on clients", function()
	harness.setMedia("rbxassetid://9", { length = 3 })
	local server = harness.startServer()
	local client, log = server.join(), {}
	local sound = server.run(function(globals)
		return globals.Instance.new("Sound", globals.workspace)
	end)
	sound.SoundId = "rbxassetid://9"
	harness.advance(0.1)
	record(log, sound.Ended, "server")
	record(log, client.game.Workspace.Sound.Ended, "client")
	sound:Play()
	harness.advance(1)
	sound:Pause()
	harness.advance(5)
	expect({ sound.TimeLength, log }).toEqual({ 3, {} })
	expect(sound.TimePosition).toBeCloseTo(1, 4)
	sound:Resume()
	harness.advance(2.1)
	expect({ sound.IsPlaying, log }).toEqual({ false, { "server", "client" } })
	harness.cleanup()
end)
