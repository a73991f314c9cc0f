// The functions that Lattice UI exports beside its components, for parts of your own.
export * from "./choices";
export * from "./focus";
export * from "./measures";
export * from "./motion";
export * from "./part-names";
export * from "./slots";
export * from "./toasts";
