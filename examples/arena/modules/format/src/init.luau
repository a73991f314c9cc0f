--!strict
local Format = {}

function Format.clock(seconds: number): string
	return string.format("%d:%02d", seconds // 60, seconds % 60)
end

function Format.thousands(count: number): string
	if count < 1000 then
		return tostring(count)
	end
	return string.format("%s,%03d", Format.thousands(count // 1000), count % 1000)
end

return Format
