local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Counter = require(ReplicatedStorage.Shared.Counter)

local screen = Instance.new("ScreenGui")
screen.ResetOnSpawn = false
Counter.mount(screen)
screen.Parent = Players.LocalPlayer:WaitForChild("PlayerGui")
