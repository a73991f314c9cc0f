local harness = require("@studless/harness")
local newRecorder = require("./recorder")

return function()
	local source, log

	beforeEach(function()
		source, log = Instance.new("IntValue"), newRecorder()
	end)

	it("has Roblox's types", function()
		expect(typeof(source.Changed)).to.equal("RBXScriptSignal")
		expect(tostring(source.Changed)).to.equal("Signal Changed")
		expect(typeof(source.Changed:connect(print))).to.equal("RBXScriptConnection")
	end)

	it("calls Once once, and resumes Wait with the arguments", function()
		source.Changed:Once(log.note)
		task.spawn(function()
			log.note("waited", source.Changed:Wait())
		end)
		source.Value = 1
		source.Value = 2
		expect(log.take()).to.equal("waited:1 1")
	end)

	it("is not held up by a listener that yields", function()
		log.listen(source.Changed, "quick")
		source.Changed:Connect(task.wait)
		source.Value = 1
		expect(log.take()).to.equal("quick:1")
	end)

	it("skips listeners that are added or removed while it fires", function()
		local doomed = log.listen(source.Changed, "doomed")
		source.Changed:Once(function()
			doomed:Disconnect()
			log.listen(source.Changed, "late")
		end)
		source.Value = 1
		expect(log.take()).to.equal("")
	end)

	describe("when deferred", function()
		beforeEach(function()
			harness.setSignalBehavior(Enum.SignalBehavior.Deferred)
		end)

		afterEach(function()
			harness.setSignalBehavior(Enum.SignalBehavior.Immediate)
		end)

		it("calls listeners once the thread has yielded", function()
			log.listen(source.Changed, "heard")
			source.Value = 1
			source.Value = 2
			log.note("fired")
			task.wait()
			expect(log.take()).to.equal("fired heard:1 heard:2")
		end)

		it("drops pending calls on Disconnect, and keeps them on Destroy", function()
			local dropped = log.listen(source.Changed, "dropped")
			log.listen(source.Changed, "kept")
			source.Value = 1
			dropped:Disconnect()
			source:Destroy()
			task.wait()
			expect(log.take()).to.equal("kept:1")
		end)
	end)
end
