return function()
	local function thrower(body)
		return select(
			2,
			xpcall(body, function()
				return debug.info(2, "f")
			end)
		)
	end

	it("gives the metamethod that has thrown, which can then be called", function()
		local indexCFrame = thrower(function()
			return CFrame.identity.Nothing
		end)
		expect(indexCFrame(CFrame.new(1, 2, 3), "Y")).to.equal(2)
		local add = thrower(function()
			return CFrame.identity + nil
		end)
		expect(add(CFrame.identity, Vector3.one)).to.equal(CFrame.new(1, 1, 1))
		local index = thrower(function()
			return game.Nothing
		end)
		local assign = thrower(function()
			game.Nothing = 1
		end)
		local part = Instance.new("Part")
		assign(part, "Name", "Door")
		expect(index(part, "Name")).to.equal("Door")
	end)

	it("counts a call into the engine as one native frame", function()
		local function body()
			return game.Nothing
		end
		local seen
		xpcall(body, function()
			seen = { { debug.info(2, "sl") }, debug.info(3, "f"), debug.info(4, "f") }
		end)
		expect(table.concat(seen[1], " ")).to.equal("[C] -1")
		expect(seen[2]).to.equal(body)
		expect(seen[3]).to.equal(xpcall)
	end)

	it("answers as Luau does about scripts' own frames, threads and functions", function()
		local function outer(_, _)
			return debug.info(1, "na")
		end
		expect(table.concat({ select(2, pcall(outer)) }, " ", 1, 2)).to.equal("outer 2")
		expect(debug.info(1, "s")).to.equal(script:GetFullName())
		expect(debug.info(coroutine.running(), 1, "s")).to.equal(script:GetFullName())
		expect(debug.info(outer, "n")).to.equal("outer")
		expect(select("#", debug.info(500, "s"))).to.equal(0)
		local function waits()
			task.wait(1)
		end
		local thread = task.spawn(waits)
		expect(debug.info(thread, 0, "s")).to.equal("[C]")
		expect(debug.info(thread, 1, "f")).to.equal(waits)
		expect(select("#", debug.info(thread, 2, "f"))).to.equal(0)
		expect(pcall(debug.info, 1, "?")).to.equal(false)
	end)
end
