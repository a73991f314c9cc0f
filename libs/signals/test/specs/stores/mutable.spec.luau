local JestGlobals = require("@studless/jest")
local Signals = require(game.ReplicatedStorage.Signals)
local support = require(script.Parent.support)

local expect, test = JestGlobals.expect, JestGlobals.test
local createMutable, mutate, unwrap, watch = Signals.createMutable, Signals.mutate, Signals.unwrap, support.watch

local function watchKey(mutable, key)
	return watch(function()
		return mutable[key]
	end)
end

test("a write runs only the readers of its key, at any depth", function()
	local store = createMutable({ user = { name = "Ann", age = 30 } })
	local names, ages, titles = watchKey(store.user, "name"), watchKey(store.user, "age"), watchKey(store.user, "title")
	store.user.name = "Bo"
	store.user.name = "Bo"
	store.user.title = false
	store.user.title = nil
	store.user.title = "Sir"
	expect({ names, ages, titles }).toEqual({ { "Ann", "Bo" }, { 30 }, { "nil", false, "nil", "Sir" } })
end)

test("length and iteration are tracked", function()
	local list = createMutable({ 1, 2 })
	local lengths = watch(function()
		return #list
	end)
	local texts = watch(function()
		return table.concat(Signals.contentsOf(list))
	end)
	list[1] = 5
	list[#list + 1] = 3
	list[#list] = nil
	expect({ lengths, texts }).toEqual({ { 2, 3, 2 }, { "12", "52", "523", "52" } })
end)

test("reconcile merges key by key, as one change", function()
	local store = createMutable({ user = { name = "Ann", age = 30, pets = { "cat" }, hat = true } })
	local user = store.user
	local names = watch(function()
		return store.user.name
	end)
	local rest = watch(function()
		return `{store.user.age} {#store.user.pets} {store.user.hat}`
	end)
	Signals.reconcile(store, { user = { name = "Ann", age = 31, pets = { "cat", "dog" } } })
	expect({ names, rest }).toEqual({ { "Ann" }, { "30 1 true", "31 2 nil" } })
	expect(store.user == user).toBe(true)
end)

test("reconcile takes contents that hold parts of the mutable, or share a table", function()
	local list = createMutable({ { id = 1 }, { id = 2 } })
	Signals.reconcile(list, { { id = 3 }, list[1], list[2] })
	expect(unwrap(list)).toEqual({ { id = 3 }, { id = 1 }, { id = 2 } })
	list[2] = list[1]
	Signals.reconcile(list, { { id = 4 }, { id = 5 } })
	expect(unwrap(list)).toEqual({ { id = 4 }, { id = 5 } })
end)

test("mutables move whole, and a table that is replaced keeps its contents", function()
	local store = createMutable({ list = { { id = 1 }, { id = 2 } }, hand = { id = 3 } })
	local list, held = store.list, store.hand
	list[1], list[2] = list[2], list[1]
	store.hand = { id = 4 }
	list[3] = held
	expect(unwrap(store)).toEqual({ list = { { id = 2 }, { id = 1 }, { id = 3 } }, hand = { id = 4 } })
end)

test("no way of writing changes a table that was passed within, assigned or inserted", function()
	local function catalogue()
		return { sword = { stats = { damage = 5 } }, bow = { stats = { damage = 3 } } }
	end
	local items = catalogue()
	local ann, bo = createMutable({ hand = items.sword, bag = {} }), createMutable({ hand = items.sword })
	ann.hand.stats.damage += 1
	Signals.reconcile(ann.hand, items.bow)
	ann.hand = items.bow
	ann.hand.stats.damage += 1
	mutate(ann.bag, function(bag)
		table.insert(bag, items.sword)
	end)
	ann.bag[1].stats = nil
	Signals.withoutWrap(ann).spare = items.bow
	ann.spare.stats.damage = 0
	local loadout = { ann.hand }
	bo.loadout = loadout
	expect(items).toEqual(catalogue())
	expect({ bo.hand.stats.damage, ann.hand.stats.damage, Signals.isMutable(loadout[1]) }).toEqual({ 5, 4, true })
end)

test("the table library throws on a mutable, and works within mutate", function()
	local list = createMutable({ 3, 1 })
	for _, operation in { table.insert, table.find, table.clear, table.clone, table.concat, pairs, ipairs } do
		expect(function()
			operation(list, 1)
		end).toThrow("table expected")
	end
	local firsts, seconds = watchKey(list, 1), watchKey(list, 2)
	local removed = mutate(list, function(draft)
		table.insert(draft, 0)
		table.sort(draft)
		return table.remove(draft)
	end)
	expect({ removed, firsts, seconds, #list }).toEqual({ 3, { 3, 0 }, { 1 }, 2 })
end)

test("an edit that throws changes nothing", function()
	local list = createMutable({ 1 })
	expect(function()
		mutate(list, function(draft)
			table.clear(draft)
			error("no")
		end)
	end).toThrow("no")
	expect(unwrap(list)).toEqual({ 1 })
end)

test("cycles can be stored, assigned, tracked and unwrapped", function()
	local function ring(count)
		local node = { count = count }
		node.child = { parent = node }
		return node
	end
	local store = createMutable({ ring = ring(1) })
	local copies = watch(function()
		return unwrap(store, false).ring
	end)
	store.ring.child.parent.count = 2
	store.ring = ring(3)
	expect({ #copies, copies[1].count, copies[2].count, copies[3].count }).toEqual({ 3, 1, 2, 3 })
	expect(copies[3].child.parent).toBe(copies[3])
	expect(store.ring.child.parent == store.ring).toBe(true)
end)

test("a long chain does not overflow the stack", function()
	local chain = {}
	for _ = 1, 21000 do
		chain = { chain }
	end
	expect(#unwrap(createMutable(chain), false)).toBe(1)
end)

test("objects, frozen tables and instances are held as they are", function()
	local held = { setmetatable({}, {}), table.freeze({}), workspace, newproxy() }
	local store = createMutable(table.clone(held))
	for index, value in held do
		expect(store[index] == value and unwrap(store)[index] == value).toBe(true)
	end
end)

test("the raw table is within reach, and holds no proxies", function()
	local raw = { inner = {} }
	local store = createMutable(raw)
	store.outer = { store.inner }
	expect(Signals.withoutWrap(store)).toBe(raw)
	expect(store[Signals.RAW].outer[1]).toBe(raw.inner)
	expect(Signals.withWrap(raw) == store and createMutable(raw) == store and createMutable(store) == store).toBe(true)
	expect({ Signals.isMutable(store), Signals.isMutable(raw), store[Signals.PROXY] }).toEqual({ true, false, true })
	local quiet = watch(function()
		return unwrap(store) and Signals.withoutWrap(store) and store[Signals.TRACK]
	end)
	local deep = watch(function()
		return Signals.trackAll(store)
	end)
	store.inner.count = 1
	expect({ #quiet, #deep }).toEqual({ 1, 2 })
	store.added = true
	expect({ #quiet, #deep }).toEqual({ 2, 3 })
end)

test("removed tables, old keys and dropped mutables are collected", function()
	local weak, store = support.weak(), createMutable({})
	task.spawn(function()
		local removed, key, missing, cyclic = {}, {}, {}, {}
		cyclic.self = cyclic
		store[key] = removed
		weak[1], weak[2], weak[3], weak[4] = Signals.withoutWrap(store[key]), key, missing, cyclic
		local _, dispose = watch(function()
			return store[key] and store[missing] and nil
		end)
		dispose()
		store[key] = nil
		watchKey(createMutable(cyclic), "self")
	end)
	support.collect()
	expect(next(weak)).toBeNil()
	expect(unwrap(store)).toEqual({})
end)

test("a reader that nothing else holds outlives a collection", function()
	local store = createMutable({ deep = { deeper = { count = 0 } } })
	local counts = watchKey(store.deep.deeper, "count")
	support.collect()
	store.deep.deeper.count = 1
	expect(counts).toEqual({ 0, 1 })
end)

test("misuse names the caller's line", function()
	support.expectMisuse("createMutable", createMutable, 5)
	support.expectMisuse("Pass a plain copy", createMutable, table.freeze({}))
	support.expectMisuse("Pass one from createMutable", mutate, {}, print)
	support.expectMisuse("the edit", mutate, createMutable({}))
	local source, line = debug.info(1, "sl")
	local _, problem = pcall(function()
		createMutable({})[nil] = 1
	end)
	expect(problem).toContain(`{source}:{line + 2}: A mutable cannot have nil as a key`)
end)
