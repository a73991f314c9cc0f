-- Times both sides of each comparison in turns, and prints the best times as JSON.
-- A comparison that counts something gives its own `measure` and `unit`.
local HttpService = game:GetService("HttpService")

local ROUNDS = 15

local function milliseconds(work, count, prepare, finish)
	local prepared = if prepare then prepare(count) else nil
	local start = os.clock()
	work(count, prepared)
	local elapsed = os.clock() - start
	if finish then
		finish(prepared)
	end
	return elapsed * 1000
end

local function bestTimes(each)
	local ours, peer = math.huge, math.huge
	for _ = 1, each.rounds or ROUNDS do
		ours = math.min(ours, milliseconds(each.ours, each.count, each.prepareOurs, each.finish))
		peer = math.min(peer, milliseconds(each.peer, each.count, each.preparePeer, each.finish))
	end
	return ours, peer
end

return function(comparisons)
	for _, each in comparisons do
		local ours, peer = (each.measure or bestTimes)(each)
		local what, peerName, goal = each.what, each.peerName, each.goal
		print(HttpService:JSONEncode({
			what = what,
			peerName = peerName,
			goal = goal,
			ours = ours,
			peer = peer,
			unit = each.unit or "ms",
		}))
	end
end
