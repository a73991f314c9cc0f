declare function runScript(entry: Instance): void;
export = runScript;
