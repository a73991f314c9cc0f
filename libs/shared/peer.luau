-- Finds a peer dependency where roblox-ts would. The build writes the calls to this module.
return function(scope: string, name: string): Instance
	if not game:IsLoaded() and game:GetService("RunService"):IsClient() then
		game.Loaded:Wait()
	end
	local folder = script.Parent
	while folder do
		local packages = folder:FindFirstChild(scope)
		local peer = packages and packages:FindFirstChild(name)
		if peer then
			return peer
		end
		folder = folder.Parent
	end
	error(`This library needs {scope}/{name}. Install it, and list node_modules/{scope} in your Rojo project`, 2)
end
