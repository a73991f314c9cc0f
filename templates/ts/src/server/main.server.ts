import { setUpCoins } from "./coins";

game.GetService("Players").PlayerAdded.Connect(setUpCoins);
