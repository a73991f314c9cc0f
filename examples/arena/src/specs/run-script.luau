-- Scripts do not start by themselves in a spec. This runs one, with the spec's own `require`.
return function(entry)
	local body = assert(loadstring(entry.Source, "=" .. entry:GetFullName()))
	setfenv(body, setmetatable({ script = entry }, { __index = getfenv() }))
	task.spawn(body)
end
