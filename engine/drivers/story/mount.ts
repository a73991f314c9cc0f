// Shows a table story with the UI library that it, or its storybook, names.
import { luauDebug } from "../../kernel/builtins";
import { fail } from "../../kernel/errors";
import { createNode } from "../../side/tree/class";
import { handleOf } from "../../side/tree/handle";
import { getService } from "../../side/tree/place";
import { controlValues, type Settings } from "./controls";
import type { Definition, Libraries, Library, Storybook } from "./definition";

export interface Stage {
  definition: Definition;
  storybook: Storybook;
  target: Instance;
  settings: Settings;
}

type Wrap = (value: unknown) => unknown;

function inputListener(): object {
  const input = handleOf(getService("UserInputService")) as UserInputService;
  const moved = handleOf(createNode("BindableEvent")) as BindableEvent;
  input.InputChanged.Connect(({ UserInputType }) => {
    if (UserInputType === Enum.UserInputType.MouseMovement) moved.Fire(input.GetMouseLocation());
  });
  const { InputBegan, InputChanged, InputEnded } = input;
  const GetMouseLocation = () => input.GetMouseLocation();
  return { InputBegan, InputChanged, InputEnded, MouseMoved: moved.Event, GetMouseLocation };
}

/** UI Labs calls the frame `target`, and Flipbook `container`. */
function propsOf({ definition, target, settings }: Stage, wrap: Wrap = (value) => value): object {
  return {
    ...{ target, container: target, theme: "Dark", inputListener: inputListener() },
    ...definition.props,
    controls: controlValues(definition.controls ?? {}, settings, wrap),
  };
}

/** The story, inside whatever the storybook puts around each. */
function mapped({ definition, storybook }: Stage): unknown {
  const story = definition.story ?? definition.render;
  return storybook.mapStory ? storybook.mapStory(story) : story;
}

/** Puts what a story returned into the target, unless the story has placed it. */
function adopt(result: unknown, target: Instance): void {
  if (typeIs(result, "Instance")) result.Parent ??= target;
  else if (typeIs(result, "table")) for (const each of result as unknown[]) adopt(each, target);
}

function elementOf(stage: Stage, library: Library): unknown {
  const { story } = stage.definition;
  const props = propsOf(stage);
  const create = library.createElement!;
  const isElement = typeIs(story, "table") && rawget(story, "props") !== undefined;
  const element: unknown = isElement ? story : create(story, props);
  if (!stage.storybook.mapStory) return element;
  return create(stage.storybook.mapStory(isElement ? () => story : story), props, [element]);
}

function mountReact(stage: Stage, react: Library, renderer: Library | undefined): void {
  if (!renderer) fail("A React story needs ReactRoblox too\n\nhint: Give it as `reactRoblox`");
  const create =
    stage.definition.renderer === "legacy" ? renderer.createLegacyRoot : renderer.createRoot;
  const root = create!(stage.target) as { render(element: unknown): void };
  root.render(elementOf(stage, react));
}

function mountFusion(stage: Stage, fusion: Library): void {
  // Fusion 0.2 has no scopes, and throws when asked for a member that it lacks.
  const scoped = rawget(fusion, "scoped") as Callback | undefined;
  const scope: unknown = scoped?.(fusion, ...(stage.definition.scoped ?? []));
  const call = (name: string, argument: unknown): unknown =>
    scoped ? fusion[name]!(scope, argument) : fusion[name]!(argument);
  const props = { ...propsOf(stage, (value) => call("Value", value)), scope };
  const story = mapped(stage);
  const result: unknown = typeIs(story, "function") ? story(props) : story;
  if (!typeIs(result, "table")) return adopt(result, stage.target);
  (call("Hydrate", stage.target) as Callback)(new Map([[fusion.Children, result]]));
}

function mountVide(stage: Stage, vide: Library): void {
  vide.mount!(() => (mapped(stage) as Callback)(propsOf(stage, vide.source)), stage.target);
}

function mountPlain(stage: Stage): void {
  const { target, definition } = stage;
  const story = mapped(stage);
  // Controls never change in a picture, so a subscriber has nothing to hear.
  const props = { ...propsOf(stage), converted: definition.controls, subscribe: () => () => {} };
  let result = story;
  if (typeIs(story, "function"))
    result = luauDebug.info(story, "a")[0] >= 2 ? story(target, props) : story(props);
  if (typeIs(result, "table") && rawget(result, "props") !== undefined) {
    fail(
      "The story gives an element, but names no library to show it with\n\n" +
        "hint: Give `react` and `reactRoblox`, or `roact`, in the story or its storybook",
    );
  }
  adopt(result, target);
}

/** Returns false if `named` has no library. */
function mountWith(stage: Stage, named: Libraries): boolean {
  const { packages = {} } = named;
  const roact = named.roact ?? packages.Roact;
  const renderer = named.reactRoblox ?? packages.ReactRoblox;
  // Older storybooks give React as `roact`.
  const react = named.react ?? packages.React ?? (renderer && roact);
  const fusion = named.fusion ?? packages.Fusion;
  const vide = named.vide ?? packages.Vide;
  if (react) mountReact(stage, react, renderer ?? stage.storybook.reactRoblox);
  else if (roact) roact.mount!(elementOf(stage, roact), stage.target, "Story");
  else if (fusion) mountFusion(stage, fusion);
  else if (vide) mountVide(stage, vide);
  else return false;
  return true;
}

export function mount(stage: Stage): void {
  const isGeneric = stage.definition.story === undefined;
  if (isGeneric || !(mountWith(stage, stage.definition) || mountWith(stage, stage.storybook)))
    mountPlain(stage);
}

/** As Hoarcekat does. */
export function mountFunction(story: Callback, target: Instance, settings: Settings): void {
  adopt(story(target, propsOf({ definition: {}, storybook: {}, target, settings })), target);
}
