local Expect = require(game.ReplicatedStorage.Expect)
local Jest = require("@studless/jest")
local support = require(script.Parent.support)

local test, check = Jest.test, Jest.expect
local expect, failureOf = Expect.expect, support.failureOf

local shop = { owner = { name = "Ada", isOpen = false }, shelves = { 10, 20 }, site = workspace }

test("a proxy puts the path in the message", function()
	check(failureOf(function()
		Expect.withProxy(shop, function(proxy)
			expect(proxy.owner.isOpen):same(false)
			expect(proxy.owner.name):same("Bo")
		end)
	end)).toBe('Expected owner.name to be "Bo"')
end)

test("a proxy tells its value, parent and path", function()
	local root = Expect.createProxy(shop)
	local shelf = root.shelves[2]
	check(Expect.getProxyValue(shelf)).toBe(20)
	check(Expect.getProxyPath(shelf)).toBe("2")
	check(Expect.computeFullProxyPath(shelf)).toBe("shelves.2")
	check(Expect.computeFullProxyPath(root)).toBeNil()
	check(#Expect.getProxyParent(shelf)).toBe(2)
	check({ Expect.isProxy(root), Expect.isProxy(shop), Expect.isProxy(nil) }).toEqual({ true, false, false })
end)

test("a proxy reads through nil, Instances and metatables", function()
	local root = Expect.createProxy(setmetatable({}, { __index = shop }))
	expect(root.site.Name):same("Workspace")
	expect(root.site.Missing.Name):same(nil)
	local nearest = Expect.getNearestDefinedProxy(root.owner.pet.name)
	check(Expect.getProxyValue(nearest)).toBe(shop.owner)
	check(Expect.getNearestDefinedProxy(Expect.createProxy(nil).a)).toBeNil()
end)

test("writing to a proxy, or passing something else for one, is refused", function()
	check(failureOf(function()
		Expect.createProxy(shop).owner = 1
	end)).toContain("read-only")
	check(failureOf(function()
		Expect.getProxyValue(shop)
	end)).toBe("getProxyValue takes a proxy, but got a table value")
end)
