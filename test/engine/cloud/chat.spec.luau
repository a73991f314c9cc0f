local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test

local server, ann, bob, cat

local function window(client)
	local lines = {}
	for _, message in client.chatMessages() do
		table.insert(lines, `{message.PrefixText} {message.Text}`)
	end
	return lines
end

local function general(machine)
	return machine.game.TextChatService.TextChannels.RBXGeneral
end

local function make(machine, className, properties)
	return machine.run(function(globals)
		local instance = globals.Instance.new(className)
		for name, value in properties do
			instance[name] = value
		end
		return instance
	end)
end

Jest.beforeEach(function()
	harness.textChat.reset()
	server = harness.startServer()
	ann, bob, cat = server.join("Ann"), server.join("Bob"), server.join("Cat")
end)
Jest.afterEach(harness.cleanup)

test("everyone sees a message filtered and escaped, and the server as it was typed", function()
	local typed
	ann.player.Chatted:Connect(function(text)
		typed = text
	end)
	harness.textChat.setFiltered({ "darn" })
	ann.chat("DARN <b>")
	expect(typed).toBe("DARN <b>")
	expect({ window(ann), window(bob) }).toEqual({ { "Ann: #### &lt;b&gt;" }, { "Ann: #### &lt;b&gt;" } })
end)

test("callbacks restyle a message and hold it back", function()
	bob.game.TextChatService.OnIncomingMessage = function(message)
		return make(bob, "TextChatMessageProperties", { PrefixText = `[VIP] {message.PrefixText}` })
	end
	general(server).ShouldDeliverCallback = function(_, source)
		return source.Name == "Bob"
	end
	ann.chat("hi")
	expect({ window(ann), window(bob), window(cat) }).toEqual({ { "Ann: hi" }, { "[VIP] Ann: hi" }, {} })
end)

test("a command is triggered, and reaches nobody", function()
	local heard
	local command = make(server, "TextChatCommand", { PrimaryAlias = "/give", Parent = server.game.TextChatService })
	command.Triggered:Connect(function(source, text)
		heard = { source.UserId, text }
	end)
	harness.advance(0.1)
	ann.chat("/Give sword")
	expect({ heard, window(bob) }).toEqual({ { ann.player.UserId, "/Give sword" }, {} })
end)

test("whispers, teams and muting", function()
	local team = make(server, "Team", { TeamColor = BrickColor.new("Crimson"), Parent = server.game.Teams })
	ann.player.Team, cat.player.Team = team, team
	ann.chat("/w Bob psst")
	ann.chat("/t attack")
	bob.chat("/mute Ann")
	ann.chat("all")
	expect(window(bob)).toEqual({ "Ann: psst" })
	expect(window(cat)).toEqual({ "Ann: attack", "Ann: all" })
	cat.leave()
	expect(#server.game.TextChatService.TextChannels.RBXTeamCrimson:GetChildren()).toBe(1)
end)

test("a message that cannot go says why", function()
	local function status(text)
		return ann.run(function()
			return general(ann):SendAsync(text).Status.Name
		end)
	end
	expect(status(("a"):rep(201))).toBe("MessageTooLong")
	harness.textChat.fail()
	expect(status("hi")).toBe("TextFilterFailed")
	general(server).Ann.CanSend = false
	expect(status("hi")).toBe("InvalidTextChannelPermissions")
	expect(window(bob)).toEqual({})
end)

test("only the server filters text, and only for a player who is here", function()
	harness.textChat.setFiltered({ "bad" })
	local function filter(machine, userId)
		return machine.run(function(globals)
			return globals.game
				:GetService("TextService")
				:FilterStringAsync("a bad pet", userId)
				:GetNonChatStringForBroadcastAsync()
		end)
	end
	expect(filter(server, ann.player.UserId)).toBe("a ### pet")
	expect(select(2, pcall(filter, server, 999))).toContain("not in this server")
	expect(select(2, pcall(filter, ann, ann.player.UserId))).toContain("by the server")
end)

test("the spec's own world has channels once it asks", function()
	local player = harness.addPlayer("Eva")
	game.TextChatService:WaitForChild("TextChannels").RBXSystem:DisplaySystemMessage("Welcome")
	harness.chat("hello")
	expect(window(harness)).toEqual({ " Welcome", "Eva: hello" })
	harness.removePlayer(player)
end)
