local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local GuiService = game:GetService("GuiService")
local describe, expect, test = Jest.describe, Jest.expect, Jest.test
local UI, e = support.UI, support.e
local Toast = UI.Toast

local api, undone

local function box(x, y, width, height, props)
	props.Position, props.Size = UDim2.fromOffset(x, y), UDim2.fromOffset(width, height)
	return props
end

local function byId(toast)
	return { id = toast.id }
end

local function Notices(props)
	api = UI.useToast()
	local roots = {}
	for index, toast in api.visibleToasts do
		local rootProps = box(0, index * 70, 300, 60, props.rootProps(toast))
		rootProps.key = toast.id
		roots[index] = e(
			Toast.Root,
			rootProps,
			e(Toast.Title, box(0, 0, 100, 30, { Text = if rootProps.id then nil else toast.title })),
			e(Toast.Description, box(0, 30, 100, 30, {})),
			e(
				Toast.Action,
				box(200, 0, 50, 60, {
					Text = `Undo {toast.title}`,
					onAction = function()
						undone = toast.title
					end,
				})
			),
			e(Toast.Close, box(250, 0, 50, 60, { Text = `Close {toast.title}` }))
		)
	end
	return e(
		Toast.Viewport,
		box(100, 100, 300, 400, {}),
		e("TextButton", box(200, 0, 50, 50, { Text = "Play" })),
		roots
	)
end

local function mount(providerProps, rootProps)
	undone = nil
	return support.render(e(Toast.Provider, providerProps, e(Notices, { rootProps = rootProps or byId })))
end

local function enqueue(...)
	for _, title in { ... } do
		api.enqueue({ id = title, title = title })
	end
	harness.settle()
end

local function expectShown(titles)
	harness.settle()
	local shown = {}
	for _, label in harness.queryAllByText({ pattern = "^%u$" }) do
		table.insert(shown, label.Text)
	end
	table.sort(shown)
	expect(table.concat(shown)).toBe(titles)
end

describe("the queue", function()
	test("shows a toast's text for four seconds", function()
		mount()
		local id = api.enqueue({ title = "A", description = "Saved" })
		harness.advance(3.8)
		expect(api.toasts[1].id).toBe(id)
		expect(harness.queryByText("Saved")).never.toBeNil()
		harness.advance(0.4)
		expect(api.toasts).toEqual({})
	end)

	test("gives a toast that waited its whole time", function()
		mount({ maxVisible = 2, defaultDurationMs = 1000 })
		enqueue("A", "B", "C")
		expectShown("AB")
		harness.advance(1.8)
		expectShown("C")
		harness.advance(0.5)
		expectShown("")
	end)

	test("keeps a toast with no duration, and restarts one that is replaced", function()
		mount({ defaultDurationMs = 1000 })
		api.enqueue({ title = "A", durationMs = 0 })
		enqueue("B")
		harness.advance(0.7)
		api.enqueue({ id = "B", title = "C" })
		harness.advance(0.7)
		expectShown("AC")
		harness.advance(0.5)
		expectShown("A")
	end)

	test("removes and clears waiting toasts too", function()
		mount({ maxVisible = 1 })
		enqueue("A", "B", "C", "D")
		api.remove("B")
		api.remove("A")
		expectShown("C")
		api.clear()
		harness.settle()
		expect(api.toasts).toEqual({})
	end)

	test("holds a toast's place until its exit ends", function()
		mount({ maxVisible = 1 }, function(toast)
			return { id = toast.id, transition = UI.createToastRevealRecipe(0.5) }
		end)
		enqueue("A", "B")
		api.remove("A")
		harness.advance(0.2)
		expectShown("A")
		harness.advance(0.4)
		expectShown("B")
	end)

	test("serves roots that are wired by hand, even if they never finalize", function()
		mount({ maxVisible = 1, defaultDurationMs = 500 }, function(toast)
			return { visible = not toast.exiting }
		end)
		enqueue("A", "B")
		harness.hover(harness.getByText("A"))
		harness.advance(1)
		expectShown("A")
		harness.unhover()
		harness.advance(0.7)
		expectShown("")
		harness.advance(1)
		expectShown("B")
	end)
end)

