// The looks that the stories share. Copy the folder into a game to start from them.
export * from "./controls";
export * from "./label";
export * from "./marks";
export * from "./menu-row";
export * from "./modifiers";
export * from "./panels";
export * from "./story";
