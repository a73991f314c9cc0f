local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test

--- A class as roblox-ts writes one that extends `base`.
local function extend(base, methods)
	methods.__index = methods
	return setmetatable(methods, { __index = base })
end

test("a component's elements go in its instance, also after a wait, and end with it", function()
	local server = harness.startServer()
	support.on(server, function(Shop, globals)
		local storage = globals.game.ReplicatedStorage
		local Flamework = globals
			.require(storage.RuntimeLib)
			.import(storage.Shop, storage.node_modules["@studless"].solid.out, "flamework")
		local Solid, count = Shop.Solid, Shop.Signals.createSignal(1)
		local Sign = extend(Flamework.ReactiveComponent, {
			onStart = function()
				Solid.element("instIntValue", { Name = "Count" }, { Value = count })
				globals.task.wait(1)
				Solid.element("instFolder", { Name = "Late" })
			end,
		})
		local sign = setmetatable({ instance = globals.Instance.new("Part") }, Sign)
		sign:constructor()
		sign:onStart()
		count(2)
		expect({ sign.instance.Count.Value, #sign.instance:GetChildren() }).toEqual({ 2, 2 })
		sign:destroy()
		expect(sign.instance:GetChildren()).toEqual({})

		local Service = extend(Flamework.ReactiveBase, {
			onInit = function(self)
				return Shop.Signals.getOwner() == self.owner
			end,
			onTick = function(_, seconds)
				error(`no tick of {seconds}`)
			end,
		})
		local service = setmetatable({}, Service)
		service:constructor()
		expect(service:onInit()).toBe(true)
		expect(select(2, pcall(service.onTick, service, 5))).toContain("no tick of 5")
	end)
end)
