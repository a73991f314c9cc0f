local JestGlobals = require("@studless/jest")
local Signals = require(game.ReplicatedStorage.Signals)
local support = require(script.Parent.support)

local describe, expect, test = JestGlobals.describe, JestGlobals.expect, JestGlobals.test
local createSpring, createTween = Signals.createSpring, Signals.createTween

--- A follower that has just been sent from `from` to `to`, its target, and what disposes it.
local function send(create, from, to, props)
	local target = Signals.createSignal(from)
	local value, dispose = support.owned(function()
		return create(target, props)
	end)
	target(to)
	return value, target, dispose
end

test("a tween moves on Heartbeat, in 100 ms unless told", function()
	local tweened, dispose = support.owned(function()
		return Signals.createTweened(0)
	end)
	local seen = support.watch(tweened[1])
	tweened[2](6)
	task.wait(1)
	dispose()
	expect(#seen).toBe(7)
	expect(seen[2]).toBeCloseTo(1, 4)
	expect(seen[7]).toBe(6)
end)

describe("with frames of any length", function()
	local environment = getfenv(require(game.ReplicatedStorage.Signals.motion.frames).startMoving)
	local onFrame
	local heartbeat = {}
	function heartbeat:Connect(listener)
		assert(not onFrame, "connected twice")
		onFrame = listener
		return heartbeat
	end
	function heartbeat:Disconnect()
		onFrame = nil
	end

	local function play(seconds, count)
		for _ = 1, count or 1 do
			if onFrame then
				onFrame(seconds / (count or 1))
			end
		end
	end

	JestGlobals.beforeEach(function()
		environment.game = {
			GetService = function()
				return { Heartbeat = heartbeat }
			end,
		}
	end)
	JestGlobals.afterEach(function()
		play(1000)
		environment.game = nil
	end)

	local function turned(x, degrees)
		return CFrame.new(x, 0, 0) * CFrame.Angles(0, math.rad(degrees), 0)
	end

	for _, make in
		{
			function(n)
				return n
			end,
			function(n)
				return Vector2.new(n, -n)
			end,
			function(n)
				return Vector3.new(n, 1, -n)
			end,
			function(n)
				return Vector2int16.new(n, -n)
			end,
			function(n)
				return Vector3int16.new(n, 1, -n)
			end,
			function(n)
				return UDim.new(n / 8, n)
			end,
			function(n)
				return UDim2.new(n / 8, n, 1, -n)
			end,
			function(n)
				return Color3.new(n / 8, 1, 1 - n / 8)
			end,
			function(n)
				return Rect.new(n, 1, 10, 20 + n)
			end,
			function(n)
				return NumberRange.new(n, 8)
			end,
			function(n)
				return Ray.new(Vector3.one * n, Vector3.new(1, n, 0))
			end,
			function(n)
				return NumberSequenceKeypoint.new(n / 8, n, n)
			end,
			function(n)
				return ColorSequenceKeypoint.new(n / 8, Color3.new(n / 8, 0, 1))
			end,
			function(n)
				return CFrame.new(n, 1, -n)
			end,
		}
	do
		test(`a {typeof(make(0))} is tweened and sprung, and ends exactly`, function()
			local tween = send(createTween, make(0), make(8), { duration = 1000 })
			local spring = send(createSpring, make(0), make(8), { damping = 0.3 })
			play(0.25, 16)
			expect(tween()).toEqual(make(2))
			expect(spring()).never.toEqual(make(0))
			play(3, 60)
			expect({ tween(), spring() }).toEqual({ make(8), make(8) })
			expect(onFrame).toBeNil()
		end)
	end

	test("a CFrame turns the short way round", function()
		local tween = send(createTween, turned(0, 170), turned(4, -170), { duration = 200 })
		local spring = send(createSpring, turned(0, 170), turned(4, -170))
		for _ = 1, 10 do
			play(0.01)
			expect(spring().LookVector.Z).toBeGreaterThan(0.98)
			expect(spring().LookVector.Magnitude).toBeCloseTo(1, 4)
		end
		expect(tween():FuzzyEq(turned(2, 180), 1e-3)).toBe(true)
	end)

	test("a tween eases, and sets off again from where it is", function()
		local value, target = send(createTween, 0, 16, { duration = 1000, ease = Signals.curves.easeIn })
		play(0.5)
		expect(value()).toBe(4)
		target(0)
		play(0.5)
		expect(value()).toBe(3)
	end)

	test("a tween of no duration jumps, without a frame", function()
		expect(send(createTween, 0, 5, { duration = 0 })()).toBe(5)
		expect(onFrame).toBeNil()
	end)

	for _, damping in { 0.2, 1 - 1e-14, 1, 1 + 1e-9, 3 } do
		test(`a spring with damping {damping} obeys its equation at any frame rate`, function()
			local rate, position, speed = 2 * math.pi, 0, 0
			for step = 1, 50000 do
				speed += (rate ^ 2 * ((if step <= 25000 then 1 else -1) - position) - 2 * damping * rate * speed) * 1e-5
				position += speed * 1e-5
			end
			local results = {}
			for index, count in { 1, 7, 60 } do
				local value, target, dispose = send(createSpring, 0, 1, { frequency = 1, damping = damping })
				play(0.25, count)
				target(-1)
				play(0.25, count)
				results[index] = value()
				dispose()
				expect(results[index]).toBeCloseTo(results[1], 10)
			end
			expect(results[1]).toBeCloseTo(position, 3)
		end)
	end

	test("a spring settles exactly, whatever the scale", function()
		for _, goal in { 1e-9, 0.1, 1e12 } do
			local value = send(createSpring, 0, goal)
			play(0.1)
			expect(value()).toBeLessThan(goal)
			play(0.5, 30)
			expect(value()).toBe(goal)
			expect(onFrame).toBeNil()
		end
	end)

	test("an effect sees each frame whole", function()
		local left, right = send(createTween, 0, 1), send(createTween, 0, -1)
		local sums = support.watch(function()
			return left() + right()
		end)
		play(0.1, 2)
		expect(sums).toEqual({ 0, 0, 0 })
	end)

	test("motion stops with its owner, and is collected", function()
		local weak, target = support.weak(), nil
		task.spawn(function()
			local value, dispose
			weak[1] = function(time)
				return if value then time else 0
			end
			value, target, dispose = send(createTween, 0, 8, { ease = weak[1] })
			play(0.05)
			dispose()
			target(1)
			expect(onFrame).toBeNil()
			expect(value()).toBe(4)
		end)
		support.collect()
		expect(weak[1]).toBeNil()
		expect(target()).toBe(1)
	end)

	test("a curve that throws stops its own tween alone", function()
		local spawn = JestGlobals.jest.spyOn(JestGlobals.jest.globalEnv.task, "spawn").mockImplementation(pcall)
		local broken, sound = send(createTween, 0, 1, { ease = error }), send(createTween, 0, 1)
		play(0.1, 4)
		expect(spawn).toHaveBeenCalledTimes(1)
		spawn.mockRestore()
		expect({ broken(), sound() }).toEqual({ 0, 1 })
	end)
end)

test("misuse names the caller's line", function()
	local zero = Signals.createSignal(0)
	support.expectMisuse("without calling it", createTween, 5)
	support.expectMisuse("cannot animate a string", createSpring, Signals.createSignal("wide"))
	support.expectMisuse("finite", Signals.createTweened, 0 / 0)
	support.expectMisuse("milliseconds", createTween, zero, { duration = -1 })
	support.expectMisuse("ease", createTween, zero, { ease = Enum.EasingStyle.Quad })
	support.expectMisuse("above 0", createSpring, zero, { damping = 0 })
	local tweened, dispose = support.owned(function()
		return Signals.createTweened(0)
	end)
	support.expectMisuse("Keep to one type", tweened[2], Vector2.one)
	dispose()
	expect(function()
		send(createSpring, 0, Vector2.one)
	end).toThrow("createSpring: cannot move from a number to a Vector2")
end)
