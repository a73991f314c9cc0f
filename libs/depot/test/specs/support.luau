local expect = require("@studless/jest").expect
local Depot = require(game.ReplicatedStorage.Depot).Depot

local support = {}

--- A depot of `{ [field] = 0 }` whose one action adds to the field.
function support.tally(field, action)
	return Depot.new({
		initialState = { [field] = 0 },
		mutator = {
			[action] = function(state, amount)
				return { [field] = state[field] + (amount or 1) }
			end,
		},
	})
end

function support.counter()
	return support.tally("count", "add")
end

--- A combined depot, then its two parts.
function support.shop(middleware)
	local counter, money = support.counter(), support.tally("gold", "earn")
	return Depot.Combine({ Counter = counter, Money = money }, middleware), counter, money
end

--- A list that fills with what the depot's listeners hear.
function support.record(depot)
	local heard = {}
	depot:listen(function(...)
		table.insert(heard, { ... })
	end)
	return heard
end

--- The options of `replicate` that show every player the whole state.
support.everything = {
	filter = function(_, state)
		return state
	end,
}

function support.slowly()
	task.wait(1)
	return true
end

--- The call in `body` must be on the line after its `function`.
function support.expectMisuse(text, body)
	local source, line = debug.info(body, "sl")
	local _, message = pcall(body)
	expect(message).toContain(text)
	expect(message).toContain(`{source}:{line + 1}:`)
end

--- The warnings printed while `body` runs, as one text.
function support.warningsOf(body)
	local lines = {}
	local connection = game:GetService("LogService").MessageOut:Connect(function(line)
		table.insert(lines, line)
	end)
	body()
	task.wait()
	connection:Disconnect()
	return table.concat(lines, "\n")
end

return support
