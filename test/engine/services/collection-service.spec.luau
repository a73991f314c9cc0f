local newRecorder = require("../core/recorder")

return function()
	local CollectionService = game:GetService("CollectionService")

	it("counts only instances in the DataModel", function()
		local part = Instance.new("Part")
		CollectionService:AddTag(part, "Lava")
		expect(part:HasTag("Lava")).to.equal(true)
		expect(#CollectionService:GetTagged("Lava")).to.equal(0)
		part.Parent = workspace
		expect(CollectionService:GetTagged("Lava")[1]).to.equal(part)
		expect(table.find(CollectionService:GetAllTags(), "Lava")).to.be.ok()
	end)

	it("reports descendants as they enter and leave, once each", function()
		local recorder = newRecorder()
		recorder.listen(CollectionService:GetInstanceAddedSignal("Door"), "added")
		recorder.listen(CollectionService:GetInstanceRemovedSignal("Door"), "removed")
		recorder.listen(CollectionService.TagAdded, "first")
		recorder.listen(CollectionService.TagRemoved, "last")
		local house = Instance.new("Model")
		Instance.new("Part", house):AddTag("Door")
		house.AncestryChanged:Once(function()
			house:AddTag("Door")
		end)
		house.Parent = workspace
		task.wait()
		expect(recorder.take()).to.equal("added:Model added:Part first:Door")
		house.Parent = game.ServerStorage
		house:RemoveTag("Door")
		house:Destroy()
		task.wait()
		expect(recorder.take()).to.equal("removed:Model removed:Part last:Door")
	end)
end
