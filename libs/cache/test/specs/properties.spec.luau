local JestGlobals = require("@studless/jest")
local expect, test = JestGlobals.expect, JestGlobals.test
local Model = require(script.Parent.model)
local numbered = require(script.Parent.numbered)

local function count(entries)
	local total = 0
	for _ in entries do
		total += 1
	end
	return total
end

for seed = 1, 12 do
	test(`agrees with the model over random calls, seed {seed}`, function()
		local random = Random.new(seed)
		-- Sizes on both sides of a 32-slot word of locks.
		local largest = ({ 3, 8, 40, 100 })[seed % 4 + 1]
		local size = random:NextInteger(1, largest)
		local maxSize = if seed % 3 == 0 then largest else 1
		local model, resets, releases = Model.new(size, maxSize), {}, {}
		local cache, cleaned = numbered(size)
		cache:useGrowth(maxSize):useResetMethod(function(item)
			table.insert(resets, item)
		end)

		local function chance(odds)
			return random:NextNumber() < odds
		end
		local function both(method, ...)
			local actual, release = cache[method](cache, ...)
			local wanted, releaseInModel = model[method](model, ...)
			assert(actual == wanted, `{method} gave {actual}, and the model {wanted}`)
			return { release, releaseInModel }
		end

		for _ = 1, 400 do
			local roll = random:NextNumber()
			if roll < 0.45 then
				table.insert(releases, both("reserveNext", chance(0.2), chance(0.2)))
			elseif roll < 0.75 and #releases > 0 then
				local at = random:NextInteger(1, #releases)
				local pair = if chance(0.7) then table.remove(releases, at) else releases[at]
				pair[1]()
				pair[2]()
			elseif roll < 0.9 then
				both("next", chance(0.2))
			elseif roll < 0.96 then
				both("jumpPointer", random:NextInteger(-largest, largest))
			elseif roll < 0.994 then
				size = random:NextInteger(1, largest)
				both("resize", size, if chance(0.5) then random:NextInteger(0, size) else nil)
			else
				both(if chance(0.5) then "clear" else "releaseAll")
			end
			assert(#cleaned == #model.cleaned and #resets == #model.resets, "a hook ran out of turn")
		end

		expect(cache:stats()).toMatchObject({
			size = model.length,
			items = count(model.items),
			reserved = count(model.holders),
			created = model.made,
		})
		expect(resets).toEqual(model.resets)
		cache:destroy()
		model:clear()
		expect(cleaned).toEqual(model.cleaned)
		expect(#cleaned).toBe(model.made)
	end)
end
