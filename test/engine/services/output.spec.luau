local newRecorder = require("../core/recorder")

return function()
	local LogService = game:GetService("LogService")

	it("passes output to MessageOut and the history", function()
		local recorder = newRecorder()
		local connection = recorder.listen(LogService.MessageOut, "out")
		warn("low", 1)
		connection:Disconnect()
		expect(recorder.take()).to.equal("out:low 1:Enum.MessageType.MessageWarning:nil")
		local history = LogService:GetLogHistory()
		expect(history[#history].message).to.equal("low 1")
	end)

	it("fills templates, and throws a structured error", function()
		local _, problem = pcall(LogService.Error, LogService, "{{a}} {a} {where}", { a = 1, where = workspace.Camera })
		expect(tostring(problem)).to.equal("{a} 1 Workspace.Camera")
		expect(problem.context.a).to.equal(1)
	end)

	it("counts TestService's checks", function()
		local TestService = game:GetService("TestService")
		require("@studless/harness").allowErrors("broken")
		TestService:Check(true, "fine")
		TestService:Check(false, "broken")
		expect(TestService.TestCount).to.equal(2)
		expect(TestService.ErrorCount).to.equal(1)
		local history = LogService:GetLogHistory()
		expect(history[#history].message).to.equal("Check failed: broken")
	end)

	it("passes uncaught errors to ScriptContext", function()
		local message, source
		game:GetService("ScriptContext").Error:Once(function(text, _, from)
			message, source = text, from
		end)
		task.spawn(function()
			error("expected", 0)
		end)
		expect(message).to.equal("expected")
		expect(source).to.equal(script)
	end)
end
