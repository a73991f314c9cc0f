-- A new server for each test, with ways to build on it.
local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local stage = {}

function stage.start()
	Jest.beforeEach(function()
		stage.server = harness.startServer()
		stage.workspace = stage.server.game.Workspace
	end)
	Jest.afterEach(harness.cleanup)
end

function stage.make(className, properties, parent, machine)
	return (machine or stage.server).run(function(globals)
		local made = globals.Instance.new(className)
		for name, value in properties or {} do
			made[name] = value
		end
		made.Parent = parent or globals.workspace
		return made
	end)
end

function stage.loose(position, size, properties, machine)
	local all = table.clone(properties or {})
	all.Position, all.Size = position, size or Vector3.one * 2
	return stage.make("Part", all, nil, machine)
end

function stage.block(position, size, properties, machine)
	local all = table.clone(properties or {})
	all.Anchored = true
	return stage.loose(position, size, all, machine)
end

-- A client, with its character's root part and humanoid as the server has them.
function stage.join(name)
	local client = stage.server.join(name or "Ann")
	harness.advance(0.2)
	local character = client.player.Character
	return client, character.HumanoidRootPart, character.Humanoid
end

-- A character of the server's, with its root part and humanoid.
function stage.npc(position)
	local model = stage.server.run(function(globals)
		local description = globals.Instance.new("HumanoidDescription")
		return globals.game.Players:CreateHumanoidModelFromDescriptionAsync(description, Enum.HumanoidRigType.R15)
	end)
	model:PivotTo(CFrame.new(position))
	model.Parent = stage.workspace
	return model, model.HumanoidRootPart, model.Humanoid
end

function stage.failure(action, ...)
	local succeeded, problem = pcall(action, ...)
	return if succeeded then "it succeeded" else problem
end

-- The uncaught errors of a server or client that say what is not emulated.
function stage.refusals(machine)
	harness.allowErrors("is not emulated")
	local names = {}
	machine.game:GetService("ScriptContext").Error:Connect(function(message)
		table.insert(names, string.match(message, "`(.-)`"))
	end)
	return names
end

function stage.record(signal)
	local calls = {}
	signal:Connect(function(...)
		table.insert(calls, { ... })
	end)
	return calls
end

function stage.near(actual, wanted, tolerance)
	local gap = actual - wanted
	if not ((if type(gap) == "number" then math.abs(gap) else gap.Magnitude) <= (tolerance or 1e-3)) then
		error(`Expected {wanted}, to within {tolerance or 1e-3}, but got {actual}`, 2)
	end
end

return stage
