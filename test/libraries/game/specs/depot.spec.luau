local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test

local function seenBy(client)
	return support.on(client, function(Shop)
		local state, pets = Shop.depot:getState(), {}
		for player, pet in state.pets do
			pets[player.Name] = pet.Name
		end
		return { pets = pets, code = state.code, codes = state.codes }
	end)
end

test("each client sees the pets once they can, and only its own code, even after joining late", function()
	local server, ann, bo, cy = support.start()
	ann.click(ann.getByText("Adopt"))
	cy.click(cy.getByText("Adopt"))
	harness.advance(0.5)
	expect(seenBy(bo).pets).toEqual({})
	local dee = support.join(server, "Dee", 0.2)
	harness.advance(4)
	for _, client in { ann, bo, cy, dee } do
		local pets = { Ann = "Ann's pet", Cy = "Cy's pet" }
		expect(seenBy(client)).toEqual({ pets = pets, code = `code of {client.player.Name}` })
	end
end)

test("a player who leaves goes from every state, and one who was cut off catches up", function()
	local _, ann, bo, cy = support.start()
	ann.click(ann.getByText("Adopt"))
	harness.advance(4)
	cy.setNetwork("down")
	ann.leave()
	bo.click(bo.getByText("Adopt"))
	harness.advance(4)
	cy.setNetwork({ latency = 0.4 })
	harness.advance(4)
	expect({ seenBy(bo).pets, seenBy(cy).pets }).toEqual({ { Bo = "Bo's pet" }, { Bo = "Bo's pet" } })
end)
