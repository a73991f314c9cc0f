local problem = require("./helpers").problem
local HttpService, TweenService = game:GetService("HttpService"), game:GetService("TweenService")

local function encode(value)
	return HttpService:JSONEncode(value)
end

local function decode(text)
	return HttpService:JSONDecode(text)
end

return function()
	it("writes JSON's numbers, holes and keys", function()
		expect(encode({ 2e21, -3e-9, 0.1 + 0.2, 1 / 3, 0.5 })).to.equal(
			"[2e21,-3e-9,0.30000000000000007,0.3333333333333333,0.5]"
		)
		expect(encode(-math.huge)).to.equal('{"m":null,"t":"numeric","v":"-inf"}')
		expect(decode(encode({ math.huge }))[1]).to.equal(math.huge)
		expect(encode({ "a", nil, "c" })).to.equal('["a",null,"c"]')
		expect(encode({ [-2.5] = 1 })).to.equal('{"-2":1}')
		expect(encode({ [Enum.Axis.X] = 1 })).to.equal('{"<token> (Enum.Axis.X)":1}')
		expect(problem(encode, { [true] = 1 })).to.equal("Invalid table key type used")
		expect(problem(decode, "1e999")).to.equal("Can't parse JSON")
	end)

	it("brings every number back from JSON unchanged", function()
		local random = Random.new(3)
		for _ = 1, 2000 do
			local number = random:NextNumber(-1, 1) * 10 ^ random:NextInteger(-30, 30)
			expect(decode(encode(number))).to.equal(number)
		end
	end)

	it("compresses a buffer where that is shorter", function()
		local bytes = string.rep("\0\255stud", 1000)
		local json = encode(buffer.fromstring(bytes))
		expect(string.find(json, '"zbase64":"KLUv/', 1, true)).to.be.ok()
		expect(#json < 100).to.equal(true)
		expect(buffer.tostring(decode(json))).to.equal(bytes)
		expect(encode(buffer.create(2))).to.equal('{"m":null,"t":"buffer","base64":"AAA="}')
		expect(problem(decode, '{"m":null,"t":"buffer","zbase64":"AAAA"}')).to.equal("Can't parse JSON")
	end)

	it("draws from a seed what Roblox draws", function()
		local random = Random.new(1)
		for _ = 1, 15 do
			random:NextInteger(1, 2)
		end
		expect(random:NextInteger(-2 ^ 40, 2 ^ 40)).to.equal(427751539644)
		expect(random:NextUnitVector():FuzzyEq(Vector3.new(-0.3821436, -0.6725647, -0.6337373))).to.equal(true)
		local list = { 1, 2, 3, 4, 5, 6, 7, 8 }
		random:Shuffle(list)
		expect(table.concat(list)).to.equal("73186542")
		expect(Random.new(2):NextNumber(9, 3)).to.equal(Random.new(2):NextNumber(3, 9))
	end)

	it("reads dates by position, and cuts towards zero", function()
		local noon = DateTime.fromUniversalTime(2024, 5, 6, 12)
		for _, text in { " 2024-05-06 12", "2024-05-06t12:00z", "2024-05-05T36:00:00.", "2024-05-06T14:00:00+02" } do
			expect(DateTime.fromIsoDate(text)).to.equal(noon)
		end
		expect(DateTime.fromIsoDate("2024-05-06T14:00:00+0200")).to.equal(nil)
		expect(DateTime.fromUnixTimestampMillis(-2500).UnixTimestamp).to.equal(-2)
		expect(noon:FormatUniversalTime("LL", "en-gb")).to.equal("6 May 2024")
		expect(noon:FormatUniversalTime("LL", "")).to.equal("May 6, 2024")
	end)

	it("eases as Roblox does", function()
		expect(TweenService:GetValue(0.3, "Elastic", "Out")).to.be.near(0.876539, 1e-5)
		expect(TweenService:GetValue(0.6, "Elastic", "InOut")).to.be.near(1.073473, 1e-5)
		expect(TweenService:GetValue(0.75, "Back", "InOut")).to.be.near(1.043849, 1e-5)
	end)

	it("words the errors of datatypes as Roblox does", function()
		expect(problem(function()
			return CFrame.identity * 2
		end)).to.equal("@ invalid argument #2 (Vector3 expected, got number)")
		expect(problem(function()
			return 1 - UDim2.new()
		end)).to.equal("@ invalid argument #1 (UDim2 expected, got number)")
		expect(problem(function()
			return Vector2.one / {}
		end)).to.equal("attempt to divide a Vector2 with an incompatible value type or nil")
		expect(problem(function()
			return UDim.new().scale
		end)).to.equal("'scale' is not a valid member of UDim")
		expect(problem(ColorSequence.new, 1)).to.equal("ColorSequence.new(): table expected.")
		expect(problem(CFrame.new, "x")).to.equal("invalid argument #1 to 'new' (Vector3 expected, got string)")
	end)

	it("flattens a query's filter, and compares parameters by content", function()
		local first, second = OverlapParams.new(), OverlapParams.new()
		first.FilterDescendantsInstances = { { workspace }, nil, game.Lighting }
		expect(first == second).to.equal(false)
		second:AddToFilter({ workspace, game.Lighting })
		expect(first == second).to.equal(true)
	end)

	it("makes the ends of a sequence exact", function()
		local near = { NumberSequenceKeypoint.new(1e-5, 2), NumberSequenceKeypoint.new(1 - 1e-5, 3) }
		expect(NumberSequence.new(near)).to.equal(NumberSequence.new(2, 3))
	end)
end
