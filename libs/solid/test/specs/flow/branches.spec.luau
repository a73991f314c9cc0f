local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local Signals, Solid, label, make, render, texts =
	support.Signals, support.Solid, support.label, support.make, support.render, support.texts
local signal = support.Signals.createSignal

local function saying(text)
	return function()
		return label(text)
	end
end

test("Show swaps its children and fallback, only when truth changes", function()
	local count = signal(0)
	local screen, dispose = render(function()
		return make("Show", {}, { When = count, Children = saying("some"), Fallback = saying("none") })
	end)
	expect(texts(screen)).toBe("none")
	count(1)
	local shown = harness.getByText("some")
	count(2)
	expect(screen:GetChildren()).toEqual({ shown })
	count(0)
	expect(texts(screen)).toBe("none")
	dispose()
	expect(screen:GetChildren()).toEqual({})
end)

test("Show hands its value to a function, whose bindings never see it empty", function()
	for _, isKeyed in { false, true } do
		local user, builds = signal({ name = "Ada" }), 0
		local function greet(value)
			builds += 1
			return label(function()
				return value().name
			end)
		end
		local screen = render(function()
			return make("Show", { Children = greet, Keyed = isKeyed }, { When = user })
		end)
		user({ name = "Bo" })
		expect(texts(screen)).toBe("Bo")
		expect(builds).toBe(if isKeyed then 2 else 1)
		user(false)
		expect(texts(screen)).toBe("")
	end
end)

test("Show works at the top of a root, with dynamic children", function()
	local word, folder = signal("a"), Instance.new("Folder")
	local function dynamic()
		return label(word())
	end
	Signals.createRoot(function()
		Solid.InstanceContext:populate(folder)
		make("Show", { When = true, Children = { dynamic } })
	end)
	word("b")
	expect(texts(folder)).toBe("b")
end)

test("Show takes out an instance made elsewhere without destroying it", function()
	local isOpen, part = signal(true), Instance.new("Part")
	local screen = render(function()
		return make("Show", { Children = part }, { When = isOpen })
	end)
	isOpen(false)
	expect(part.Parent).toBeNil()
	isOpen(true)
	expect(part.Parent).toBe(screen)
end)

test("Switch mounts the first Match that holds, and keeps it while it does", function()
	local health = signal(100)
	local function below(limit, text)
		return make("Match", {}, {
			When = function()
				return health() < limit
			end,
			Children = saying(text),
		})
	end
	local screen = render(function()
		return make("Switch", {}, {
			Fallback = saying("fine"),
			Children = function()
				return { below(1, "dead"), below(50, "hurt") }
			end,
		})
	end)
	expect(texts(screen)).toBe("fine")
	health(40)
	local hurt = harness.getByText("hurt")
	health(30)
	expect(screen:GetChildren()).toEqual({ hurt })
	health(0)
	expect(texts(screen)).toBe("dead")
	health(100)
	expect(texts(screen)).toBe("fine")
end)

test("Switch and Match refuse to be used apart", function()
	expect(function()
		render(function()
			return make("Match", { When = true })
		end)
	end).toThrow("Match must be a child of a Switch")
	expect(function()
		render(function()
			return make("Switch", {}, { Children = saying("stray") })
		end)
	end).toThrow("Switch takes only Match children, got a TextLabel")
end)

test("Portal mounts elsewhere, keeps contexts and follows its target", function()
	local theme, first, second = Signals.createContext("light"), Instance.new("Folder"), Instance.new("Folder")
	local target = signal(first)
	local screen, dispose = render(function()
		return theme:apply("dark", function()
			return make("Portal", {}, {
				Mount = target,
				Children = function()
					return label(theme:getValue())
				end,
			})
		end)
	end)
	expect({ texts(screen), texts(first) }).toEqual({ "", "dark" })
	target(second)
	expect({ texts(first), texts(second) }).toEqual({ "", "dark" })
	dispose()
	expect(texts(second)).toBe("")
end)

test("Dynamic mounts a tag, a component or nothing", function()
	local chosen, text = signal({ "instTextButton" }), signal("a")
	local screen = render(function()
		return make("Dynamic", {}, {
			Text = text,
			Component = function()
				return chosen()[1]
			end,
		})
	end)
	text("b")
	expect(screen.TextButton.Text).toBe("b")
	chosen({
		function(props)
			return label(props.Text .. "!")
		end,
	})
	expect(#screen:GetChildren()).toBe(1)
	expect(texts(screen)).toBe("b!")
	chosen({})
	expect(screen:GetChildren()).toEqual({})
	expect(function()
		chosen({ 5 })
	end).toThrow("Dynamic needs a component or a tag")
end)

local function guard(children, fallback)
	return make("ErrorBoundary", {
		Fallback = fallback or function(problem, reset)
			return make("instTextButton", {
				Size = UDim2.fromOffset(100, 20),
				Text = tostring(problem),
				["on:Activated"] = reset,
			})
		end,
	}, { Children = children })
end

test("ErrorBoundary catches a failed mount, leaves nothing of it, and resets", function()
	local isBroken = true
	local screen = render(function()
		return guard(function()
			return { label("first"), label(if isBroken then error("boom") else "second") }
		end)
	end)
	expect(#screen:GetChildren()).toBe(1)
	harness.click(harness.getByText({ pattern = "boom" }))
	expect(#screen:GetChildren()).toBe(1)
	isBroken = false
	harness.click(harness.getByText({ pattern = "boom" }))
	expect(#screen:GetChildren()).toBe(2)
	expect(texts(screen)).toBe("first second")
end)

test("ErrorBoundary catches a failed update, which the writer never sees", function()
	local count = signal(1)
	local function checked()
		return assert(count() > 0, "too low") and tostring(count())
	end
	for _, start in { 1, 0 } do
		count(start)
		local screen, dispose = render(function()
			return { guard(saying(checked)), label("sibling") }
		end)
		count(0)
		expect(texts(screen)).toBe("sibling")
		count(2)
		harness.click(harness.getByText({ pattern = "too low" }))
		expect(texts(screen)).toBe("sibling 2")
		dispose()
	end
end)

test("an error in a fallback goes to the next ErrorBoundary", function()
	render(function()
		return guard(function()
			return guard(function()
				error("inner")
			end, function(_problem)
				error("worse")
			end)
		end)
	end)
	expect(harness.getByText({ pattern = "worse" }).ClassName).toBe("TextButton")
end)

test("branches that have gone are collected while their condition lives", function()
	local isOpen, weak = signal(false), support.weakSet()
	local function children()
		local held = { text = "open" }
		weak[held] = true
		return label(function()
			return isOpen() and held.text or ""
		end)
	end
	render(function()
		return make("Show", {}, { When = isOpen, Children = children })
	end)
	for turn = 1, 9 do
		isOpen(turn % 2 == 1)
	end
	expect(support.survivors(weak)).toBe(1)
	isOpen(false)
	expect(support.survivors(weak)).toBe(0)
end)
