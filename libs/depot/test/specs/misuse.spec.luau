local test = require("@studless/jest").test
local Library = require(game.ReplicatedStorage.Depot)
local support = require("./support")
local Depot = Library.Depot

local shop, part = support.shop()
local remote = Instance.new("RemoteEvent")
local destroyed = support.counter()
destroyed:destroy()
local faulty
faulty = Depot.new({
	initialState = 0,
	mutator = {
		forget = function() end,
		step = function(state)
			return state + 1
		end,
		nest = function(state)
			faulty:dispatch("step")
			return state
		end,
	},
})

local function refuses(text, body)
	test(`throws at the caller's line: {text}`, function()
		support.expectMisuse(text, body)
	end)
end

refuses('there is no action "ad". Use one of "add", "earn"', function()
	shop:dispatch("ad")
end)

refuses("Call it with a colon", function()
	shop.dispatch("add")
end)

refuses("initialState is nil", function()
	Depot.new({ mutator = {} })
end)

refuses("mutator must be a table, got nil", function()
	Depot.new({ initialState = {} })
end)

refuses('the mutator "add" must be a function', function()
	Depot.new({ initialState = {}, mutator = { add = 1 } })
end)

refuses('"A" and "B" both have the action "add". Rename one', function()
	Depot.Combine({ A = support.counter(), B = shop })
end)

refuses('part "A": expected a depot, got table', function()
	Depot.Combine({ A = {} })
end)

refuses("the listener must be a function", function()
	shop:listen()
end)

refuses("the middleware must be a function", function()
	shop:addMiddleware(true)
end)

refuses("the selector must be a function", function()
	shop:subscribe("Money", print)
end)

refuses("state.Money is nil", function()
	shop:setState({ Counter = {} })
end)

refuses("state.Bank is no part", function()
	shop:setState({ Counter = {}, Money = {}, Bank = {} })
end)

refuses("the function yielded", function()
	shop:batch(support.slowly)
end)

refuses("part of a combined one", function()
	part:destroy()
end)

refuses("this depot was destroyed", function()
	destroyed:dispatch("add")
end)

refuses('the mutator "forget" returned nil', function()
	faulty:dispatch("forget")
end)

refuses("A mutator must not dispatch or yield", function()
	faulty:dispatch("nest")
end)

refuses("each input must be a function", function()
	Library.createSelector({ 1 }, print)
end)

refuses("expected a RemoteEvent, got UnreliableRemoteEvent", function()
	Library.receive(shop, Instance.new("UnreliableRemoteEvent"))
end)

refuses('there is no option "Filter"', function()
	Library.replicate(shop, remote, { Filter = print })
end)

refuses("interval must be 0 or more seconds", function()
	Library.replicate(shop, remote, { filter = print, interval = -1 })
end)

refuses("say what each player may see", function()
	Library.replicate(shop, remote)
end)

refuses("found no React", function()
	Library.useDepot(shop)
end)

refuses("expected React", function()
	Library.createDepotHook({})
end)
