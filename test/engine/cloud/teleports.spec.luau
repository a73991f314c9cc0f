local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local backend = harness.teleports

local lobby, ann, bob, failures

local function serviceOf(machine)
	return machine.game:GetService("TeleportService")
end

local function teleport(placeId, clients, settings, data)
	local server, players = clients[1].server, {}
	for _, client in clients do
		table.insert(players, client.player)
	end
	return server.run(function(globals)
		local options = globals.Instance.new("TeleportOptions")
		for name, value in settings or {} do
			options[name] = value
		end
		options:SetTeleportData(data)
		return serviceOf(server):TeleportAsync(placeId, players, options)
	end)
end

Jest.beforeEach(function()
	backend.reset()
	lobby, failures = harness.startServer({ placeId = 1 }), {}
	ann, bob = lobby.join({ name = "Ann", userId = 1 }), lobby.join({ name = "Bob", userId = 2 })
	serviceOf(lobby).TeleportInitFailed:Connect(function(player, result, _, placeId, options)
		table.insert(failures, { player = player, result = result.Name, placeId = placeId, options = options })
	end)
end)
Jest.afterEach(harness.cleanup)

test("a party reaches one reserved server, with its data", function()
	local result = teleport(2, { ann, bob }, { ShouldReserveServer = true }, { map = "Cave" })
	expect(#lobby.game.Players:GetPlayers()).toBe(2)
	harness.advance(3)
	expect(ann.server).toBe(bob.server)
	expect({ ann.game.PlaceId, ann.server.game.PrivateServerId }).toEqual({ 2, result.PrivateServerId })
	expect(ann.player:GetJoinData()).toEqual({
		SourceGameId = lobby.game.GameId,
		SourcePlaceId = 1,
		Members = { 1, 2 },
		TeleportData = { map = "Cave" },
	})
	expect(serviceOf(bob):GetLocalPlayerTeleportData()).toEqual({ map = "Cave" })
	expect(#backend.departures()).toBe(2)
end)

test("a server that a teleport started closes once it is empty, and its code starts another", function()
	local result = teleport(2, { ann }, { ShouldReserveServer = true })
	harness.advance(30)
	local first, reason = ann.server, nil
	first.game:BindToClose(function(given)
		reason = given
	end)
	ann.leave()
	harness.advance(10)
	expect({ reason, #harness.servers() }).toEqual({ Enum.CloseReason.ServerEmpty, 1 })
	teleport(2, { bob }, { ReservedServerAccessCode = result.ReservedServerAccessCode })
	harness.advance(3)
	expect(bob.server.game.PrivateServerId).toBe(first.game.PrivateServerId)
	expect(bob.server.game.JobId).never.toBe(first.game.JobId)
end)

test("players go to a running server of the place, or to the one that is named", function()
	local first, second = harness.startServer({ placeId = 2 }), harness.startServer({ placeId = 2 })
	teleport(2, { ann })
	teleport(2, { bob }, { ServerInstanceId = second.game.JobId })
	harness.advance(3)
	expect(ann.server).toBe(first)
	expect(bob.server).toBe(second)
	expect({ lobby.run(function()
		return serviceOf(lobby):GetPlayerPlaceInstanceAsync(2)
	end) }).toEqual({ false, "", 2, second.game.JobId })
end)

test("a departure that fails tells both sides, with options that retry it", function()
	local onClient
	serviceOf(bob).TeleportInitFailed:Connect(function(player, result)
		onClient = { player.Name, result }
	end)
	backend.fail({ method = "Departure", userId = 2, code = "Flooded" })
	teleport(2, { ann, bob }, { ShouldReserveServer = true }, "kept")
	harness.advance(3)
	expect(onClient).toEqual({ "Bob", Enum.TeleportResult.Flooded })
	expect(bob.server).toBe(lobby)
	lobby.run(function()
		serviceOf(lobby):TeleportAsync(failures[1].placeId, { failures[1].player }, failures[1].options)
	end)
	harness.advance(3)
	expect(bob.server).toBe(ann.server)
	expect(bob.player:GetJoinData().TeleportData).toBe("kept")
end)

test("teleports that Roblox refuses", function()
	backend.setPlace(3, { exists = false })
	local ending = harness.startServer({ placeId = 4 })
	teleport(3, { ann })
	teleport(2, { ann })
	teleport(2, { bob }, { ReservedServerAccessCode = "made up" })
	harness.advance(3)
	teleport(4, { ann })
	harness.advance(1.5)
	ending.crash()
	harness.advance(3)
	local results = {}
	for _, failure in failures do
		table.insert(results, failure.result)
	end
	expect(results).toEqual({ "IsTeleporting", "GameNotFound", "Unauthorized", "GameEnded" })
	expect(function()
		teleport(2, { ann }, { ShouldReserveServer = true, ServerInstanceId = "x" })
	end).toThrow("Incompatible Parameters")
	expect(function()
		teleport(2, { harness.startServer({ studio = true }).join() })
	end).toThrow("HTTP 403")
end)

test("a client's own teleport keeps its settings and screen, but the server trusts none of it", function()
	ann.run(function(globals)
		local screen = globals.Instance.new("ScreenGui")
		globals.Instance.new("TextLabel", screen).Text = "Loading"
		serviceOf(ann):SetTeleportSetting("crouching", true)
		serviceOf(ann):Teleport(2, nil, { coins = 999 }, screen)
	end)
	harness.advance(3)
	expect(ann.player:GetJoinData()).toEqual({})
	expect(serviceOf(ann):GetLocalPlayerTeleportData()).toEqual({ coins = 999 })
	expect(serviceOf(ann):GetTeleportSetting("crouching")).toBe(true)
	expect(serviceOf(ann):GetArrivingTeleportGui().TextLabel.Text).toBe("Loading")
end)

test("other projects: players leave for them, and arrive from them", function()
	backend.setPlace(9, { isOtherProject = true })
	teleport(9, { ann }, nil, 5)
	harness.advance(3)
	expect({ #harness.servers(), #lobby.game.Players:GetPlayers() }).toEqual({ 1, 1 })
	expect(backend.departures()).toEqual({ { userId = 1, placeId = 9, data = 5 } })
	backend.setArrival(3, { data = { team = "Red" }, sourcePlaceId = 9 })
	expect(lobby.join({ userId = 3 }).player:GetJoinData()).toMatchObject({
		SourcePlaceId = 9,
		TeleportData = { team = "Red" },
	})
end)

test("in the spec's own world, the player just leaves", function()
	local player = harness.addPlayer({ userId = 50 })
	game:GetService("TeleportService"):TeleportAsync(2, { player })
	harness.advance(3)
	expect(player.Parent).toBeNil()
	expect(backend.departures()).toEqual({ { userId = 50, placeId = 2 } })
end)

test("a multiplayer test for Studio gets its arguments, and gives its result", function()
	local result
	task.spawn(function()
		result = game:GetService("StudioTestService"):ExecuteMultiplayerTestAsync(2, "trade")
	end)
	harness.advance(1)
	local session = harness.servers()[2]
	local tests = session.game:GetService("StudioTestService")
	tests:AddPlayers(1)
	harness.advance(1)
	expect(session.game.Players.Player3.UserId).toBe(-3)
	tests:EndTest({ passed = tests:GetTestArgs() })
	harness.advance(1)
	expect({ result, #harness.servers() }).toEqual({ { passed = "trade" }, 1 })
	expect(function()
		lobby.game:GetService("StudioTestService"):EndTest()
	end).toThrow("Studio test session")
end)
