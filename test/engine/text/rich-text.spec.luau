return function()
	local measure = require(script.Parent.measure)
	local content = measure.content

	local SANS = Font.fromEnum(Enum.Font.SourceSans)

	local function rich(markup, width)
		return measure.bounds(markup, { RichText = true, Font = SANS, Width = width })
	end

	local function plain(text, font)
		return measure.bounds(text, { Font = if font then Font.fromEnum(font) else SANS })
	end

	it("drops tags and comments, and undoes each escape once", function()
		expect(content("<B>a<br />b</B><!-- <i> -->c")).to.equal("a\nbc")
		expect(content("&lt;&gt;&quot;&apos;&amp;lt; &other; & >")).to.equal("<>\"'&lt; &other; & >")
	end)

	it("shows broken markup as written", function()
		for _, markup in
			{ "<b>a", "a</b>", "<b><i>a</b></i>", "<x>a</x>", "1 < 2 &amp;", "<!-- a", "</>", "<font size=9>a</font>" }
		do
			expect(content(markup)).to.equal(markup)
			expect(rich(markup)).to.equal(plain(markup))
		end
	end)

	it("measures text in the face that its tags choose", function()
		local words = "Several words to weigh"
		for markup, font in
			{
				["<b>%s</b>"] = Enum.Font.SourceSansBold,
				["<i>%s</i>"] = Enum.Font.SourceSansItalic,
				["<font weight='semibold'>%s</font>"] = Enum.Font.SourceSansSemibold,
				["<font weight='700'>%s</font>"] = Enum.Font.SourceSansBold,
				["<font face='GothamBold'>%s</font>"] = Enum.Font.GothamBold,
				["<font family='rbxasset://fonts/families/RobotoMono.json'>%s</font>"] = Enum.Font.Code,
				["<u><stroke color='#00A2FF'><font size='big'>%s</font></stroke></u>"] = Enum.Font.SourceSans,
			}
		do
			expect(rich(string.format(markup, words))).to.equal(plain(words, font))
		end
	end)

	it("makes a line as high as its largest text", function()
		expect(rich('a<font size="40">b</font><br/>c').Y).to.equal(60)
	end)

	it("measures capitals and small capitals", function()
		expect(rich("<uc>loud я</uc>")).to.equal(plain("LOUD Я"))
		expect(rich("<sc>LOUD</sc>")).to.equal(plain("LOUD"))
		expect(rich("<sc>loud</sc>").X < plain("LOUD").X).to.equal(true)
	end)

	it("takes very deep and very long markup", function()
		expect(content(string.rep("<b>", 10000) .. "a" .. string.rep("</b>", 10000))).to.equal("a")
		for _, piece in { "<", "<!--", "&a", "<font a='", " " } do
			local markup = `<b {string.rep(piece, 50000)}x>`
			expect(content(markup) == markup).to.equal(true)
		end
		expect(rich(string.rep("word ", 1000), plain("word").X).Y).to.equal(1000 * 20)
	end)

	it("finds the text of any well-formed markup", function()
		local random = Random.new(8)
		local tags = { "b", "i", "s", "sc", "mark", 'font size="9" color="rgb(1, 2, 3)"' }
		local leaves = { { "a ", "a " }, { "&lt;", "<" }, { "<br/>", "\n" }, { "<!--b-->", "" }, { "я", "я" } }
		local function generate(depth)
			if depth == 0 or random:NextNumber() < 0.3 then
				return unpack(leaves[random:NextInteger(1, #leaves)])
			end
			local tag = tags[random:NextInteger(1, #tags)]
			local inner, innerText = generate(depth - 1)
			local after, afterText = generate(depth - 1)
			return `<{tag}>{inner}</{string.match(tag, "%a+")}>{after}`, innerText .. afterText
		end
		for _ = 1, 100 do
			local markup, text = generate(4)
			expect(content(markup)).to.equal(text)
			expect(content(`{markup}</u>`)).to.equal(`{markup}</u>`)
		end
	end)

	it("keeps any bytes within the width, and on the same lines in their own bounds", function()
		local random = Random.new(8)
		local pieces =
			{ "<b>", "</b>", "<", ">", "&", " ", "\n", "AV", "word", "世", "\255", "\237\160\128", "\u{301}", "\0" }
		for _ = 1, 100 do
			local markup = "a"
			for _ = 1, random:NextInteger(0, 20) do
				markup ..= pieces[random:NextInteger(1, #pieces)]
			end
			local width = random:NextInteger(20, 120)
			local size = rich(markup, width)
			expect(size.X <= width).to.equal(true)
			expect(rich(markup, size.X)).to.equal(size)
		end
	end)
end
