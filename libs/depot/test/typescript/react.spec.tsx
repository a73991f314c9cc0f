import React from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { createDepotHook, Depot, useDepot } from "@studless/depot";
import { expect, test } from "@studless/jest";

type Field = "a" | "b";

function createScores() {
  return new Depot({
    initialState: { a: 0, b: 0 },
    mutator: { bump: (state, field: Field) => ({ ...state, [field]: state[field] + 1 }) },
  });
}

function mount(element: React.Element) {
  const folder = new Instance("Folder");
  const root = createRoot(folder);
  root.render(element);
  const text = () => {
    task.wait(0.2);
    return folder.FindFirstChildOfClass("TextLabel")?.Text;
  };
  return { root, text };
}

test("renders again only for its selection, follows its props, and stops when unmounted", () => {
  const [scores, others] = [createScores(), createScores()];
  let renders = 0;
  let selections = 0;
  function Score({ depot, field }: { depot: typeof scores; field: Field }) {
    renders += 1;
    const score = useDepot(depot, (state) => {
      selections += 1;
      return state[field];
    });
    return <textlabel Text={`${score}`} />;
  }
  const { root, text } = mount(<Score depot={scores} field="a" />);
  expect(text()).toBe("0");
  scores.flush();
  scores.dispatch("bump", "a");
  expect(text()).toBe("1");
  scores.dispatch("bump", "b");
  scores.dispatch("bump", "b");
  expect([text(), renders]).toEqual(["1", 2]);

  root.render(<Score depot={scores} field="b" />);
  expect(text()).toBe("2");
  root.render(<Score depot={others} field="b" />);
  expect(text()).toBe("0");
  others.dispatch("bump", "b");
  expect(text()).toBe("1");

  root.unmount();
  expect(text()).toBeUndefined();
  selections = 0;
  scores.dispatch("bump", "b");
  others.dispatch("bump", "b");
  expect(selections).toBe(0);
});

test("sees a dispatch made between rendering and subscribing", () => {
  const scores = createScores();
  const useScores = createDepotHook(React);
  function Score() {
    React.useLayoutEffect(() => {
      scores.dispatch("bump", "a");
    }, []);
    return <textlabel Text={`${useScores(scores).a}`} />;
  }
  const { root, text } = mount(<Score />);
  expect(text()).toBe("1");
  root.unmount();
});
