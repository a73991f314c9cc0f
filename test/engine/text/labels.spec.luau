return function()
	local width = require(script.Parent.measure).width

	local function make(className, text, across, down, properties)
		local label = Instance.new(className)
		label.Font = Enum.Font.Code
		label.TextSize = 20
		label.Text = text
		label.Size = UDim2.fromOffset(across, down)
		for name, value in properties or {} do
			label[name] = value
		end
		label.Parent = Instance.new("ScreenGui", game:GetService("StarterGui"))
		return label
	end

	local function label(...)
		return make("TextLabel", ...)
	end

	it("overflows unless it wraps or truncates", function()
		local long = label("one two", 30, 20)
		expect(long.TextBounds).to.equal(Vector2.new(width("one two"), 20))
		expect(long.TextFits).to.equal(false)
		expect(label("one two", width("one two"), 20).TextFits).to.equal(true)
	end)

	it("does not show a wrapped line that passes its height", function()
		local short = label("a b three", width("three"), 39, { TextWrapped = true })
		expect(short.TextBounds).to.equal(Vector2.new(width("a b"), 20))
		expect(short.TextFits).to.equal(false)
	end)

	it("spaces lines by LineHeight", function()
		expect(label("a\nb\nc", 99, 200, { LineHeight = 2 }).TextBounds.Y).to.equal(40 + 40 + 20)
	end)

	it("truncates after a word, or inside one", function()
		for mode, shown in { AtEnd = "keep the...", SplitWord = "keep the lo..." } do
			for _, wraps in { false, true } do
				local cut =
					label("keep the longest", width("keep the lo..."), 20, { TextTruncate = mode, TextWrapped = wraps })
				expect(cut.TextBounds).to.equal(Vector2.new(width(shown), 20))
				expect(cut.TextFits).to.equal(false)
			end
		end
		expect(label("unbroken", width("unb..."), 20, { TextTruncate = "AtEnd" }).TextBounds.X).to.equal(
			width("unb...")
		)
		expect(label("unbroken", 5, 20, { TextTruncate = "AtEnd" }).TextBounds.X).to.equal(0)
	end)

	it("scales to fill its box, up to 100, without cutting a word", function()
		local scaled = { TextScaled = true }
		expect(label("a", 500, 37, scaled).TextBounds.Y).to.equal(37)
		expect(label("a", 500, 500, scaled).TextBounds.Y).to.equal(100)
		expect(label("unbroken", width("unbroken"), 500, scaled).TextBounds.Y).to.equal(20)
		expect(label("one two", width("one two"), 60, scaled).TextBounds.Y).to.equal(60)
	end)

	it("scales within a UITextSizeConstraint", function()
		for down, expected in { [5] = 10, [25] = 25, [90] = 30 } do
			local scaled = label("a", 500, down, { TextScaled = true })
			local constraint = Instance.new("UITextSizeConstraint", scaled)
			constraint.MinTextSize, constraint.MaxTextSize = 10, 30
			expect(scaled.TextBounds.Y).to.equal(expected)
		end
	end)

	it("is laid out as if all its graphemes were visible", function()
		expect(label("typed", 99, 20, { MaxVisibleGraphemes = 2 }).TextBounds.X).to.equal(width("typed"))
	end)

	it("measures the placeholder of an empty TextBox", function()
		expect(make("TextBox", "", 99, 20, { PlaceholderText = "Name" }).TextBounds.X).to.equal(width("Name"))
	end)

	it("measures text that is typed byte by byte as it does the whole", function()
		local PIECES =
			{ "a", "To", "AV", "word ", "   ", "\n", "\r\n", "\t", "e\u{301}", "日本", "🇳🇱", "longerthanaline" }
		for seed = 1, 4 do
			local random, text = Random.new(seed), ""
			for _ = 1, 70 do
				text ..= PIECES[random:NextInteger(1, #PIECES)]
			end
			local properties = { Font = Enum.Font.Arial, TextWrapped = true, TextScaled = seed == 4 }
			local typed, whole = label("", 90, 2000, properties), label("", 90, 2000, properties)
			-- Rich text is always measured from its start.
			whole.RichText = true
			for length = 1, #text do
				typed.Text, whole.Text = string.sub(text, 1, length), string.sub(text, 1, length)
				expect(typed.TextBounds).to.equal(whole.TextBounds)
			end
		end
	end)
end
