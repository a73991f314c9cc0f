-- A screen for the specs of input, and ways to put things on it and to hear them.
local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")
local place = require("../keys/place")

local stage = { log = newRecorder() }
local connections = {}

function stage.open()
	stage.screen = harness.mount()
end

function stage.close()
	for _, connection in connections do
		connection:Disconnect()
	end
	table.clear(connections)
	game:GetService("ContextActionService"):UnbindAllActions()
	harness.setSignalBehavior("Immediate")
	harness.cleanup()
	stage.log.take()
end

-- 100 pixels square at the origin, unless `properties` says otherwise.
function stage.add(className, name, properties)
	local changes = table.clone(properties or {})
	changes.Size = changes.Size or UDim2.fromOffset(100, 100)
	return place(className, name, changes.Parent or stage.screen, 0, 0, changes)
end

function stage.on(signal, handler)
	table.insert(connections, signal:Connect(handler))
end

-- Notes each event by its name alone.
function stage.hear(object, ...)
	for _, event in { ... } do
		stage.on(object[event], function()
			stage.log.note(`{object.Name}.{event}`)
		end)
	end
end

function stage.namesAt(x, y)
	local names = {}
	for _, object in harness.playerGui():GetGuiObjectsAtPosition(x, y) do
		table.insert(names, object.Name)
	end
	return table.concat(names, " ")
end

return stage