describe("pausing", function()
	test("the mouse stops every toast's time, which then goes on from there", function()
		mount({ defaultDurationMs = 1000 })
		enqueue("A", "B")
		harness.advance(0.5)
		harness.hover(harness.getByText("A"))
		harness.advance(2)
		harness.unhover()
		expectShown("AB")
		harness.advance(0.6)
		expectShown("")
	end)

	test("so does the selection", function()
		mount({ defaultDurationMs = 1000 })
		enqueue("A")
		harness.navigateTo(harness.getByText("Undo A"))
		harness.advance(2)
		expectShown("A")
		harness.navigateTo(harness.getByText("Play"))
		harness.advance(1.1)
		expectShown("")
	end)

	for _, action in { "click", "tap" } do
		test(`closing by {action} leaves nothing paused`, function()
			mount({ defaultDurationMs = 1000 })
			enqueue("A", "B")
			harness.tap(harness.getByText("A"))
			harness[action](harness.getByText("Close B"))
			expectShown("A")
			harness.advance(1.1)
			expectShown("")
		end)
	end
end)

describe("dismissing", function()
	test("Action runs, closes, and gives the selection back", function()
		mount()
		harness.navigateTo(harness.getByText("Play"))
		enqueue("A")
		harness.navigateTo(harness.getByText("Undo A"))
		harness.press("ButtonA")
		expect(undone).toBe("A")
		expectShown("")
		expect(GuiService.SelectedObject).toBe(harness.getByText("Play"))
	end)

	for _, key in { "ButtonB", "Escape" } do
		test(`{key} closes only the toast that has the selection`, function()
			mount()
			enqueue("A", "B")
			harness.navigateTo(harness.getByText("Play"))
			harness.press(key)
			expectShown("AB")
			GuiService.SelectedObject = harness.getByText("Undo B")
			harness.settle()
			harness.press(key)
			expectShown("A")
			expect(GuiService.SelectedObject).toBe(harness.getByText("Play"))
		end)
	end

	for pointer, touch in { mouse = false, finger = true } do
		test(`a {pointer} swipes it away, but not by too little or the wrong way`, function()
			mount()
			enqueue("A")
			local title = harness.getByText("A")
			for _, by in { Vector2.new(30, 0), Vector2.new(-90, 0), Vector2.new(0, 90) } do
				harness.drag(title, { by = by, touch = touch })
				expect(title.Parent.Position).toEqual(UDim2.fromOffset(0, 70))
				expectShown("A")
			end
			harness.drag(title, { by = Vector2.new(60, 0), touch = touch })
			expectShown("")
		end)
	end

	test("it follows the pointer, and returns if onDismiss does nothing", function()
		local dismissals = 0
		mount(nil, function()
			return {
				swipeDirection = "up",
				onDismiss = function()
					dismissals += 1
				end,
			}
		end)
		enqueue("A")
		local title = harness.getByText("A")
		local start = title.AbsolutePosition + Vector2.one
		harness.hover(start)
		harness.hold("MouseButton1")
		harness.hover(start + Vector2.new(10, -60))
		expect(title.Parent.Position).toEqual(UDim2.fromOffset(0, 10))
		harness.release("MouseButton1")
		expect(dismissals).toBe(1)
		expect(title.Parent.Position).toEqual(UDim2.fromOffset(0, 70))
	end)

	test("unmounting leaves no selection and no binding", function()
		local rerender = mount()
		enqueue("A")
		harness.navigateTo(harness.getByText("Undo A"))
		rerender(e("Frame"))
		expect(GuiService.SelectedObject).toBeNil()
		expect(game:GetService("ContextActionService"):GetAllBoundActionInfo()).toEqual({})
	end)
end)

test("a part outside its root or provider is named", function()
	expect(probes.errorOf(e(Toast.Close))).toContain("Toast.Close must be used inside <Toast.Root>")
	expect(probes.errorOf(e(Toast.Root, { id = "A" }))).toContain("Toast.Root must be used inside <Toast.Provider>")
end)
