-- Dependencies are this module's siblings: require(script.Parent.Signal)

local Greeter = {}

function Greeter.greet(name: string): string
	return `Hello, {name}!`
end

return Greeter
