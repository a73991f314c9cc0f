local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local describe, expect, test = Jest.describe, Jest.expect, Jest.test
local React, UI, e, render = support.React, support.UI, support.e, support.render
local light, dark = UI.defaultLightTheme, UI.defaultDarkTheme

describe("contrast", function()
	-- Relative luminance and contrast ratio, as WCAG 2 defines them.
	local function luminance(color)
		local function linear(channel)
			return if channel <= 0.04045 then channel / 12.92 else ((channel + 0.055) / 1.055) ^ 2.4
		end
		return 0.2126 * linear(color.R) + 0.7152 * linear(color.G) + 0.0722 * linear(color.B)
	end
	local function contrast(first, second)
		local a, b = luminance(first) + 0.05, luminance(second) + 0.05
		return math.max(a, b) / math.min(a, b)
	end

	local AA = 4.5
	local PAGES = { "background", "surface", "surfaceElevated" }
	local BACKGROUNDS = {
		textPrimary = PAGES,
		textSecondary = PAGES,
		accent = PAGES,
		danger = PAGES,
		accentContrast = { "accent" },
		dangerContrast = { "danger" },
	}

	test("is measured as WCAG does", function()
		local white = Color3.new(1, 1, 1)
		expect(contrast(Color3.new(), white)).toBeCloseTo(21)
		expect(contrast(Color3.fromHex("767676"), white)).toBeCloseTo(4.54)
		expect(contrast(Color3.fromHex("0000ff"), white)).toBeCloseTo(8.59)
	end)

	for name, theme in { light = light, dark = dark } do
		test(`meets AA for all text of the {name} theme`, function()
			local failures = {}
			for text, color in theme.colors do
				if table.find(PAGES, text) or text == "border" or text == "overlay" then
					continue
				end
				for _, background in BACKGROUNDS[text] do
					local ratio = contrast(color, theme.colors[background])
					if ratio < AA then
						table.insert(failures, `{text} on {background}: {ratio}`)
					end
				end
			end
			expect(failures).toEqual({})
		end)
	end
end)

describe("themes", function()
	test("createTheme replaces single tokens, and leaves its base alone", function()
		local red = Color3.new(1, 0, 0)
		local theme = UI.createTheme({ colors = { accent = red }, typography = { bodyMd = { textSize = 18 } } }, dark)
		expect(theme.colors.accent).toBe(red)
		expect(theme.colors.surface).toBe(dark.colors.surface)
		expect(theme.typography.bodyMd).toEqual({ font = dark.typography.bodyMd.font, textSize = 18 })
		expect(dark.typography.bodyMd.textSize).toBe(16)
		expect(UI.createTheme()).toEqual(light)
	end)

	test("setTheme restyles what is mounted", function()
		local context, selected
		local function Probe()
			context = UI.useTheme()
			selected = UI.useThemeValue(function(theme)
				return theme.colors.accent
			end)
			return e(UI.Text, { Text = "Hello" })
		end
		local onThemeChange = Jest.jest.fn()
		render(e(UI.ThemeProvider, {
			onThemeChange = function(theme)
				onThemeChange(theme)
			end,
		}, e(Probe)))
		expect(harness.getByText("Hello").TextColor3).toBe(light.colors.textPrimary)
		context.setTheme(dark)
		harness.settle()
		expect(harness.getByText("Hello").TextColor3).toBe(dark.colors.textPrimary)
		expect(selected).toBe(dark.colors.accent)
		expect(onThemeChange).toHaveBeenCalledWith(dark)
	end)

	test("a missing provider is named", function()
		expect(probes.errorOf(e(UI.Box))).toContain("Box must be used inside <SystemProvider> or <ThemeProvider>")
	end)
end)

