-- The pool's rules, written the slow and plain way. Items are numbered as they are made.
local Model = {}
Model.__index = Model

function Model.new(size, maxSize)
	return setmetatable({
		length = size,
		maxSize = maxSize,
		prefilled = 0,
		pointer = 0,
		made = 0,
		items = {},
		holders = {},
		used = {},
		preferred = {},
		cleaned = {},
		resets = {},
	}, Model)
end

function Model:fill(slot)
	if not self.items[slot] then
		self.made += 1
		self.items[slot] = self.made
	end
end

function Model:drop(slot)
	if self.items[slot] then
		table.insert(self.cleaned, self.items[slot])
	end
	self.items[slot], self.holders[slot], self.used[slot] = nil, nil, nil
	local at = table.find(self.preferred, slot)
	if at then
		table.remove(self.preferred, at)
	end
end

function Model:reset(slot)
	if self.used[slot] then
		table.insert(self.resets, self.items[slot])
		self.used[slot] = nil
	end
end

function Model:choose(fast)
	if #self.preferred > 0 then
		return table.remove(self.preferred)
	end
	for _ = 1, if fast then 1 else self.length do
		local slot = self.pointer + 1
		self.pointer = slot % self.length
		if not self.holders[slot] then
			return slot
		end
	end
	for slot = self.length + 1, if fast then 0 else self.maxSize do
		if not self.holders[slot] then
			self.length, self.pointer = slot, 0
			return slot
		end
	end
	return nil
end

function Model:next(fast)
	local slot = self:choose(fast)
	if slot then
		self:reset(slot)
		self:fill(slot)
		self.used[slot] = true
	end
	return self.items[slot], slot
end

function Model:release(slot)
	local optimize = self.holders[slot].optimize
	self.holders[slot] = nil
	if slot > self.length then
		self:drop(slot)
	else
		self:reset(slot)
		if optimize then
			table.insert(self.preferred, slot)
		end
	end
end

function Model:reserveNext(optimize, fast)
	local item, slot = self:next(fast)
	local holder = { optimize = optimize }
	if slot then
		self.holders[slot] = holder
	end
	return item, function()
		if self.holders[slot] == holder then
			self:release(slot)
		end
	end
end

function Model:releaseAll()
	for slot = 1, table.maxn(self.holders) do
		if self.holders[slot] then
			self:release(slot)
		end
	end
end

function Model:clear()
	for slot = 1, table.maxn(self.items) do
		self:drop(slot)
	end
end

function Model:resize(size, prefilled)
	self.length, self.prefilled = size, prefilled or self.prefilled
	self.pointer = math.min(self.pointer, size - 1)
	for slot = size + 1, table.maxn(self.items) do
		if not self.holders[slot] then
			self:drop(slot)
		end
	end
	for slot = 1, math.min(size, self.prefilled) do
		self:fill(slot)
	end
end

function Model:jumpPointer(distance)
	self.pointer = (self.pointer + distance) % self.length
	return self.pointer
end

return Model
