local packages = game:GetService("ReplicatedStorage").node_modules
local expect = require(packages["@studless"].expect.out).expect
local jestExpect = require(packages["@rbxts-js"].Expect)

local function compare(what, ours)
	return {
		what = what,
		peerName = "Jest Roblox's toBe",
		goal = 1,
		count = 2000,
		ours = function(count)
			for index = 1, count do
				ours(index)
			end
		end,
		peer = function(count)
			for index = 1, count do
				jestExpect(index).toBe(index)
			end
		end,
	}
end

return {
	compare("A passing `to.equal`", function(value)
		expect(value).to:equal(value)
	end),
	compare("A passing `to.not.be.below`", function(value)
		expect(value).to["not"].be:below(0)
	end),
}