describe("sx", function()
	test("mergeSx skips absent styles, lets later ones win, and runs every handler in order", function()
		local heard = {}
		local function hears(name)
			return {
				Activated = function()
					table.insert(heard, name)
				end,
			}
		end
		local sx = UI.mergeSx(nil, { ZIndex = 1, Text = "a", Event = hears("first") }, nil, function(theme)
			return { ZIndex = theme.space[8], Event = hears("second") }
		end, { Event = hears("third") })
		local props = UI.resolveSx(sx, light)
		props.Event.Activated()
		expect(props).toMatchObject({ ZIndex = 8, Text = "a" })
		expect(heard).toEqual({ "first", "second", "third" })
	end)

	test("Box puts its props over sx, and forwards its ref", function()
		local ref = React.createRef()
		local function sx(theme)
			return { BackgroundColor3 = theme.colors.accent, ZIndex = 2 }
		end
		render(e(UI.ThemeProvider, nil, e(UI.Box, { ref = ref, sx = sx, ZIndex = 3 })))
		expect(ref.current.BackgroundColor3).toBe(light.colors.accent)
		expect(ref.current.BackgroundTransparency).toBe(0)
		expect(ref.current.ZIndex).toBe(3)
	end)

	test("Box asChild styles its child, whose handlers still run", function()
		local clicks = 0
		local Event = {
			Activated = function()
				clicks += 1
			end,
		}
		local sx = { Size = UDim2.fromOffset(80, 40), Event = Event }
		render(
			e(
				UI.ThemeProvider,
				nil,
				e(
					UI.Box,
					{ asChild = true, sx = sx },
					e("TextButton", { Text = "Go", [React.Event.Activated] = Event.Activated })
				)
			)
		)
		harness.click(harness.getByText("Go"))
		expect(clicks).toBe(2)
	end)

	test("Text fits its text unless it has a size, and keeps a FontFace", function()
		local face = Font.fromEnum(Enum.Font.Code)
		render(
			e(
				UI.ThemeProvider,
				nil,
				e(UI.Text, { Text = "Free" }),
				e(UI.Text, { Text = "Fixed", Size = UDim2.fromOffset(10, 20), truncate = true, FontFace = face })
			)
		)
		local free, fixed = harness.getByText("Free"), harness.getByText("Fixed")
		expect(free.AbsoluteSize.Y).toBe(16)
		expect(fixed.AbsoluteSize).toEqual(Vector2.new(10, 20))
		expect(fixed.TextTruncate).toBe(Enum.TextTruncate.AtEnd)
		expect(fixed.FontFace).toEqual(face)
	end)
end)

describe("createRecipe", function()
	local button = UI.createRecipe({
		base = { Text = "base", ZIndex = 1 },
		variants = {
			intent = { plain = { Text = "plain" }, danger = { Text = "danger" } },
			disabled = { ["true"] = { Text = "disabled" } },
		},
		defaultVariants = { intent = "plain", disabled = "false" },
		compoundVariants = {
			{ variants = { disabled = false }, sx = { ZIndex = 2 } },
			{ variants = { intent = "danger", disabled = false }, sx = { ZIndex = 3 } },
		},
	})

	test("applies the base, the chosen or default options, then matching compounds", function()
		expect(button(nil, light)).toEqual({ Text = "plain", ZIndex = 2 })
		expect(button({ intent = "danger" }, light)).toEqual({ Text = "danger", ZIndex = 3 })
		expect(button({ intent = "danger", disabled = true }, light)).toEqual({ Text = "disabled", ZIndex = 1 })
	end)

	local function appliedOrder(variantOrder)
		local applied, variants, selection = {}, {}, {}
		for name, option in { tone = "on", busy = "true", size = "on", align = "on", width = "on" } do
			selection[name] = option
			variants[name] = {
				[option] = function()
					table.insert(applied, name)
					return {}
				end,
			}
		end
		UI.createRecipe({ variants = variants, variantOrder = variantOrder })(selection, light)
		return table.concat(applied, " ")
	end

	test("orders variants by name, then flags, then variantOrder", function()
		expect(appliedOrder()).toBe("align size tone width busy")
		expect(appliedOrder({ "width", "align" })).toBe("size tone busy width align")
	end)

	test("names a typo that types did not catch", function()
		expect(function()
			button({ intent = "dagner" }, light)
		end).toThrow('"dagner" is not an option of "intent". Use one of: danger, plain')
		expect(function()
			UI.createRecipe({ variants = { size = {} }, defaultVariants = { sise = "small" } })
		end).toThrow('"sise" is not a variant. Use one of: size')
	end)
end)
