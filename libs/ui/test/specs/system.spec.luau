local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local describe, expect, test = Jest.describe, Jest.expect, Jest.test
local React, UI, e = support.React, support.UI, support.e
local light, dark = UI.defaultLightTheme, UI.defaultDarkTheme

local function cells(count)
	local list = {}
	for index = 1, count do
		list[index] =
			e("TextLabel", { key = index, LayoutOrder = index, Size = UDim2.fromOffset(40, 20), Text = `cell {index}` })
	end
	return list
end

--- Mounts a layout, and returns its instance.
local function mount(component, props, ...)
	props.ref = React.createRef()
	support.render(e(UI.SystemProvider, nil, e(component, props, ...)))
	return props.ref.current
end

local function placeOf(index)
	local cell = harness.getByText(`cell {index}`)
	local offset = cell.AbsolutePosition - cell.Parent.AbsolutePosition
	return { math.round(offset.X), math.round(offset.Y) }
end

describe("density", function()
	test("scales spaces, radii and text to whole pixels, and text no lower than 10", function()
		local function sample(theme)
			return { theme.space[16], theme.radius.lg, theme.typography.bodyMd.textSize }
		end
		expect(sample(UI.applyDensity(light, "compact"))).toEqual({ 14, 11, 15 })
		expect(UI.applyDensity(light, "comfortable")).toEqual(light)
		expect(sample(UI.density("spacious")(light))).toEqual({ 18, 13, 17 })
		local tiny = UI.createTheme({ typography = { bodyMd = { textSize = 10 } } })
		expect(UI.applyDensity(tiny, "compact").typography.bodyMd.textSize).toBe(10)
		expect(function()
			UI.applyDensity(light, "dense")
		end).toThrow('"dense" is not a density. Use one of: comfortable, compact, spacious')
	end)

	test("useSystemTheme changes theme and density, and a nested density does not multiply", function()
		local seen = {}
		local function Probe(props)
			seen[props.name] = UI.useSystemTheme()
			return nil
		end
		support.render(
			e(
				UI.SystemProvider,
				nil,
				e(Probe, { name = "outer" }),
				e(UI.DensityProvider, { density = "compact" }, e(Probe, { name = "inner" })),
				e(UI.Stack, { gap = 16 }, cells(2))
			)
		)
		expect(placeOf(2)).toEqual({ 0, 36 })
		seen.outer.setDensity("spacious")
		seen.inner.setBaseTheme(dark)
		harness.settle()
		expect(placeOf(2)).toEqual({ 0, 38 })
		expect(seen.outer.baseTheme).toBe(dark)
		expect(seen.inner.theme).toEqual(UI.applyDensity(dark, "compact"))
	end)

	test("a controlled provider only asks", function()
		local system, asked
		local function Probe()
			system = UI.useSystemTheme()
			return nil
		end
		support.render(e(UI.SystemProvider, {
			density = "compact",
			onDensityChange = function(density)
				asked = density
			end,
		}, e(Probe)))
		system.setDensity("spacious")
		harness.settle()
		expect({ asked, system.density }).toEqual({ "spacious", "compact" })
	end)

	test("a missing provider is named", function()
		expect(probes.errorOf(e(UI.DensityProvider))).toContain("DensityProvider must be used inside <SystemProvider>")
	end)
end)

describe("Stack and Row", function()
	test("fit their content, and the most specific padding wins", function()
		local stack = mount(UI.Stack, { gap = 5, padding = 8, paddingX = 4, paddingLeft = 1 }, cells(2))
		expect(placeOf(2)).toEqual({ 1, 33 })
		expect(stack.AbsoluteSize).toEqual(Vector2.new(45, 61))
	end)

	for _, case in
		{
			{ "Stack", "center", "end", { 80, 80 } },
			{ "Stack", "end", "between", { 160, 80 } },
			{ "Row", "end", "center", { 100, 80 } },
			{ "Row", "center", "between", { 160, 40 } },
		}
	do
		local name, align, justify, place = table.unpack(case)
		test(`{name} aligns {align} and justifies {justify}`, function()
			mount(UI[name], { align = align, justify = justify, Size = UDim2.fromOffset(200, 100) }, cells(2))
			expect(placeOf(2)).toEqual(place)
		end)
	end

	test("autoSize grows along the direction only", function()
		local row = mount(UI.Row, { autoSize = true, Size = UDim2.fromOffset(0, 10) }, cells(3))
		expect(row.AbsoluteSize).toEqual(Vector2.new(120, 10))
	end)
end)

describe("Grid", function()
	test("has as many columns as fit, as the screen changes", function()
		harness.setViewport(340, 400)
		local grid = mount(UI.Grid, { minColumnWidth = 100, cellHeight = 50, gap = 10, padding = 10 }, cells(4))
		expect(placeOf(4)).toEqual({ 10, 70 })
		harness.setViewport(339, 400)
		harness.settle()
		expect(placeOf(3)).toEqual({ 10, 70 })
		harness.setViewport(60, 400)
		harness.settle()
		expect(grid.AbsoluteSize).toEqual(Vector2.new(60, 250))
	end)

	test("shares its width among fixed columns", function()
		mount(UI.Grid, { columns = 2, columnGap = 20, rowGap = 2, Size = UDim2.fromOffset(220, 100) }, cells(4))
		expect(placeOf(4)).toEqual({ 120, 34 })
	end)

	test("keeps its columns under a UIScale", function()
		local grid = e(UI.Grid, { minColumnWidth = 100 }, cells(3))
		mount(UI.Box, { Size = UDim2.fromOffset(200, 100) }, e("UIScale", { Scale = 2 }), grid)
		expect(placeOf(3)).toEqual({ 0, 64 })
	end)
end)

describe("surfaces", function()
	for tone, fill in { surface = "surface", elevated = "surfaceElevated", sunken = "background" } do
		test(`{tone} is rounded and outlined, and fits its content`, function()
			local frame = mount(UI.Surface, { tone = tone }, cells(1))
			expect(frame.BackgroundColor3).toBe(light.colors[fill])
			expect(frame.AbsoluteSize).toEqual(Vector2.new(40, 20))
			expect(frame:FindFirstChildOfClass("UICorner").CornerRadius.Offset).toBe(12)
			expect(frame:FindFirstChildOfClass("UIStroke").Color).toBe(light.colors.border)
			expect(UI.surface(tone)(dark)).toEqual({
				BackgroundColor3 = dark.colors[fill],
				BorderColor3 = dark.colors.border,
				BorderSizePixel = 1,
			})
		end)
	end

	test("an overlay is translucent and bare", function()
		local frame = mount(UI.Surface, { tone = "overlay" })
		expect(frame.BackgroundTransparency).toBeCloseTo(0.35)
		expect(frame:GetChildren()).toEqual({})
	end)
end)
