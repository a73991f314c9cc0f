import React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";

export { React, ReactRoblox };
export * from "./motion";
export * from "./runtime";
export * from "./components/text-field";
export * from "./components/textarea";
export * from "./style";
export * from "./system";
export * from "./focus";
export * from "./layer";
export * from "./popper";
export * from "./components/avatar";
export * from "./components/checkbox";
export * from "./components/progress";
export * from "./components/switch";
