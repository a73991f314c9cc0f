--!strict
local Backoff = {}

function Backoff.delay(failures: number, longest: number): number
	return math.min(2 ^ failures, longest)
end

return Backoff
