local TextService = game:GetService("TextService")

local measure = {}

-- In a monospace at size 20, unless `overrides` say otherwise.
function measure.bounds(text, overrides)
	local params = Instance.new("GetTextBoundsParams")
	params.Text = text
	params.Font = Font.fromEnum(Enum.Font.Code)
	params.Size = 20
	for name, value in overrides or {} do
		params[name] = value
	end
	return TextService:GetTextBoundsAsync(params)
end

function measure.width(text, overrides)
	return measure.bounds(text, overrides).X
end

function measure.content(markup)
	local label = Instance.new("TextLabel")
	label.RichText = true
	label.Text = markup
	return label.ContentText
end

return measure
