local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local names = support.names

Jest.afterEach(harness.cleanup)

local CLASSES = { "Folder", "IntValue", "ObjectValue" }
local TAGS = { "Red", "Blue" }

local function isShared(instance, storage)
	return instance ~= nil and instance:IsDescendantOf(storage)
end

-- One node, without its children. A reference counts only while its target is shared.
local function label(instance, storage)
	local tags = instance:GetTags()
	table.sort(tags)
	local value = if instance:IsA("ValueBase") then instance.Value else nil
	if typeof(value) == "Instance" then
		value = if isShared(value, storage) then value:GetFullName() else nil
	end
	return `{instance.Name}={value} @{instance:GetAttribute("Level")} #{table.concat(tags, ",")}`
end

local function picture(instance, storage)
	local children = {}
	for _, child in instance:GetChildren() do
		table.insert(children, picture(child, storage))
	end
	return { name = instance.Name, label = label(instance, storage), children = children }
end

local function sortedNames(instances, storage)
	local shared = {}
	for _, instance in instances do
		if isShared(instance, storage) then
			table.insert(shared, instance)
		end
	end
	local sorted = names(shared)
	table.sort(sorted)
	return sorted
end

local function taggedIn(world, tag)
	return sortedNames(world:GetService("CollectionService"):GetTagged(tag), world.ReplicatedStorage)
end

local function play(seed)
	local random = Random.new(seed)
	local function pick(list)
		return list[random:NextInteger(1, #list)]
	end
	local server = harness.startServer()
	local storage = server.game.ReplicatedStorage
	local stock, hidden = storage.Stock, server.game.ServerStorage
	local pool = stock:GetDescendants()
	local made = 0

	local function move(instance)
		local parent = pick({ stock, hidden, pick(pool), pick(pool), false }) or nil
		pcall(function()
			instance.Parent = parent
		end)
	end
	local changes = {
		function()
			made += 1
			local instance = support.make(server, pick(CLASSES), nil, { Name = `New{made}` })
			move(instance)
			table.insert(pool, instance)
		end,
		move,
		move,
		move,
		function(instance)
			made += 1
			instance.Name = `Renamed{made}`
		end,
		function(instance)
			if instance:IsA("IntValue") then
				instance.Value = random:NextInteger(0, 2)
			elseif instance:IsA("ObjectValue") then
				instance.Value = pick(pool)
			end
		end,
		function(instance)
			instance:SetAttribute("Level", pick({ 1, 2, false }) or nil)
		end,
		function(instance)
			instance[pick({ "AddTag", "RemoveTag" })](instance, pick(TAGS))
		end,
		function(instance)
			if random:NextNumber() < 0.2 then
				instance:Destroy()
			end
		end,
	}

	-- What the server showed at each step. The step's number replicates with its changes.
	local history, clients = {}, {}
	local function record()
		storage:SetAttribute("Step", #history + 1)
		local tagged = { Red = taggedIn(server.game, "Red"), Blue = taggedIn(server.game, "Blue") }
		table.insert(history, { tree = picture(stock, storage), tagged = tagged, time = time() })
	end
	local function stepOf(client)
		return history[client.game.ReplicatedStorage:GetAttribute("Step")]
	end
	local function expectWhole(client, step)
		local own = client.game.ReplicatedStorage
		expect(picture(own.Stock, own)).toEqual(step.tree)
	end
	-- Looks at little, so that most of a client's nodes are made late.
	local function glance(client)
		local own, step = client.game.ReplicatedStorage, stepOf(client)
		local instance, node = own.Stock, step.tree
		while #node.children > 0 and random:NextNumber() < 0.7 do
			node = pick(node.children)
			instance = instance[node.name]
			expect(label(instance, own)).toBe(node.label)
		end
		local roll = random:NextNumber()
		if roll < 0.1 then
			expectWhole(client, step)
		elseif roll < 0.2 then
			local tag = pick(TAGS)
			expect(taggedIn(client.game, tag)).toEqual(step.tagged[tag])
		end
	end

	record()
	for _ = 1, 60 do
		for _ = 1, random:NextInteger(0, 5) do
			pick(changes)(pick(pool))
		end
		record()
		if #clients < 4 and random:NextNumber() < 0.1 then
			local client = server.join()
			local latency = pick({ 0, 0.05, 0.3 })
			client.setNetwork({ latency = latency })
			table.insert(clients, { client = client, latency = latency, first = history[#history] })
		end
		harness.advanceFrames(1)
		for _, each in clients do
			local step = stepOf(each.client)
			if step ~= each.first then
				expect(time() - step.time).toBeGreaterThanOrEqual(each.latency - 1e-6)
			end
			if random:NextNumber() < 0.15 then
				glance(each.client)
			end
		end
	end

	harness.advance(1)
	for _, each in clients do
		expectWhole(each.client, history[#history])
	end
	expectWhole(server.join(), history[#history])
end

for seed = 1, 25 do
	test(`each client shows what the server showed, never early, and ends equal to it: seed {seed}`, function()
		play(seed)
	end)
end
