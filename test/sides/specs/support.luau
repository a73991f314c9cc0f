local support = {}

function support.make(machine, className, parent, properties)
	return machine.run(function(globals)
		local made = globals.Instance.new(className)
		for name, value in properties or {} do
			made[name] = value
		end
		made.Parent = parent
		return made
	end)
end

-- Notes each firing as its label, followed by its arguments.
function support.recorder()
	local heard = {}
	local function listen(signal, label)
		signal:Connect(function(...)
			local words = { label }
			for position = 1, select("#", ...) do
				table.insert(words, tostring((select(position, ...))))
			end
			table.insert(heard, table.concat(words, " "))
		end)
	end
	return heard, listen
end

function support.names(instances)
	local names = {}
	for _, instance in instances do
		table.insert(names, instance.Name)
	end
	return names
end

function support.started(machine)
	return machine.run(function(globals)
		return globals.require(globals.game.ReplicatedStorage.Started)
	end)
end

return support
