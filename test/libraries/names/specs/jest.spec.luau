-- What Jest Roblox's reference lists as supported.
local Jest = require("@studless/jest")
local testNames = require(script.Parent.support).testNames

testNames(
	"the globals",
	function()
		return Jest
	end,
	[[
	afterAll afterEach beforeAll beforeEach describe describe.each describe.only describe.only.each describe.skip
	describe.skip.each expect expectExtended it jest test test.each test.only test.only.each test.skip
	test.skip.each test.todo
	]]
)

testNames(
	"expect",
	function()
		return Jest.expect
	end,
	[[
	addSnapshotSerializer any anything arrayContaining arrayNotContaining extend getState never.arrayContaining
	never.objectContaining never.stringContaining never.stringMatching nothing objectContaining
	objectNotContaining setState stringContaining stringMatching stringNotContaining stringNotMatching
	]]
)

testNames(
	"the matchers",
	function()
		return Jest.expect(1)
	end,
	[[
	never.toBe toBe toBeCalled toBeCalledTimes toBeCalledWith toBeCloseTo toBeDefined toBeFalsy toBeGreaterThan
	toBeGreaterThanOrEqual toBeInstanceOf toBeLessThan toBeLessThanOrEqual toBeNaN toBeNan toBeNil toBeNull
	toBeTruthy toBeUndefined toContain toContainEqual toEqual toHaveBeenCalled toHaveBeenCalledTimes
	toHaveBeenCalledWith toHaveBeenLastCalledWith toHaveBeenNthCalledWith toHaveLastReturnedWith toHaveLength
	toHaveNthReturnedWith toHaveProperty toHaveReturned toHaveReturnedTimes toHaveReturnedWith toMatch
	toMatchInstance toMatchObject toMatchSnapshot toReturn toReturnTimes toReturnWith toStrictEqual toThrow
	toThrowError toThrowErrorMatchingSnapshot
	]]
)

testNames(
	"the jest object",
	function()
		return Jest.jest
	end,
	[[
	advanceTimersByTime advanceTimersToNextTimer clearAllMocks clearAllTimers fn getRealSystemTime getTimerCount
	isolateModules mock requireActual resetAllMocks resetModules restoreAllMocks runAllTimers runOnlyPendingTimers
	setSystemTime setTimeout unmock useFakeTimers useRealTimers
	]]
)

testNames(
	"a mock function",
	function()
		local mock = Jest.jest.fn()
		mock()
		return mock
	end,
	[[
	getMockName mock.calls mock.instances mock.lastCall mock.results mockClear mockImplementation
	mockImplementationOnce mockName mockReset mockRestore mockReturnThis mockReturnValue mockReturnValueOnce
	]]
)
