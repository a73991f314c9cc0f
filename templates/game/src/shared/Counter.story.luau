local Counter = require(script.Parent.Counter)

return function(target: Instance)
	local button = Counter.mount(target)
	return function()
		button:Destroy()
	end
end
