// A game whose tsconfig names solid's factory. In typescript.test.ts it names React's.
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/support/paths";
import { samplesOf } from "../support/samples";
import { typeScriptGame } from "../support/typescript-game";

const REACT_FILE = `/** @jsx React.createElement */
import React from "@rbxts/react";

export const dialog = <textlabel Text={tostring(1)} />;
`;

const SPEC = `import { expect, test } from "@studless/jest";
import { createRoot, createSignal } from "@studless/signals";
import SOLID from "@studless/solid";
import { dialog } from "./dialog";

const count = createSignal(0);

function Failing(props: { name?: string }) {

  return (
    <instTextLabel
      Text={props.name!.upper()}
    />
  );
}

test("both kinds of JSX", () => {
  const value = createRoot(() => <instIntValue Value={count() + 1} />) as IntValue;
  count.set(1);
  expect(value.Value).toBe(2);
  expect(dialog.props).toEqual({ Text: "1" });
});
test("in an attribute", () => void createRoot(() => <Failing />));
test("in a statement", () => {
  [1].forEach(() => {
    count.set(2);
  });

  error("stopped");
});
`;

const WRONG = `import SOLID from "@studless/solid";

const Greeting = (props: { name: string }) => <instTextLabel Text={props.name} />;

export const view = async () => (
  <instFrame
    Visible={tostring(1)}

    fn:AddTag={[1]}
    fn:AddTag={["tag"]}
    Name="a"
    Name="b"
  >
    <Greeting />
    <instFrame Name={await Promise.resolve("late")} />
    <instNothing />
  </instFrame>
);
`;

test("solid's plugin keeps the user's lines, beside React", { timeout: 180_000 }, async () => {
  const [setUp] = samplesOf("libs/solid/README.md", "json");
  const packages = ["signals", "solid", "jest"].map((name) => join(packageRoot, "libs", name));
  const project = await typeScriptGame(JSON.parse(setUp.code).compilerOptions, packages);
  project.write({ "src/dialog.tsx": REACT_FILE, "src/hud.spec.tsx": SPEC });
  const { statuses, failureOf } = await project.results();
  expect(statuses["both kinds of JSX"]).toBe("passed");
  expect(failureOf("in an attribute")).toContain("hud.spec.tsx:12");
  expect(failureOf("in a statement")).toContain("hud.spec.tsx:29");

  project.write({ "src/wrong.tsx": WRONG, "src/plain.ts": '\n\n\nexport const n: number = "";' });
  const { stdout, stderr, code } = await project.run("test");
  const places = [...(stdout + stderr).matchAll(/(\w+\.tsx?:\d+):\d+ - error/g)];
  const expected = ["plain.ts:4", ...[7, 9, 12, 14, 15, 16].map((line) => `wrong.tsx:${line}`)];
  expect(new Set(places.map(([, place]) => place))).toEqual(new Set(expected));
  expect(code).not.toBe(0);
});
