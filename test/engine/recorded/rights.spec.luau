local harness = require("@studless/harness")
local problem = require("./helpers").problem

return function()
	afterEach(harness.cleanup)

	it("keeps from a game's scripts what plugins may use", function()
		local server = harness.startServer()
		server.run(function(side)
			local script = side.Instance.new("Script")
			expect(script.RunContext).to.equal(Enum.RunContext.Legacy)
			expect(problem(function()
				script.RunContext = Enum.RunContext.Client
			end)).to.equal("The current thread cannot write 'RunContext' (lacking capability Plugin)")
			expect(problem(function()
				return script.Source
			end)).to.equal("The current thread cannot read 'Source' (lacking capability PluginOrOpenCloud)")
			expect(problem(script.GetDebugId, script)).to.equal(
				"The current thread cannot call 'GetDebugId' (lacking capability Plugin)"
			)
			expect(problem(side.Instance.new, "Player")).to.equal(
				"The current thread cannot create 'Player' (lacking capability WritePlayer)"
			)
			local manager = side.game:GetService("VirtualInputManager")
			expect(pcall(manager.WaitForInputEventsProcessed, manager)).to.equal(false)
			expect(side.game:GetService("CoreGui")).to.equal(nil)
			expect(SecurityCapabilities.fromCurrent():Contains(Enum.SecurityCapability.Plugin)).to.equal(false)
		end)
		expect(Instance.new("Script"):GetDebugId()).to.be.a("string")
	end)

	it("gives a client its own instance behind an attribute's handle", function()
		local server = harness.startServer()
		local shared = server.game.ReplicatedStorage
		shared:SetAttribute("Early", server.game.Lighting)
		local client = server.join()
		shared:SetAttribute("Hidden", server.game.ServerStorage)
		task.wait(1)
		expect(client.game.ReplicatedStorage:GetAttribute("Early"):Get()).to.equal(client.game.Lighting)
		expect(client.game.ReplicatedStorage:GetAttribute("Hidden"):Get()).never.to.equal(server.game.ServerStorage)
	end)
end
