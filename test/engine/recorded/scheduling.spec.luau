local helpers = require("./helpers")
local newRecorder = require("../core/recorder")
local problem, deferred = helpers.problem, helpers.deferred
local RunService = game:GetService("RunService")

return function()
	it(
		"queues deferred handlers newest first",
		deferred(function()
			local value, log = Instance.new("IntValue"), newRecorder()
			log.listen(value.Changed, "older")
			log.listen(value.Changed, "newer")
			log.listen(value:GetPropertyChangedSignal("Value"), "property")
			value.Value = 1
			task.wait()
			expect(log.take()).to.equal("property newer:1 older:1")
		end)
	)

	it(
		"resumes every thread that is due before what they deferred",
		deferred(function()
			local log = newRecorder()
			task.delay(0, function()
				log.note("first")
				RunService.Heartbeat:Once(function()
					log.note("Heartbeat")
				end)
				task.defer(function()
					log.note("deferred")
					task.defer(log.note, "nested")
				end)
			end)
			task.delay(0, log.note, "second")
			task.wait(0.1)
			expect(log.take()).to.equal("first second deferred Heartbeat nested")
		end)
	)

	it("renders bindings, RenderStepped and PreRender before what they defer", function()
		local log = newRecorder()
		for _, name in { "20 late", "10 early", "20 later", "5 gone" } do
			RunService:BindToRenderStep(name, tonumber(string.match(name, "%d+")), function()
				log.note(string.match(name, "%a+"))
				RunService:UnbindFromRenderStep(name)
			end)
		end
		RunService:UnbindFromRenderStep("5 gone")
		for _, event in { "PreRender", "RenderStepped" } do
			RunService[event]:Once(function()
				log.note(event)
				task.defer(log.note, "deferred")
			end)
		end
		task.wait(0.1)
		expect(log.take()).to.equal("early late later RenderStepped PreRender deferred deferred")
	end)

	it("steps a simulation at its frequency, while it is connected", function()
		local simulated = 0
		local connection = RunService:BindToSimulation(function(deltaTime)
			simulated += deltaTime
		end, Enum.StepFrequency.Hz10)
		task.wait(1)
		connection:Disconnect()
		task.wait(1)
		expect(simulated).to.be.near(1)
	end)

	it("refuses a thread that it has scheduled already", function()
		local function refusal(callee, state)
			return `Cannot call task.{callee} on a thread that is already '{state}' in the task library`
		end
		local thread = task.defer(coroutine.yield)
		expect(problem(task.spawn, thread)).to.equal(refusal("spawn", "deferred"))
		task.wait()
		task.delay(0, thread)
		expect(problem(task.delay, 0, thread)).to.equal(refusal("delay", "delayed"))
		expect(problem(task.defer, task.spawn(task.wait))).to.equal(refusal("defer", "waiting"))
		task.wait()
		expect(task.spawn(thread)).to.equal(thread)
	end)

	it("cannot wait in a metamethod, and is not woken for having tried", function()
		local proxy = setmetatable({}, {
			__index = function()
				task.wait()
			end,
		})
		expect(problem(function()
			return proxy.anything
		end)).to.equal("thread is not yieldable")
		expect(task.wait(1)).to.be.near(1)
	end)

	it("lets the legacy functions take anything callable", function()
		local log = newRecorder()
		delay(
			"soon",
			setmetatable({}, {
				__call = function()
					log.note("called")
				end,
			})
		)
		task.wait(0.1)
		expect(log.take()).to.equal("called")
		expect(problem(spawn)).to.equal("Spawn function requires 1 argument")
	end)

	it("keeps a memory category for each thread", function()
		local seen
		debug.resetmemorycategory()
		expect(debug.setmemorycategory("Outer")).to.equal("spec")
		task.spawn(function()
			seen = debug.setmemorycategory("Inner")
		end)
		expect(seen).to.equal("Outer")
		expect(debug.getmemorycategory()).to.equal("Outer")
	end)

	it("ends a tween's delay and each cycle on a frame", function()
		local value, log = Instance.new("NumberValue"), newRecorder()
		local info = TweenInfo.new(0.045, Enum.EasingStyle.Linear, Enum.EasingDirection.In, 1, true, 0.025)
		local tween = game:GetService("TweenService"):Create(value, info, { Value = 1 })
		tween:Play()
		repeat
			task.wait()
			log.note(if value.Value == 0 then "." else "m")
		until tween.PlaybackState == Enum.PlaybackState.Completed
		expect(log.take()).to.equal(". . m m m m m . . . m m m m m .")
	end)
end
