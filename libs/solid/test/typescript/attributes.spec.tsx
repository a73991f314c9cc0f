/** @jsx SOLID.createElement */
/** @jsxFrag SOLID.createFragment */
import { cleanup, click, getByText } from "@studless/harness";
import { afterEach, expect, test } from "@studless/jest";
import { createSignal } from "@studless/signals";
import SOLID from "@studless/solid";
import { label, render } from "./render";

afterEach(cleanup);

test("a counter counts clicks, and its component runs once", () => {
  let runs = 0;
  function Counter(props: { step: number }) {
    const count = createSignal(0);
    runs++;
    return (
      <instTextButton
        Size={UDim2.fromOffset(200, 50)}
        Text={`Count: ${count()}`}
        on:Activated={() => count.set((value) => value + props.step)}
      />
    );
  }
  render(() => <Counter step={2} />);
  click(getByText("Count: 0"));
  click(getByText("Count: 2"));
  expect(getByText("Count: 4").ClassName).toBe("TextButton");
  expect(runs).toBe(1);
});

test("every kind of expression follows its signal", () => {
  const n = createSignal(1);
  const isOpen = createSignal(false);
  const words = ["zero", "one", "two"];
  const screen = render(() => (
    <instTextLabel
      Name="it"
      Visible={!isOpen()}
      Rotation={-n()}
      ZIndex={n() as number}
      LayoutOrder={n.val * 10}
      Text={words[n()]}
      Size={new UDim2(0, n(), 0, math.max(n(), 0))}
      TextXAlignment={isOpen() ? Enum.TextXAlignment.Left : Enum.TextXAlignment.Right}
    />
  ));
  n.set(2);
  isOpen.set(true);
  const it = label(screen, "it");
  expect([it.Visible, it.Rotation, it.ZIndex, it.LayoutOrder]).toEqual([false, -2, 2, 20]);
  expect([it.Text, it.Size]).toEqual(["two", UDim2.fromOffset(2, 2)]);
  expect(it.TextXAlignment).toBe(Enum.TextXAlignment.Left);
});

test("a spread works at any position, and the later source wins", () => {
  const text = createSignal("a");
  const early = { Text: "early", ZIndex: 9, Rotation: 9 } as Partial<TextLabel> as {
    Text?: string;
  };
  const late = (): { Text?: string } => ({ Text: text() });
  const screen = render(() => (
    <instTextLabel
      {...early}
      Name="it"
      ZIndex={2}
      LayoutOrder={3}
      TextSize={4}
      RichText
      Text="middle"
      {...late()}
      Visible={text() === "a"}
    />
  ));
  const it = label(screen, "it");
  expect([it.Rotation, it.ZIndex, it.LayoutOrder, it.TextSize]).toEqual([9, 2, 3, 4]);
  expect([it.RichText, it.Text, it.Visible]).toEqual([true, "a", true]);
  text.set("b");
  expect([it.Text, it.Visible]).toEqual(["b", false]);
});

test("text keeps its quotes and backslashes, and entities are decoded", () => {
  const seen: defined[] = [];
  const Note = (props: { Children: string }) => void seen.push(props.Children);
  const screen = render(() => (
    <instTextLabel Name="it" Text='C:\new "it&apos;s" &lt;é&#x1F600;&gt; &unknown;'>
      <Note>
        "Don't" \n `stop`
        {/* A comment is no child. */}
      </Note>
      {/* prettier-ignore */}
      <Note>
        two
        lines&nbsp;&amp; ]]
      </Note>
    </instTextLabel>
  ));
  expect(label(screen, "it").Text).toBe(`C:\\new "it's" <é😀> &unknown;`);
  expect(seen).toEqual([`"Don't" \\n \`stop\``, "two lines\u{a0}& ]]"]);
});

test("prefixed attributes repeat, and run in the order written", () => {
  const log: string[] = [];
  const screen = render(() => (
    <instTextButton
      Name="it"
      Text="Go"
      Size={UDim2.fromOffset(200, 50)}
      fn:AddTag={["a"]}
      fn:AddTag={(addTag) => addTag("b")}
      set:Attribute={["n", 1]}
      get:Attribute={(get) => log.push(`n is ${get("n")}`)}
      set:Attribute={["n", 2]}
      get:Attribute={(get) => log.push(`n is ${get("n")}`)}
      on:Activated={(button) => button.AddTag("c")}
      on:Activated={function (button) {
        button.AddTag("d");
      }}
    />
  ));
  click(getByText("Go"));
  expect(log).toEqual(["n is 1", "n is 2"]);
  expect(label(screen, "it").GetTags().sort()).toEqual(["a", "b", "c", "d"]);
});

test("a constant is stored, and anything else is a getter", () => {
  enum Side {
    Left,
  }
  const width = 4;
  const n = createSignal(1);
  let stored: string[] = [];
  function Probe(props: Record<string, unknown>) {
    const keys = [
      "text",
      "sum",
      "item",
      "side",
      "size",
      "color",
      "list",
      "handler",
      "live",
      "dice",
    ];
    stored = keys.filter((key) => rawget(props, key) !== undefined);
  }
  render(() => (
    <Probe
      text="a"
      sum={-width * 2}
      item={Enum.Font.Arial}
      side={Side.Left}
      size={new UDim2(0, width, 0, math.pi)}
      color={Color3.fromRGB(1, 2, 3)}
      list={[1, { width }]}
      handler={() => n()}
      live={new UDim(0, n())}
      dice={math.random()}
    />
  ));
  expect(stored).toEqual(["text", "sum", "item", "side", "size", "color", "list", "handler"]);
});

test("an Enum item may be given by name", () => {
  const screen = render(() => <instTextLabel Name="it" TextXAlignment="Left" />);
  expect(label(screen, "it").TextXAlignment).toBe(Enum.TextXAlignment.Left);
});

test("Ref reaches the element that a component spreads its props on", () => {
  const seen: Instance[] = [];
  const Card = (props: { Ref: (frame: Frame) => void }) => <instFrame Name="it" {...props} />;
  const screen = render(() => <Card Ref={(frame) => seen.push(frame, SOLID.getInstance())} />);
  expect(seen.map((each) => each === label(screen, "it"))).toEqual([true, true]);
});
