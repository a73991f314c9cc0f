/** @jsx SOLID.createElement */
/** @jsxFrag SOLID.createFragment */
import { cleanup } from "@studless/harness";
import { afterEach, expect, test } from "@studless/jest";
import { createSignal } from "@studless/signals";
import SOLID from "@studless/solid";
import { label, namesIn, render } from "./render";
import type { Shape } from "./shapes";

afterEach(cleanup);

test("a conditional child is built again only when its answer changes", () => {
  const n = createSignal(0);
  const screen = render(() => (
    <instFrame Name="box">
      {n() > 1 ? <instFrame Name="many" /> : n() === 1 ? <instFrame Name="one" /> : undefined}
      {n() > 0 && <instFrame Name="some" />}
      <instFrame Name="always" />
    </instFrame>
  ));
  const box = label(screen, "box");
  const always = label(box, "always");
  expect(namesIn(box)).toEqual(["always"]);
  n.set(1);
  expect(namesIn(box)).toEqual(["always", "one", "some"]);
  n.set(2);
  const many = label(box, "many");
  n.set(3);
  expect(namesIn(box)).toEqual(["always", "many", "some"]);
  expect(label(box, "many")).toBe(many);
  expect(label(box, "always")).toBe(always);
});

test("fragments, mapped lists, member tags and JSX in attributes", () => {
  const names = createSignal(["a"]);
  const title = createSignal("first");
  const Ui = {
    Card: (props: { Header: SOLID.JSX.Element; Children?: SOLID.JSX.Element }) => (
      <instFrame Name="card">
        <instFolder Name="header">{props.Header}</instFolder>
        {props.Children}
      </instFrame>
    ),
  };
  const screen = render(() => (
    <>
      <Ui.Card Header={<instTextLabel Name="title" Text={title()} />}>
        <>
          {names().map((name) => (
            <instFrame Name={name} />
          ))}
        </>
        <></>
      </Ui.Card>
      {names().size() > 1 && <instFrame Name="more" />}
    </>
  ));
  const heading = label(screen, "title");
  names.set(["b", "c"]);
  title.set("second");
  expect(namesIn(screen)).toEqual(["card", "more"]);
  expect(namesIn(label(screen, "card"))).toEqual(["b", "c", "header"]);
  expect([heading.Parent?.Name, heading.Text]).toEqual(["header", "second"]);
});

// `size()` and `+` compile by their operand's type, so these run only if it was inferred.
test("a generic component's callbacks are typed by its other props", () => {
  function Pick<T>(props: { From: T; Children: (value: T) => string }) {
    return <instTextLabel Name="it" Text={props.Children(props.From)} />;
  }
  const word = createSignal("ab");
  const source = () => ({ From: word() });
  const screens = [
    render(() => <Pick From={word()}>{(text) => text + text.size()}</Pick>),
    render(() => <Pick {...source()}>{(text) => text + text.size()}</Pick>),
    render(() => <Pick<string> From={word()} Children={(text) => text + text.size()} />),
  ];
  word.set("abc");
  expect(screens.map((screen) => label(screen, "it").Text)).toEqual(["abc3", "abc3", "abc3"]);
});

test("what a test narrowed stays narrowed", () => {
  function Drawing(props: { shape?: Shape; size: string | number; part: Instance }) {
    if (!props.part.IsA("Part") || !typeIs(props.size, "string")) return undefined;
    return (
      <instFrame Name={props.size.upper() + props.part.Shape.Name}>
        {props.shape && <instFrame Name={props.shape.kind} />}
        {props.shape?.kind === "word" ? (
          <instTextLabel Name="it" Text={props.shape.text.upper()} />
        ) : undefined}
      </instFrame>
    );
  }
  const shape = createSignal<Shape | undefined>({ kind: "word", text: "hi" });
  const screen = render(() => <Drawing shape={shape()} size="big" part={new Instance("Part")} />);
  const drawing = label(screen, "BIGBlock");
  expect(label(drawing, "it").Text).toBe("HI");
  shape.set({ kind: "circle", radius: 1 });
  expect(namesIn(drawing)).toEqual(["circle"]);
  shape.set(undefined);
  expect(namesIn(drawing)).toEqual([]);
});

test("a component that looks at its Children and then shows them builds them once", () => {
  function Panel(props: { Children?: SOLID.JSX.Element }) {
    if (props.Children === undefined) return undefined;
    return <instFrame Name="panel">{props.Children}</instFrame>;
  }
  const names = createSignal(["a"]);
  const fixed = render(() => (
    <Panel>
      <instFrame Name="only" />
    </Panel>
  ));
  const live = render(() => (
    <Panel>
      {names().map((name) => (
        <instFrame Name={name} />
      ))}
    </Panel>
  ));
  names.set(["b", "c"]);
  expect([namesIn(fixed), namesIn(label(fixed, "panel"))]).toEqual([["panel"], ["only"]]);
  expect([namesIn(live), namesIn(label(live, "panel"))]).toEqual([["panel"], ["b", "c"]]);
});
