local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local add, failure = support.add, support.failure

Jest.afterEach(harness.cleanup)

test("mounting adds the local player, who gets StarterGui", function()
	expect(failure(harness.getByText, "Coins")).toContain("no local player")
	add(Instance.new("ScreenGui", game.StarterGui), "TextLabel", 0, 0, { Text = "Coins" })
	expect(harness.mount().Parent).toBe(game.Players.LocalPlayer.PlayerGui)
	expect(harness.getByText("Coins"):IsDescendantOf(harness.playerGui())).toBe(true)
end)

test("an instance that render returns is shown", function()
	local screen = harness.mount(function()
		return Instance.new("TextLabel")
	end)
	expect(harness.getByText("Label").Parent).toBe(screen)
end)

test("cleanup undoes a test, even if an unmount throws", function()
	local inputs = game:GetService("UserInputService")
	local unmount, unmountFunction = Jest.jest.fn()
	local screen = harness.mount(function()
		return unmountFunction
	end)
	harness.mount(function()
		return function()
			error("cannot unmount")
		end
	end)
	harness.setViewport(400, 800)
	expect(screen.AbsoluteSize.X).toBe(400)
	harness.hold("W")
	harness.typeInto(add(screen, "TextBox", 0, 0), "a")
	harness.hold("MouseButton1")

	expect(failure(harness.cleanup)).toContain("cannot unmount")
	expect(unmount).toHaveBeenCalledTimes(1)
	expect(screen.Parent).toBeNil()
	expect(workspace.CurrentCamera.ViewportSize).toEqual(Vector2.new(1920, 1080))
	expect(inputs:GetKeysPressed()).toEqual({})
	expect(inputs:GetMouseButtonsPressed()).toEqual({})
	expect(inputs:GetFocusedTextBox()).toBeNil()
end)

test("an action waits for chains of scheduled work, but not for loops or delays", function()
	harness.setSignalBehavior("Deferred")
	local button = add(harness.mount(), "TextButton", 0, 0)
	local steps = 0
	local function step()
		steps += 1
		task.delay(if steps < 20 then 0 else 60, step)
	end
	button.Activated:Connect(step)
	harness.click(button)
	expect(steps).toBe(20)

	local loop = task.spawn(function()
		while true do
			task.wait()
		end
	end)
	local start = time()
	harness.settle()
	task.cancel(loop)
	expect(time() - start).toBeCloseTo(1 / 60)
	harness.setSignalBehavior("Immediate")
end)

test("the package is the harness, and elsewhere says that it needs Studless", function()
	local package = game.ReplicatedStorage.Harness
	expect(require(package)).toBe(harness)
	local inRoblox = setmetatable({ require = error }, { __index = getfenv() })
	expect(failure(setfenv(loadstring(package.Source), inRoblox))).toContain("needs Studless")
end)
