local checks = require(script.Parent.checks)

return function()
	it("agrees with os.date on the calendar", function()
		local random = Random.new(1)
		for _ = 1, 100 do
			local seconds = random:NextInteger(86400, 2 ^ 33)
			local moment = DateTime.fromUnixTimestamp(seconds)
			expect(moment:ToIsoDate()).to.equal(os.date("!%Y-%m-%dT%H:%M:%SZ", seconds))
			expect(moment:FormatLocalTime("ddd DDDD HH:mm", "en-us")).to.equal(os.date("%a %j %H:%M", seconds))
			expect(DateTime.fromIsoDate(moment:ToIsoDate())).to.equal(moment)
		end
	end)

	it("spans the years 1400 to 9999", function()
		expect(DateTime.fromUniversalTime(1400).UnixTimestamp).to.equal(-17987443200)
		expect(DateTime.fromUnixTimestamp(253402300799):ToIsoDate()).to.equal("9999-12-31T23:59:59Z")
		expect(DateTime.fromUnixTimestampMillis(-1):ToUniversalTime().Millisecond).to.equal(999)
		expect(DateTime.fromUnixTimestamp()).to.equal(DateTime.fromUnixTimestampMillis())
		checks.throws("Fields out of range", DateTime.fromUnixTimestamp, 253402300800)
		checks.throws("Fields out of range", DateTime.fromUnixTimestamp, 0 / 0)
	end)

	it("rolls times over, but not dates", function()
		local moment = DateTime.fromUniversalTime(2000, 2, 29, 23.5, 90, -10)
		expect(moment:ToIsoDate()).to.equal("2000-03-01T00:29:50Z")
		checks.throws("Fields out of range", DateTime.fromUniversalTime, 1900, 2, 29)
		checks.throws("Fields out of range", DateTime.fromUniversalTime, 2000, 13)
	end)

	it("gives back the local time it was made from", function()
		local time = DateTime.fromLocalTime(2021, 7, 4, 15, 30):ToLocalTime()
		expect(`{time.Month}/{time.Day} {time.Hour}:{time.Minute}`).to.equal("7/4 15:30")
	end)

	it("parses ISO dates, and gives nil for anything else", function()
		local moment = DateTime.fromUniversalTime(2020, 1, 2, 10, 30, 45, 500)
		expect(DateTime.fromIsoDate("2020-01-02T10:30:45.5Z")).to.equal(moment)
		expect(DateTime.fromIsoDate("2020-01-02T09:00:45.500123-01:30")).to.equal(moment)
		for _, text in { "", "yesterday!", "2020-02-30T00:00:00Z", "2020-01-02T1:00:00Z" } do
			expect(DateTime.fromIsoDate(text)).to.equal(nil)
		end
	end)

	it("formats with tokens", function()
		local moment = DateTime.fromUniversalTime(1986, 9, 4, 20, 30, 5, 70)
		for format, text in
			{
				LLLL = "Thursday, September 4, 1986 8:30 PM",
				["l LTS"] = "9/4/1986 8:30:05 PM",
				["YY DDD d dd hh a s S SS SSS"] = "86 247 4 Th 08 pm 5 0 07 070",
				["[Day] D"] = "Day 4",
			}
		do
			expect(moment:FormatUniversalTime(format, "en-us")).to.equal(text)
		end
		expect(moment:FormatUniversalTime("LLLL", "zh-CN")).to.equal("1986年9月4日星期四晚上8点30分")
		checks.throws("not emulated", moment.FormatUniversalTime, moment, "L", "fr-fr")
	end)

	it("follows virtual time", function()
		local before = DateTime.now().UnixTimestamp
		task.wait(100)
		expect(DateTime.now().UnixTimestamp - before >= 100).to.equal(true)
	end)
end
