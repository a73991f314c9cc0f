local JestGlobals = require("@studless/jest")
local ValueHolders = require(game.ReplicatedStorage.ValueHolders)
local record = require(script.Parent.support).record

local describe, expect, jest, test = JestGlobals.describe, JestGlobals.expect, JestGlobals.jest, JestGlobals.test

for _, name in { "ValueHolder", "LockableValueHolder" } do
	local Holder = ValueHolders[name]

	describe(name, function()
		for _, constructor in { "new", "create" } do
			test(`made by {constructor}, it holds, writes and announces any value`, function()
				local holder = Holder[constructor](1)
				local changes = record(holder)
				expect(holder:getValue()).toBe(1)
				holder:updateValue(function(value)
					return value + 1
				end)
				holder:setValue(nil)
				holder:setValue(false)
				expect(holder:getValue()).toBe(false)
				expect(changes).toEqual({ "1>2", "2>nil", "nil>false" })
			end)
		end

		test("the same value fires nothing, NaN included, and a lookalike table fires", function()
			local holder = Holder.new(0 / 0)
			local changes = record(holder)
			holder:setValue(0 / 0)
			expect(changes).toEqual({})
			local items = {}
			holder:setValue(items)
			holder:setValue(items)
			holder:setValue({})
			expect(changes).toHaveLength(2)
		end)

		test("custom equality drops an equal value and keeps the current one", function()
			local holder = Holder.create(10, {
				equals = function(current, incoming)
					return incoming <= current
				end,
			})
			local changes = record(holder)
			holder:setValue(4)
			expect(holder:getValue()).toBe(10)
			holder:setValue(12)
			expect(changes).toEqual({ "10>12" })
		end)

		test("an update that throws changes nothing", function()
			local holder = Holder.new("kept")
			expect(function()
				holder:updateValue(function()
					error("no stock")
				end)
			end).toThrow("no stock")
			expect(holder:getValue()).toBe("kept")
		end)

		test("an update that outlives the holder throws", function()
			local holder = Holder.new(1)
			task.defer(holder.destroy, holder)
			expect(function()
				holder:updateValue(task.wait)
			end).toThrow("updateValue was called after destroy")
		end)

		test("destroy disconnects the listeners, even in the middle of a change", function()
			local holder = Holder.new(1)
			holder.valueChanged:Connect(function()
				holder:setValue(3)
				holder:destroy()
			end)
			local changes, connection = record(holder)
			holder:setValue(2)
			expect(changes).toEqual({})
			expect(connection.Connected).toBe(false)
			connection:Disconnect()
		end)

		test("only a second destroy warns", function()
			local warned = jest.spyOn(jest.globalEnv, "warn").mockImplementation(function() end)
			local holder = Holder.new(1)
			holder:destroy()
			holder:destroy()
			expect(warned.mock.calls).toEqual({ { expect.stringContaining(`This {name} is already destroyed`) } })
			warned.mockRestore()
		end)
	end)
end

for _, name in { "ValueHolder", "LockableValueHolder" } do
	local function addSlowly(value)
		task.wait(1)
		return value + 1
	end

	test(`{name}: an update that yields loses no write made meanwhile`, function()
		local holder = ValueHolders[name].new(0)
		for _ = 1, 3 do
			task.spawn(holder.updateValue, holder, addSlowly)
		end
		holder:setValue(10)
		task.wait(5)
		expect(holder:getValue()).toBe(13)
	end)

	test(`{name}: an update that writes itself, or never finds the value at rest, throws`, function()
		local holder = ValueHolders[name].new(0)
		expect(function()
			holder:updateValue(function(value)
				holder:setValue(value + 1)
				return -1
			end)
		end).toThrow("wrote to its own holder")
		expect(function()
			holder:updateValue(function(value)
				task.spawn(holder.setValue, holder, value + 1)
				return -1
			end)
		end).toThrow("each of 100 tries")
		expect(holder:getValue()).toBe(101)
	end)
end
