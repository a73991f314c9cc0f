return function()
	it("shows a side's globals in the shared environment", function()
		expect(getfenv(0).game).to.equal(game)
		local _, chunk = pcall(loadstring, "return workspace")
		expect(chunk()).to.equal(workspace)
	end)
end
