import React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";

export { React, ReactRoblox };
export * from "./runtime";
