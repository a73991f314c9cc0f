local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local packages = game:GetService("ReplicatedStorage").node_modules["@studless"]
local Signals, Solid = require(packages.signals.out), require(packages.solid.out)

local support = { Signals = Signals, Solid = Solid }

Jest.afterEach(harness.cleanup)

-- `<Name …>` or `<instName …>`, as the transformer writes it.
function support.make(name, constants, getters)
	local props = Solid.props(constants or {}, getters)
	if string.sub(name, 1, 4) == "inst" then
		return Solid.instance(name, props, getters and getters.Children and function()
			return props.Children
		end)
	end
	return Solid.component(Solid[name], props, name)
end

function support.label(text)
	local isDynamic = type(text) == "function"
	return support.make(
		"instTextLabel",
		{ Size = UDim2.fromOffset(100, 20), Text = if isDynamic then nil else tostring(text) },
		if isDynamic then { Text = text } else nil
	)
end

-- Renders into a screen, which holds a list layout if `isList`. Returns it and its disposer.
function support.render(build, isList)
	local dispose
	local mounted = harness.mount(function(screen)
		if isList then
			local layout = Instance.new("UIListLayout")
			layout.SortOrder = Enum.SortOrder.LayoutOrder
			layout.Parent = screen
		end
		Signals.createRoot(function(disposeRoot)
			dispose = disposeRoot
			Solid.runWithInstance(screen, function()
				Solid.insert(build())
			end)
		end)
		return dispose
	end)
	return mounted, dispose
end

-- The labels' texts from the top of the screen down.
function support.texts(root)
	local labels = root:QueryDescendants("TextLabel")
	local tops, places = {}, {}
	for place, label in labels do
		tops[label], places[label] = label.AbsolutePosition.Y, place
	end
	table.sort(labels, function(a, b)
		return if tops[a] == tops[b] then places[a] < places[b] else tops[a] < tops[b]
	end)
	for place, label in labels do
		labels[place] = label.Text
	end
	return table.concat(labels, " ")
end

-- How many keys of a weak table outlive garbage collection, which only allocation can force.
function support.survivors(weak)
	for _ = 1, 3 do
		local witness = setmetatable({ {} }, { __mode = "v" })
		while witness[1] do
			local _ = buffer.create(65536)
		end
	end
	local count = 0
	for _ in weak do
		count += 1
	end
	return count
end

function support.weakSet()
	return setmetatable({}, { __mode = "k" })
end

return support
