local modules = game.ReplicatedStorage.node_modules
local Charm = require(modules["@rbxts"].charm.src)
local ValueHolders = require(modules["@studless"]["value-holders"].out)

local LISTENERS = 10

-- Times `count` writes, and checks that every listener heard each.
local function writes(count: number, listen, write)
	local heard = 0
	for _ = 1, LISTENERS do
		listen(function()
			heard += 1
		end)
	end
	for value = 1, count do
		write(value)
	end
	assert(heard == count * LISTENERS, "A listener missed a write")
end

local function holderWrites(count: number)
	local holder = ValueHolders.ValueHolder.new(0)
	writes(count, function(listener)
		holder.valueChanged:Connect(listener)
	end, function(value)
		holder:setValue(value)
	end)
end

local function charmWrites(count: number)
	-- Charm's development checks are off in a live game.
	Charm.flags.strict, Charm.flags.frozen = false, false
	local get, set = Charm.signal(0)
	writes(count, function(listener)
		Charm.subscribe(get, listener)
	end, function(value)
		set(value)
	end)
end

return {
	{
		what = "A holder write with 10 listeners",
		peerName = "Charm",
		goal = 1,
		count = 20000,
		ours = holderWrites,
		peer = charmWrites,
	},
}
