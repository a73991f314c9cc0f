import {
  createResource,
  Dynamic,
  FastFor,
  Flex,
  For,
  Index,
  Padded,
  Ref,
  ScrollView,
  Show,
  useInstanceAttributes,
} from "@studless/solid";

declare const user: { name: string } | undefined;
declare function is<T>(value: T): undefined;

Show({ When: user, Children: (value) => is<string>(value().name) });
For({ Each: ["a"], Children: (item, index) => is<[string, number]>([item, index()]) });
Index({ Each: ["a"], Children: (item, index) => is<[string, number]>([item(), index]) });
FastFor({ Each: { gold: 1 }, Children: (item, key) => is<[number, "gold"]>([item, key()]) });
// @ts-expect-error The items are strings.
For({ Each: ["a"], Children: (item: number) => item });
// @ts-expect-error A list needs its row.
For({ Each: ["a"] });

const Badge = (props: { Count: number }) => props.Count;
Dynamic({ Component: Badge, Count: 1 });
Dynamic({ Component: "instTextLabel", Text: "a" });
// @ts-expect-error Count is a number.
Dynamic({ Component: Badge, Count: "1" });

const [title, { mutate }] = createResource(
  () => user,
  (found) => Promise.resolve(found.name),
);
is<string | undefined>(title());
// @ts-expect-error It may not have answered.
is<string>(title());
// @ts-expect-error It holds a string.
mutate(1);
is<number>(createResource(() => 1, { initialValue: 0 })[0]());

ScrollView({ Each: [1], ItemSize: 20, Children: (item: number) => item });
// @ts-expect-error A virtual list needs an ItemSize.
ScrollView({ Each: [1], Children: (item: number) => item });
// @ts-expect-error Not a direction.
Flex({ Direction: "row" });
// @ts-expect-error Four sides at most.
Padded({ Padding: [1, 2, 3, 4, 5] });
Ref({ Element: new Instance("Part"), Anchored: true });
// @ts-expect-error A Part has no Text.
Ref({ Element: new Instance("Part"), Text: "a" });
is<number | undefined>(useInstanceAttributes<{ Gold?: number }>().Gold);

declare const tag: "instTextLabel" | "instTextButton";
Dynamic({ Component: tag, Text: "a" });
// @ts-expect-error A Frame has no Text.
Dynamic({ Component: "instFrame", Text: "a" });
// @ts-expect-error Not a class.
Dynamic({ Component: "instFrme" });
// @ts-expect-error Not an item of TextXAlignment.
Dynamic({ Component: "instTextLabel", TextXAlignment: "Top" });
