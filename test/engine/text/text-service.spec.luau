return function()
	local TextService = game:GetService("TextService")
	local measure = require(script.Parent.measure)
	local bounds, width = measure.bounds, measure.width

	local function sizeIn(font, text, frame)
		return TextService:GetTextSize(text, 20, font, frame or Vector2.zero)
	end

	it("makes a line as high as the size, in every font but Legacy", function()
		for _, font in Enum.Font:GetEnumItems() do
			if font ~= Enum.Font.Unknown then
				expect(sizeIn(font, "a\nb").Y).to.equal(if font == Enum.Font.Legacy then 60 else 40)
			end
		end
		expect(bounds("")).to.equal(Vector2.new(0, 20))
		expect(bounds("a\r\n").Y).to.equal(40)
	end)

	it("measures each face by its own letters", function()
		expect(width("iiii")).to.equal(width("WWWW"))
		expect(sizeIn("SourceSans", "iiii").X < sizeIn("SourceSans", "WWWW").X).to.equal(true)
		local last = 0
		for _, font in { "SourceSansItalic", "SourceSans", "SourceSansSemibold", "SourceSansBold" } do
			local current = sizeIn(font, "The quick brown fox jumps").X
			expect(current > last).to.equal(true)
			last = current
		end
	end)

	it("wraps at white space, which then takes no room", function()
		local room = { Width = width("one two t") }
		expect(bounds("one two   three", room)).to.equal(Vector2.new(width("one two"), 40))
		expect(bounds("one two t   ", room)).to.equal(Vector2.new(room.Width, 20))
	end)

	it("breaks a word that is wider than the frame", function()
		expect(bounds("abcdefghi", { Width = width("abcd") })).to.equal(Vector2.new(width("abcd"), 60))
		expect(bounds("abc", { Width = 1 }).Y).to.equal(60)
	end)

	it("leaves out the lines below the frame", function()
		expect(sizeIn("Code", "aa bb cc", Vector2.new(width("aaa"), 59)).Y).to.equal(40)
	end)

	it("gives room to characters that the font lacks", function()
		expect(width("世界") > width("ab")).to.equal(true)
		expect(bounds("a 世界", { Width = width("a 世") })).to.equal(Vector2.new(width("a 世"), 40))
		expect(width("👨‍👩‍👧")).to.equal(width("世"))
		expect(width("e\u{301}\u{200B}\0")).to.equal(width("e"))
		expect(width("\ta")).to.equal(width("    a"))
	end)

	it("shows each byte of invalid UTF-8 as a replacement character", function()
		expect(width("a\255\192b")).to.equal(width("a\u{FFFD}\u{FFFD}b"))
	end)

	it("keeps graphemes whole in long text", function()
		expect(bounds(string.rep("e\u{301}", 1500), { Width = 1 }).Y).to.equal(1500 * 20)
	end)

	it("keeps sizes between 1 and 100", function()
		for size, height in { [-5] = 1, [math.huge] = 100 } do
			expect(bounds("a", { Size = size }).Y).to.equal(height)
		end
		expect(bounds("a", { Size = 0 / 0, Width = 0 / 0 }).Y).to.equal(1)
	end)

	it("adds nothing for the default preferred text size", function()
		expect(TextService:GetTextSizeOffsetAsync(20, Font.fromEnum(Enum.Font.Code))).to.equal(0)
	end)

	it("refuses arguments of the wrong type", function()
		expect(function()
			TextService:GetTextSize("a", 20, Enum.Font.Code)
		end).to.throw("Argument 4 missing or nil")
		expect(function()
			sizeIn(Font.fromEnum(Enum.Font.Code), "a")
		end).to.throw("Unable to cast Font")
		expect(function()
			TextService:GetTextBoundsAsync(workspace)
		end).to.throw("to GetTextBoundsParams")
	end)

	it("wraps any words as counting their letters would", function()
		local random = Random.new(8)
		for _ = 1, 150 do
			local columns = random:NextInteger(6, 20)
			local words, lines, used, widest = {}, 1, -1, 0
			for index = 1, random:NextInteger(1, 12) do
				local length = random:NextInteger(1, 6)
				words[index] = string.rep("x", length)
				used += 1 + length
				if used > columns then
					lines, used = lines + 1, length
				end
				widest = math.max(widest, used)
			end
			local wrapped = bounds(table.concat(words, " "), { Width = width(string.rep("x", columns)) })
			expect(wrapped).to.equal(Vector2.new(width(string.rep("x", widest)), lines * 20))
		end
	end)
end
