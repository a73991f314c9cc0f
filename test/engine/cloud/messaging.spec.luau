local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local backend = harness.messaging

local function call(server, method, ...)
	local service, args = server.game:GetService("MessagingService"), { ... }
	return server.run(function()
		return service[method](service, unpack(args))
	end)
end

local function listen(server)
	local heard = {}
	return heard, call(server, "SubscribeAsync", "news", function(message)
		table.insert(heard, message.Data)
	end)
end

Jest.afterEach(harness.cleanup)

test("every subscriber gets a copy a second later, even if the sender has crashed", function()
	local sender, other = harness.startServer(), harness.startServer()
	local first, second = listen(other), listen(other)
	local dropped, connection = listen(other)
	call(sender, "PublishAsync", "news", { score = 1 })
	sender.crash()
	connection:Disconnect()
	harness.advance(0.9)
	expect(first).toEqual({})
	harness.advance(0.2)
	expect({ first, second, dropped }).toEqual({ { { score = 1 } }, { { score = 1 } }, {} })
	expect(first[1]).never.toBe(second[1])
	expect(backend.published("news")).toEqual({ { score = 1 } })
end)

test("a message can be lost on its way to one server", function()
	local first, second = listen(harness.startServer()), listen(harness.startServer())
	backend.fail({ method = "Deliver", topic = "news" })
	backend.publish("news", "a")
	backend.publish("news", "b")
	harness.advance(2)
	expect({ first, second }).toEqual({ { "b" }, { "a", "b" } })
end)

test("a topic takes 40 messages a minute, and 80 more for each server", function()
	local heard = listen(harness.startServer())
	for index = 1, 300 do
		backend.publish("news", index)
	end
	harness.advance(2)
	expect(#heard).toBe(120)
end)

test("limits of size, subscriptions and side", function()
	local server = harness.startServer()
	local function expectRefusal(text, ...)
		expect(select(2, pcall(call, ...))).toContain(text)
	end
	expectRefusal("1kB", server, "PublishAsync", "news", ("x"):rep(1024))
	expectRefusal("80 characters", server, "PublishAsync", ("x"):rep(81), 1)
	for _ = 1, 20 do
		listen(server)
	end
	expectRefusal("Too many active subscriptions", server, "SubscribeAsync", "more", print)
	expectRefusal("only be used by the server", server.join(), "PublishAsync", "news", 1)
	expect(select(2, listen(server)).Connected).toBe(true)
end)
