-- What every spec starts from: real React with its development checks on, the kit and the harness.
-- selene: allow(global_usage)
_G.__DEV__ = true

local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local packages = game:GetService("ReplicatedStorage").node_modules
local React = require(packages["@rbxts"].react)
local ReactRoblox = require(packages["@rbxts"]["react-roblox"])
local UI = require(packages.UI)

Jest.afterEach(harness.cleanup)

--- Mounts an element. Returns a function that renders another in its place.
local function render(element)
	local root
	harness.mount(function(screen)
		root = ReactRoblox.createRoot(screen)
		root:render(element)
		return function()
			root:unmount()
		end
	end)
	return function(replacement)
		root:render(replacement)
		harness.settle()
	end
end

return { React = React, UI = UI, e = React.createElement, render = render }
