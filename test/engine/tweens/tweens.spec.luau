local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")

return function()
	local TweenService = game:GetService("TweenService")
	local State = Enum.PlaybackState

	local function linear(seconds, repeats, reverses, delayTime)
		return TweenInfo.new(seconds, Enum.EasingStyle.Linear, Enum.EasingDirection.In, repeats, reverses, delayTime)
	end

	local function playing(info, goal, value)
		value = value or Instance.new("NumberValue")
		local tween = TweenService:Create(value, info, { Value = goal or 60 })
		tween:Play()
		return tween, value
	end

	local function samples(value, count, seconds)
		local seen = {}
		for position = 1, count do
			harness.advance(seconds)
			seen[position] = math.round(value.Value)
		end
		return table.concat(seen, " ")
	end

	it("starts from the value at Play, and completes on the last frame", function()
		local value, info = Instance.new("NumberValue"), linear(0.1)
		local tween = TweenService:Create(value, info, { Value = 70 })
		expect(tween.PlaybackState).to.equal(State.Begin)
		expect(tween.Instance).to.equal(value)
		expect(tween.TweenInfo).to.equal(info)
		value.Value = 10
		tween:Play()
		expect(tween.PlaybackState).to.equal(State.Playing)
		expect(samples(value, 5, 1 / 60)).to.equal("20 30 40 50 60")
		local before = time()
		expect(tween.Completed:Wait()).to.equal(State.Completed)
		expect(time() - before).to.be.near(1 / 60)
		expect(value.Value).to.equal(70)
	end)

	it("resumes after Pause, and takes its full time after Cancel", function()
		local recorder = newRecorder()
		local tween, value = playing(linear(1))
		recorder.listen(tween.Completed, "ended")
		harness.advance(0.25)
		tween:Pause()
		expect(tween.PlaybackState).to.equal(State.Paused)
		expect(samples(value, 1, 5)).to.equal("15")
		tween:Play()
		tween:Play()
		expect(samples(value, 1, 0.25)).to.equal("30")
		tween:Cancel()
		tween:Cancel()
		expect(recorder.take()).to.equal("ended:Enum.PlaybackState.Cancelled")
		tween:Play()
		expect(samples(value, 2, 0.5)).to.equal("45 60")
		expect(recorder.take()).to.equal("ended:Enum.PlaybackState.Completed")
	end)

	it("waits before each cycle, and cannot be paused while it waits", function()
		local recorder = newRecorder()
		local tween, value = playing(linear(1, 1, false, 1))
		tween:Pause()
		expect(tween.PlaybackState).to.equal(State.Delayed)
		tween:GetPropertyChangedSignal("PlaybackState"):Connect(function()
			recorder.note(tween.PlaybackState.Name)
		end)
		expect(samples(value, 8, 0.5)).to.equal("0 0 30 60 60 60 30 60")
		expect(recorder.take()).to.equal("Playing Delayed Playing Completed")
	end)

	it("repeats and reverses", function()
		local tween, value = playing(linear(1, 1, true))
		expect(samples(value, 8, 0.5)).to.equal("30 60 30 0 30 60 30 0")
		expect(tween.PlaybackState).to.equal(State.Completed)
	end)

	it("cancels the whole of an older tween that shares a property", function()
		local frame = Instance.new("Frame")
		local older = TweenService:Create(frame, linear(1), { Rotation = 60, BackgroundTransparency = 1 })
		local other = TweenService:Create(frame, linear(1), { LayoutOrder = 10 })
		older:Play()
		other:Play()
		harness.advance(0.5)
		TweenService:Create(frame, linear(1), { Rotation = 0 }):Play()
		expect(older.PlaybackState).to.equal(State.Cancelled)
		harness.advance(0.5)
		expect(frame.Rotation).to.equal(15)
		expect(frame.BackgroundTransparency).to.equal(0.5)
		expect(other.PlaybackState).to.equal(State.Completed)
	end)

	it("can be stopped and replayed by its own listeners", function()
		local tween, value = playing(linear(1))
		value.Changed:Once(function()
			tween:Cancel()
		end)
		tween.Completed:Once(function()
			tween:Play()
		end)
		harness.advanceFrames(60)
		expect(tween.PlaybackState).to.equal(State.Playing)
		harness.advanceFrames(1)
		expect(tween.PlaybackState).to.equal(State.Completed)
	end)

	it("tweens each type", function()
		local Left, Right = Enum.TextXAlignment.Left, Enum.TextXAlignment.Right
		for _, case in
			{
				{ "IntValue", "Value", 0, 8, 2 },
				{ "BoolValue", "Value", false, true, false },
				{ "TextLabel", "TextXAlignment", Left, Right, Left },
				{ "Part", "CFrame", CFrame.identity, CFrame.new(8, 0, 0), CFrame.new(2, 0, 0) },
				{ "Part", "Position", Vector3.zero, Vector3.one * 8, Vector3.one * 2 },
				{ "Frame", "AnchorPoint", Vector2.zero, Vector2.one, Vector2.one / 4 },
				{ "Frame", "BackgroundColor3", Color3.new(), Color3.new(1, 0, 1), Color3.new(0.25, 0, 0.25) },
				{ "Frame", "Size", UDim2.new(), UDim2.new(1, 8, 0, 4), UDim2.new(0.25, 2, 0, 1) },
				{ "UICorner", "CornerRadius", UDim.new(), UDim.new(1, 8), UDim.new(0.25, 2) },
				{ "ImageLabel", "SliceCenter", Rect.new(), Rect.new(4, 4, 8, 8), Rect.new(1, 1, 2, 2) },
			}
		do
			local className, name, start, goal, quarter = unpack(case)
			local object = Instance.new(className)
			object[name] = start
			TweenService:Create(object, linear(4 / 60), { [name] = goal }):Play()
			harness.advanceFrames(1)
			expect(object[name]).to.equal(quarter)
			harness.advanceFrames(3)
			expect(object[name]).to.equal(goal)
		end
	end)

	it("refuses what cannot be tweened", function()
		local part = Instance.new("Part")
		for message, goals in
			{
				["no property named 'Sise' for object 'Part'"] = { Sise = 1 },
				["'Name' on object 'Part' is not a data type that can be tweened"] = { Name = "a" },
				["(property is a 'Vector3', but given type is 'CoordinateFrame')"] = { Size = CFrame.identity },
				["(property is a 'float', but given type is 'string')"] = { Transparency = "1" },
				["(property is a 'Material', but given type is 'Axis')"] = { Material = Enum.Axis.X },
				["Property is read only"] = { Mass = 1 },
				["Unable to cast to Dictionary"] = { 1 },
			}
		do
			expect(function()
				TweenService:Create(part, linear(1), goals)
			end).to.throw(message)
		end
	end)

	it("ends in one frame when its time is zero, negative or NaN", function()
		for _, seconds in { 0, -1, 0 / 0 } do
			local tween, value = playing(linear(seconds, 2 ^ 30))
			harness.advanceFrames(1)
			expect(tween.PlaybackState).to.equal(State.Completed)
			expect(value.Value).to.equal(60)
		end
	end)

	it("survives goals and times that are not finite", function()
		for _, odd in { 0 / 0, math.huge, -math.huge, 1e38 } do
			local part = Instance.new("Part")
			local far = Vector3.one * odd
			local goals = { Size = far, Orientation = far, Color = Color3.new(odd), Transparency = odd }
			local tween = TweenService:Create(part, linear(0.05), goals)
			tween:Play()
			expect(tween.Completed:Wait()).to.equal(State.Completed)
			tween = playing(linear(odd, -1, true, odd))
			harness.advanceFrames(2)
			tween:Cancel()
			expect(tween.PlaybackState).to.equal(State.Cancelled)
		end
	end)

	describe("an endless or long tween", function()
		it("lets the clock jump, and is in the right place afterwards", function()
			local tween, value = playing(linear(1, -1))
			task.wait(86400.25)
			expect(value.Value).to.equal(15)
			tween:Cancel()
			expect(playing(linear(86400)).Completed:Wait()).to.equal(State.Completed)
		end)

		it("reports each frame to a listener, and wakes a waiting thread", function()
			local tween, value = playing(linear(1, -1))
			expect(value.Changed:Wait()).to.equal(1)
			local changes = 0
			value.Changed:Connect(function()
				changes += 1
			end)
			task.wait(2)
			expect(changes).to.equal(120)
			value:Destroy()
			harness.advanceFrames(1)
			expect(tween.PlaybackState).to.equal(State.Cancelled)
		end)
	end)

	describe("GuiObject's own methods", function()
		it("move and resize, and override only when told to", function()
			local recorder = newRecorder()
			local frame = Instance.new("Frame", workspace)
			local far = UDim2.fromOffset(100, 100)
			expect(frame:TweenSizeAndPosition(far, far, nil, nil, nil, nil, recorder.note)).to.equal(true)
			harness.advance(0.5)
			expect(frame.Size).to.equal(UDim2.fromOffset(75, 75))
			expect(frame:TweenSize(UDim2.new())).to.equal(false)
			expect(frame:TweenPosition(UDim2.new(), "In", "Linear", 1, true, recorder.note)).to.equal(true)
			harness.advance(1)
			expect(frame.Size).to.equal(far)
			expect(frame.Position).to.equal(UDim2.new())
			expect(recorder.take()).to.equal("Enum.TweenStatus.Canceled Enum.TweenStatus.Completed")
			frame:Destroy()
		end)

		it("refuse an object outside the DataModel", function()
			expect(function()
				Instance.new("Frame"):TweenSize(UDim2.new())
			end).to.throw("Can only tween objects in the workspace")
		end)
	end)
end
