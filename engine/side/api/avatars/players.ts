// The avatars of users, and characters that wear them.
import { type Account, accounts } from "../../../cloud/accounts/users";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { createNode } from "../../tree/class";
import { handleOf, nodeArgument } from "../../tree/handle";
import { setParent } from "../../tree/hierarchy";
import { childNamed, childrenOf, isA, type Node } from "../../tree/node";
import { getProperty, setProperty } from "../../tree/views";
import { askAbout } from "../accounts/users";
import { instanceArgument, integerArgument, userIdArgument } from "../cloud/arguments";
import { nothing, recorded } from "../cloud/recorded";
import { send } from "../cloud/requests";
import { characterOf } from "../players/characters";
import { buildRig } from "../../space/characters/rigs";
import { dress, outfitOf, undress } from "./applying";
import { accessoriesOf, BODY_PARTS } from "./description";

const SCALES = ["BodyType", "Depth", "Head", "Height", "Proportion", "Width"];

function descriptionOf(avatar: Account["avatar"]): Node {
  const description = createNode("HumanoidDescription");
  const grey = Color3.fromRGB(163, 162, 165);
  for (const part of BODY_PARTS) setProperty(description, `${part}Color`, grey);
  for (const [name, value] of pairs(avatar))
    (handleOf(description) as unknown as typeof avatar)[name] = value;
  return description;
}

function avatarOf(user: unknown): Node {
  const userId = userIdArgument(user, 1);
  return descriptionOf(
    askAbout("GetHumanoidDescriptionFromUserIdAsync", userId, ({ avatar }) => avatar),
  );
}

function wear(character: Node | undefined, description: Node): void {
  const humanoid = character && childrenOf(character).find((child) => isA(child, "Humanoid"));
  if (humanoid) dress(humanoid, description);
}

function modelOf(description: Node, rigType: Enum.HumanoidRigType): Instance {
  const model = buildRig(rigType);
  wear(model, description);
  return handleOf(model);
}

function appearanceInfo(_: Node, user: unknown): object {
  const description = avatarOf(user);
  const camel = (name: string) => name.gsub("^%u", string.lower)[0];
  const bodyColors: Record<string, number> = {};
  const bodyColor3s: Record<string, Color3> = {};
  const scales: Record<string, number> = {};
  for (const part of BODY_PARTS) {
    const color = getProperty<Color3>(description, `${part}Color`);
    bodyColors[`${camel(part)}ColorId`] = new BrickColor(color).Number;
    bodyColor3s[`${camel(part)}Color3`] = color;
  }
  for (const name of SCALES) scales[camel(name)] = getProperty(description, `${name}Scale`);
  const assets = accessoriesOf(description).map(({ AssetId, AccessoryType: { Name, Value } }) => ({
    id: AssetId,
    name: `Asset ${AssetId}`,
    assetType: { name: Name, id: Value },
  }));
  const defaults = { defaultPantsApplied: false, defaultShirtApplied: false };
  return {
    ...defaults,
    assets,
    bodyColors,
    bodyColor3s,
    scales,
    emotes: [],
    playerAvatarType: "R15",
  };
}

function loadAppearance(player: Node, given: unknown): void {
  const asset = nodeArgument(given, 1);
  const character = characterOf(player);
  const isOneOf = (classNames: string[]) => classNames.some((name) => isA(asset, name));
  let home: Node | undefined;
  if (isOneOf(["Accoutrement", "CharacterAppearance"])) home = character;
  else if (isOneOf(["Decal", "DataModelMesh"])) home = character && childNamed(character, "Head");
  else if (isOneOf(["Tool"])) home = childNamed(player, "StarterGear");
  if (home) setParent(asset, home);
}

export const methods: Behaviour["methods"] = {
  GetHumanoidDescriptionFromUserIdAsync: (_, user) => handleOf(avatarOf(user)),
  GetHumanoidDescriptionFromOutfitIdAsync: (_, outfit) => {
    const request = {
      method: "GetHumanoidDescriptionFromOutfitIdAsync",
      id: integerArgument(outfit, 1),
    };
    return handleOf(send(accounts, request, () => descriptionOf({})));
  },
  GetCharacterAppearanceInfoAsync: appearanceInfo,
  GetCharacterAppearanceAsync: (_, user) => {
    const model = createNode("Model");
    for (const piece of outfitOf(avatarOf(user))) setParent(piece, model);
    return handleOf(model);
  },
  CreateHumanoidModelFromUserIdAsync: (_, user) =>
    modelOf(avatarOf(user), Enum.HumanoidRigType.R15),
  CreateHumanoidModelFromDescriptionAsync: (_, given, rig) => {
    const description = instanceArgument("HumanoidDescription", given, 1);
    const rigType = enumArgument<Enum.HumanoidRigType>("HumanoidRigType", rig, 2);
    return send(accounts, { method: "ApplyDescriptionAsync" }, () => modelOf(description, rigType));
  },
  LoadCharacterWithHumanoidDescriptionAsync: (player, given) => {
    const description = instanceArgument("HumanoidDescription", given, 1);
    (handleOf(player) as Player).LoadCharacterAsync();
    wear(characterOf(player), description);
  },
  LoadCharacterAppearance: loadAppearance,
  ClearCharacterAppearance: (player) => {
    const character = characterOf(player);
    if (character) undress(character);
  },
  // No avatar is cached here.
  ...recorded({ ClearCachedAvatarAppearance: nothing }),
};
