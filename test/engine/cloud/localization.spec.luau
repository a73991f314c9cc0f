local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test

local function tableOf(entries)
	local words = Instance.new("LocalizationTable")
	words:SetEntries(entries)
	return words
end

test("a table from a CSV file translates on both sides", function()
	expect(script.Parent.Words:GetTranslator("es-MX"):FormatByKey("greet", { "Ana" })).toBe("Hola, Ana")
	local server = harness.startServer()
	local ann = server.join()
	local words = server.game.TestService.cloud.Words
	words.Parent = server.game.LocalizationService
	words:SetEntryValue("greet", "", "", "fr", "Salut, {1}")
	harness.advance(0.1)
	expect(ann.run(function(globals)
		return globals.game.LocalizationService:GetTranslatorForLocaleAsync("fr"):FormatByKey("greet", { "Eve" })
	end)).toBe("Salut, Eve")
	harness.cleanup()
end)

test("a key needs a value for the locale, and for each parameter", function()
	local words = script.Parent.Words
	expect(words:GetTranslator("en-gb"):FormatByKey("greet", { "Al" })).toBe("Hello, Al")
	expect(function()
		words:GetTranslator("de"):FormatByKey("greet", { "Al" })
	end).toThrow('Key "greet" not found')
	expect(function()
		words:GetTranslator("es"):FormatByKey("greet")
	end).toThrow("needs a value for {1}")
end)

test("specifiers", function()
	local format = "{n:int} {n:fixed} {n:num} {h:HEX} {t:datetime} {w:translate} {{x}}"
	local words = tableOf({
		{ Key = "k", Source = format, Values = { de = format } },
		{ Source = "red", Values = { de = "rot" } },
	})
	local args = { n = -1234.5, h = 1023, t = 86400, w = "red" }
	expect(words:GetTranslator("en"):FormatByKey("k", args)).toBe(
		"-1234 -1234.50 -1,234.50 3FF 1970-01-02 00:00:00 red {x}"
	)
	expect(words:GetTranslator("de"):FormatByKey("k", args)).toContain("-1234,50 -1234,50 3FF 1970-01-02 00:00:00 rot")
end)

test("Translate goes by source, context and pattern", function()
	local translator = tableOf({
		{ Source = "Screen", Values = { es = "Pantalla" } },
		{ Source = "Screen", Context = "game.Workspace", Values = { es = "Mosquitero" } },
		{ Source = "{1:int} coins (net)", Values = { es = "{1:int} monedas" } },
	}):GetTranslator("es")
	expect(translator:Translate(script, "Screen")).toBe("Pantalla")
	expect(translator:Translate(workspace, "Screen")).toBe("Mosquitero")
	expect(translator:Translate(script, "12 coins (net)")).toBe("12 monedas")
	expect(translator:Translate(script, "Door")).toBe("Door")
end)

test("edits keep keys apart, and leave a clone alone", function()
	local words = tableOf({ { Key = "a", Values = { ES = "uno" } }, { Key = "b" } })
	local copy = words:Clone()
	words:SetEntryKey("a", "", "", "c")
	words:RemoveTargetLocale("es")
	expect(function()
		words:SetEntryKey("c", "", "", "b")
	end).toThrow('the same Key "b"')
	words:RemoveEntry("b", "", "")
	expect(words:GetEntries()).toEqual({ { Key = "c", Source = "", Context = "", Example = "", Values = {} } })
	expect(copy:GetString("es", "a")).toBe("uno")
	expect(function()
		words:SetEntryValue("c", "", "", "es", "{oops")
	end).toThrow("not a valid format string")
end)
