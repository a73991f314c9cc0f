-- Loads the kit with services whose connections can be counted.
local harness = require("@studless/harness")

local packages = game:GetService("ReplicatedStorage").node_modules
local connections = {}

local function watchSignal(signal, name)
	local function connector(method)
		return function(_, listener)
			local connection = signal[method](signal, listener)
			connections[connection] = name
			return connection
		end
	end
	return { Connect = connector("Connect"), Once = connector("Once") }
end

local function watchService(service)
	local function watch(value, name)
		return if typeof(value) == "RBXScriptSignal" then watchSignal(value, `{service}.{name}`) else value
	end
	return setmetatable({}, {
		__index = function(_, name)
			local member = service[name]
			if type(member) ~= "function" then
				return watch(member, name)
			end
			return function(_, ...)
				return watch(member(service, ...), name)
			end
		end,
		__newindex = function(_, name, value)
			service[name] = value
		end,
	})
end

-- React first, which must get the real ones.
-- selene: allow(global_usage)
_G.__DEV__ = true
require(packages["@rbxts"]["react-roblox"])
local services = {}
for _, name in { "UserInputService", "GuiService", "RunService" } do
	services[name] = watchService(game:GetService(name))
end
local getService = game.GetService
local restore = harness.stub(game, "GetService", function(_, name)
	return services[name] or getService(game, name)
end)
require(packages.UI)
restore()

local watched = {}

--- The names of the events and actions that the kit is still listening to.
function watched.listening()
	local names = {}
	for connection, name in connections do
		if connection.Connected then
			table.insert(names, name)
		else
			connections[connection] = nil
		end
	end
	for action in game:GetService("ContextActionService"):GetAllBoundActionInfo() do
		table.insert(names, action)
	end
	return names
end

return watched
