const folder = game.GetService("ReplicatedStorage").WaitForChild("Remotes");
const remote = (name: string) => folder.WaitForChild(name) as RemoteEvent;

export const remotes = {
  state: remote("State"),
  buyBoots: remote("BuyBoots"),
  configure: remote("Configure"),
  collected: remote("Collected"),
  shoot: remote("Shoot"),
};
