local checks = require(script.Parent.checks)

return function()
	it("draws what math.random draws from the same seed", function()
		for _, seed in { 0, 1, -1, 123456789, 2 ^ 31 - 1, -2 ^ 31 } do
			local random = Random.new(seed)
			math.randomseed(seed)
			for _ = 1, 20 do
				expect(random:NextNumber()).to.equal(math.random())
				expect(random:NextInteger(1, 6)).to.equal(math.random(1, 6))
				expect(random:NextInteger(-2e9, 2e9)).to.equal(math.random(-2e9, 2e9))
			end
		end
	end)

	it("rounds a seed down and uses all its bits", function()
		expect(Random.new(0.99):NextNumber()).to.equal(Random.new(0):NextNumber())
		expect(Random.new(2 ^ 40):NextNumber()).never.to.equal(Random.new(0):NextNumber())
	end)

	it("seeds itself without disturbing math.random", function()
		math.randomseed(5)
		expect(Random.new():NextNumber()).never.to.equal(Random.new():NextNumber())
		expect(math.random()).to.equal(Random.new(5):NextNumber())
	end)

	it("swaps and truncates bounds", function()
		expect(Random.new(3):NextInteger(90.9, -5.9)).to.equal(Random.new(3):NextInteger(-5, 90))
		local large = Random.new(3):NextInteger(2 ^ 40, 2 ^ 50)
		expect(large >= 2 ^ 40 and large <= 2 ^ 50 and large % 1 == 0).to.equal(true)
	end)

	it("clones into an independent generator", function()
		local random = Random.new(7)
		local clone = random:Clone()
		expect(random:NextNumber(5, 10)).to.equal(5 + 5 * clone:NextNumber())
		checks.near(clone:NextUnitVector().Magnitude, 1)
	end)

	it("shuffles into every order", function()
		local random, orders = Random.new(4), {}
		for _ = 1, 100 do
			local letters = { "a", "b", "c" }
			random:Shuffle(letters)
			local order = table.concat(letters)
			if not table.find(orders, order) then
				table.insert(orders, order)
			end
		end
		table.sort(orders)
		expect(table.concat(orders, " ")).to.equal("abc acb bac bca cab cba")
		checks.throws("containing nil values", random.Shuffle, random, { 1, nil, 3 })
	end)
end
