return function()
	local TweenService = game:GetService("TweenService")

	describe("GetValue", function()
		it("gives each style's value halfway, in and out", function()
			local halfway = {
				Linear = 1 / 2,
				Quad = 1 / 4,
				Cubic = 1 / 8,
				Quart = 1 / 16,
				Quint = 1 / 32,
				Exponential = 1 / 32,
				Sine = 1 - math.sqrt(2) / 2,
				Circular = 1 - math.sqrt(3) / 2,
				Back = -0.0876975,
				Elastic = -0.0220971,
				Bounce = 15 / 64,
			}
			for _, style in Enum.EasingStyle:GetEnumItems() do
				expect(TweenService:GetValue(0.5, style, "In")).to.be.near(halfway[style.Name], 1e-6)
				expect(TweenService:GetValue(0.5, style, "Out")).to.be.near(1 - halfway[style.Name], 1e-6)
				expect(TweenService:GetValue(0.5, style, "InOut")).to.be.near(0.5, 1e-6)
			end
			expect(TweenService:GetValue(0.25, "Quad", "InOut")).to.equal(1 / 8)
			expect(TweenService:GetValue(0.75, "Quad", "InOut")).to.equal(7 / 8)
		end)

		it("clamps its argument, and has no jumps", function()
			for _, style in Enum.EasingStyle:GetEnumItems() do
				for _, direction in Enum.EasingDirection:GetEnumItems() do
					expect(TweenService:GetValue(-1, style, direction)).to.equal(0)
					expect(TweenService:GetValue(0 / 0, style, direction)).to.equal(0)
					expect(TweenService:GetValue(math.huge, style, direction)).to.equal(1)
					local before, largest = 0, 0
					for step = 1, 200 do
						local value = TweenService:GetValue(step / 200, style, direction)
						before, largest = value, math.max(largest, math.abs(value - before))
					end
					expect(largest < 0.11).to.equal(true)
				end
			end
		end)
	end)

	describe("SmoothDamp", function()
		-- From rest, a critically damped spring has (1 + 2t/T) e^(-2t/T) of its way left.
		local covered = 1 - 3 * math.exp(-2)

		local function afterSmoothTime(current, target, velocity, maxSpeed)
			for _ = 1, 15 do
				current, velocity = TweenService:SmoothDamp(current, target, velocity, 0.25, maxSpeed)
			end
			return current
		end

		it("follows the spring for each type", function()
			expect(afterSmoothTime(0, 1, 0)).to.be.near(covered)
			expect((TweenService:SmoothDamp(0, 1, 0, 2, nil, 2))).to.be.near(covered)
			expect(afterSmoothTime(Vector2.zero, Vector2.one, Vector2.zero).Y).to.be.near(covered, 1e-5)
			expect(afterSmoothTime(Vector3.zero, Vector3.one, Vector3.zero).Z).to.be.near(covered, 1e-5)
			local moved = afterSmoothTime(CFrame.identity, CFrame.Angles(0, 3, 0) + Vector3.xAxis, CFrame.identity)
			expect(moved.X).to.be.near(covered, 1e-5)
			expect(select(2, moved:ToOrientation())).to.be.near(3 * covered, 1e-3)
		end)

		it("keeps below the greatest speed", function()
			local reached = afterSmoothTime(0, 1000, 0, 4)
			expect(reached > 0.5 and reached < 1).to.equal(true)
		end)

		it("arrives at once without a smoothing time, and refuses mixed types", function()
			expect((TweenService:SmoothDamp(0, 5, 0, 0))).to.be.near(5)
			expect(function()
				TweenService:SmoothDamp(Vector2.zero, Vector2.one, 0, 1)
			end).to.throw("got Vector2, Vector2 and number")
		end)
	end)
end
