-- What Lattice UI's reference names.
local support = require(script.Parent.support)

local library, testNames = support.library, support.testNames

testNames(
	"the foundations",
	function()
		return library("ui")
	end,
	[[
	Box DensityProvider DismissableLayer FocusScope Grid MotionProvider Portal PortalProvider Presence Row Slot
	Stack Surface SystemProvider Text ThemeProvider applyDensity composeEvents composeRefs createRecipe
	createStrictContext createTheme defaultDarkTheme defaultLightTheme density mergeGuiProps mergeSx resolveSx
	surface useActivationGuard useControllableState useDensity useFeedbackEffect useFocusNode useMotionPolicy
	usePopper usePresenceMotion useResponseMotion useSystemTheme useTheme useThemeValue useToast
	]]
)

local PARTS = {
	Accordion = "Root Item Header Trigger Content",
	Avatar = "Root Image Fallback",
	Checkbox = "Root Indicator",
	Combobox = "Root Trigger Portal Content Item Group Label Separator Value Input",
	ContextMenu = "Root Trigger Portal Content Item Group Label Separator",
	Dialog = "Root Trigger Portal Overlay Content Close",
	Menu = "Root Trigger Portal Content Item Group Label Separator",
	Popover = "Root Trigger Anchor Portal Content Close",
	Progress = "Root Indicator Spinner",
	RadioGroup = "Root Item Indicator",
	ScrollArea = "Root Viewport Scrollbar Thumb Corner",
	Select = "Root Trigger Portal Content Item Group Label Separator Value",
	Slider = "Root Track Range Thumb",
	Switch = "Root Thumb",
	Tabs = "Root List Trigger Content",
	TextField = "Root Input Label Description Message",
	Textarea = "Root Input Label Description Message",
	Toast = "Root Provider Viewport Title Description Action Close",
	ToggleGroup = "Root Item",
	Tooltip = "Root Provider Trigger Portal Content",
}

for component, parts in PARTS do
	testNames(`the parts of {component}`, function()
		return library("ui")[component]
	end, parts)
end
