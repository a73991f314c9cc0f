-- What @rbxts/expect's reference names.
local support = require(script.Parent.support)

local library, testNames = support.library, support.testNames

testNames(
	"the exports",
	function()
		return library("expect")
	end,
	[[
	ExpectMessageBuilder computeFullProxyPath createProxy err expect extendMethods extendNOPs extendNegations
	getDefaultExpectConfig getNearestDefinedProxy getProxyParent getProxyPath getProxyValue isProxy
	resetDefaultExpectConfig setDefaultExpectConfig withProxy
	]]
)

testNames(
	"the matchers",
	function()
		return library("expect").expect(1)
	end,
	[[
	above all anyOf array arrayOf below between boolean closeTo containExactly containExactlyInOrder
	containsExactly containsExactlyInOrder deepEqual deepEquals defined empty endWith endsWith enum eq eql equal
	equals even exist exists false falsy finite function greaterThan greaterThanOrEqualTo gt gte include includes
	instanceOf key least length lengthOf lessThan lessThanOrEqualTo lt lte match matchExactly matches most near
	negative nil null number object odd ok oneOf pattern positive property satisfies satisfy shallowEqual
	shallowEquals size sizeOf some startWith startsWith string substring table throw throwMatch throws throwsMatch
	true truthy typeOf undefined within
	]]
)

testNames("the chain words", function()
	return library("expect").expect(1)
end, "a also an and at be been but does have is never not of or still that the to value which")

testNames(
	"a message builder",
	function()
		return library("expect").ExpectMessageBuilder.new()
	end,
	[[
	actual actualType actualValue appendPrefix build copy encode expected expectedType expectedValue fail
	failWithReason failureMetadata index metadata name negationSuffix nestedMetadata pass path reason suffix
	surfaceMetadata toString trailingFailurePrefix trailingFailureSuffix use
	]]
)

testNames(
	"the placeholders",
	function()
		return library("expect").place
	end,
	[[
	actual.fullValue actual.type actual.value expected.fullValue expected.type expected.value index name nil not
	path reason undefined
	]]
)
