game:GetService("Players").RespawnTime = 1
