// A global `JSX.Element` that gives way to React's: a name that React adds to this namespace hides
// the one that comes through `export *`, where two declarations would clash.
export * from "./element";
export as namespace JSX;
