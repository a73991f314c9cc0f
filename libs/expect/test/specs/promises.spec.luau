local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Jest = require("@studless/jest")
local Expect = require(ReplicatedStorage.Expect)
local Future = require(ReplicatedStorage.Future)
local Promise = require(ReplicatedStorage.Promise)

local describe, test = Jest.describe, Jest.test
local expect, err = Expect.expect, Expect.err

local KINDS = {
	Promise = function(work)
		return Promise.try(work)
	end,
	Future = Future.new,
}

for kind, start in KINDS do
	local function after(seconds, ...)
		local values = table.pack(...)
		return start(function()
			task.wait(seconds)
			return table.unpack(values, 1, values.n)
		end)
	end
	local function failing(reason)
		return start(function()
			task.wait(0.1)
			error(reason)
		end)
	end

	describe(kind, function()
		test("resolves with every value, nils too", function()
			local work = after(1, { id = 1 }, nil, 3)
			expect(work).to.be:pending()
			expect(work).to:resolveWith({ id = 1 }, nil, 3)
			expect(work).to.never:resolveWith({ id = 1 }, nil, 4)
			expect(work).to.never:resolveWith({ id = 1 })
			expect(work).to.never:reject()
			err(function()
				expect(work).to:resolveWith({ id = 2 }, nil, 3)
			end, "In value 1", "First difference at id: expected 2, found 1")
			err(function()
				expect(work).to.be:pending()
			end, 'It resolved with ({"id": 1}, nil, 3)')
		end)

		test("gives up at the time-out, and leaves the work running", function()
			local work = after(4, "late")
			err(function()
				expect(work).to:resolve(0.5)
			end, "still pending after 0.5 s")
			expect(work).to.never:resolve(0)
			expect(work).to:resolve(10):resolveWith("late")
		end)

		test("rejects with part of a text, or an equal value", function()
			expect(failing("out of stock (50%)")).to:reject():rejectWith("stock (50%")
			expect(failing({ code = 4 })).to:rejectWith({ code = 4 })
			expect(failing({ code = 4 })).to.never:rejectWith("table")
			err(function()
				expect(failing("boom")).to:resolve()
			end, "It rejected with", "boom")
		end)

		test("tells cancellation from failure", function()
			local work = after(1)
			expect(work).to.never.be:cancelled()
			task.delay(0.1, work.cancel, work)
			err(function()
				expect(work).to:reject()
			end, "It was cancelled")
			expect(work).to.be:cancelled()
		end)

		test("looking at it does not keep it from being cancelled", function()
			local work = after(1)
			local consumer = work:andThen(function() end)
			expect(work).to.be:pending()
			consumer:cancel()
			expect(work).to.be:cancelled()
		end)
	end)
end

test("a bare thenable resolves", function()
	local thenable = {
		andThen = function(_, onResolved)
			task.delay(0.1, onResolved, 7)
		end,
	}
	expect(thenable).to:resolveWith(7)
end)

test("wrong input fails, negated too", function()
	for _, name in { "resolve", "resolveWith", "reject", "rejectWith", "pending", "cancelled" } do
		err(function()
			local negated = expect(5).to.never
			negated[name](negated)
		end, "not a Promise or a future")
	end
	for _, seconds in { -1, 0 / 0, math.huge, "1" } do
		err(function()
			expect(Future.ok()).to.never:reject(seconds)
		end, "number of seconds")
	end
end)

test("says so where it cannot yield", function()
	err(function()
		table.sort({ 1, 2 }, function()
			expect(Promise.new(function() end)).to.never:resolve()
			return false
		end)
	end, "cannot yield")
end)
