local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local near, make, record = stage.near, stage.make, stage.record

stage.start()

local function sound(properties)
	harness.setMedia("rbxassetid://7", { length = 10 })
	properties.SoundId = "rbxassetid://7"
	return make("Sound", properties)
end

test("a client follows the server's sound, from wherever that has got to", function()
	local song = sound({})
	song:Play()
	harness.advance(4)
	local own = stage.join().game.Workspace.Sound
	near(own.TimePosition, song.TimePosition, 0.05)
	local events = {}
	for _, name in { "Played", "Paused", "Resumed", "Stopped", "Ended" } do
		own[name]:Connect(function()
			table.insert(events, name)
		end)
	end
	for _, call in { "Play", "Pause", "Resume", "Play", "Stop", "Play" } do
		song[call](song)
		harness.advance(1)
		near(own.TimePosition, song.TimePosition, 0.05)
	end
	song.TimePosition = 8
	harness.advance(2.1)
	expect(events).toEqual({ "Played", "Paused", "Resumed", "Played", "Stopped", "Played", "Ended" })
	expect(own.IsPlaying).toBe(false)
end)

test("a loop counts anew after Stop, and plays out once it is no loop", function()
	local song = sound({ Looped = true })
	local loops, ended = record(song.DidLoop), record(song.Ended)
	song:Play()
	harness.advance(25)
	song:Stop()
	song:Play()
	harness.advance(13)
	expect({ #loops, loops[2][2], loops[3][2] }).toEqual({ 3, 2, 1 })
	song.Looped = false
	harness.advance(6)
	near(song.TimePosition, 9, 0.05)
	harness.advance(2)
	expect(#ended).toBe(1)
end)

test("a sound keeps to its regions", function()
	local song = sound({ PlaybackRegionsEnabled = true, PlaybackRegion = NumberRange.new(2, 8) })
	song:Play()
	harness.advance(5.9)
	near(song.TimePosition, 7.9, 0.05)
	harness.advance(0.2)
	expect(song.IsPlaying).toBe(false)
	local loops = record(song.DidLoop)
	song.Looped, song.LoopRegion = true, NumberRange.new(5, 7)
	song:Play()
	harness.advance(7.5)
	near(song.TimePosition, 5.5, 0.05)
	expect(#loops).toBe(2)
end)

test("a new sound loads, and a local copy leaves it alone", function()
	local song = sound({})
	local loaded = record(song.Loaded)
	harness.advance(0.1)
	local service = stage.server.game:GetService("SoundService")
	service:PlayLocalSound(song)
	expect({ loaded, song.IsPlaying }).toEqual({ { { "rbxassetid://7" } }, false })
	expect(stage.failure(service.PlayLocalSound, service, stage.workspace)).toContain("must be given a Sound")
end)
