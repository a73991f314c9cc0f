import { mountCounter } from "shared/counter";

const screen = new Instance("ScreenGui");
screen.ResetOnSpawn = false;
mountCounter(screen);
screen.Parent = game.GetService("Players").LocalPlayer.WaitForChild("PlayerGui");
