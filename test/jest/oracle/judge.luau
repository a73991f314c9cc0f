-- Runs each generated case on real Jest Roblox and on ours, and prints what each said.
local HttpService = game:GetService("HttpService")
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Real, Ours = ReplicatedStorage.Real, ReplicatedStorage.Ours
local LuauPolyfill = require(Real.LuauPolyfill)

local function class(name, parent)
	local made = setmetatable({}, {
		__index = parent,
		__tostring = function()
			return name
		end,
	})
	made.__index = made
	function made.new()
		return setmetatable({ legs = 4 }, made)
	end
	return made
end

local door = Instance.new("Frame")
door.Name = "Door"
local sign = Instance.new("TextLabel")
sign.Name, sign.Text, sign.Parent = "Sign", "Open", door

local Animal = class("Animal")
local shared = {
	Animal = Animal,
	Dog = class("Dog", Animal),
	Error = LuauPolyfill.Error,
	Map = LuauPolyfill.Map,
	Set = LuauPolyfill.Set,
	Symbol = require(Real.Symbol),
	RegExp = require(Real.RegExp),
	door = door,
	cycle = function(mark)
		local loop = { mark = mark }
		loop.self = loop
		return loop
	end,
}

local function casesFor(expect, newMock)
	-- A mock that returns its first argument, and throws if that is 2.
	local function called(calls)
		local mock = newMock(function(first)
			assert(first ~= 2, "two")
			return first
		end)
		for _, args in calls do
			pcall(mock, table.unpack(args, 1, args.n))
		end
		return mock
	end
	return require(ReplicatedStorage.Cases)(expect, called, shared)
end

-- JSON has no place for half a character, which a diff may leave.
local function asAscii(text)
	return (string.gsub(text, "[\128-\255]", function(byte)
		return `\\{string.byte(byte)}`
	end))
end

local function outcomeOf(case)
	local holds, failure = pcall(case)
	if holds then
		return { verdict = "holds", message = "" }
	elseif type(failure) == "table" then
		local verdict = if failure.matcherResult then "fails" else "misused"
		return { verdict = verdict, message = asAscii(failure.message) }
	end
	return { verdict = "crashes", message = asAscii(failure) }
end

local mocker = require(Real.JestMock).ModuleMocker.new({})
local real = casesFor(require(Real.Expect), function(implementation)
	return mocker:fn(implementation)
end)
local ours = casesFor(require(Ours["expect-object"]).expect, require(Ours["jest-object"]).jest.fn)

for index, case in real do
	print(HttpService:JSONEncode({ real = outcomeOf(case), ours = outcomeOf(ours[index]) }))
end
