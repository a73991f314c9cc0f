// The half of the harness that finds and uses GUI objects.

/** The whole text, a Luau string pattern, or a test of each candidate. */
export type Matcher = string | { pattern: string } | ((text: string, object: Instance) => boolean);

export type TextObject = TextLabel | TextButton | TextBox;

export interface QueryOptions {
  /** Also match what `Visible` or a ScreenGui's `Enabled` hides. */
  hidden?: boolean;
}

export interface WaitOptions {
  /** In seconds of virtual time, by default 5. */
  timeout?: number;
}

type Variants<Subject extends string, One, Maybe, All, Later, AllLater> = Record<
  `getBy${Subject}`,
  One
> &
  Record<`queryBy${Subject}`, Maybe> &
  Record<`getAllBy${Subject}` | `queryAllBy${Subject}`, All> &
  Record<`findBy${Subject}`, Later> &
  Record<`findAllBy${Subject}`, AllLater>;

type FindOptions = QueryOptions & WaitOptions;

type MatcherQueries<Subject extends string, Found, Usual extends Found = Found> = Variants<
  Subject,
  <T extends Found = Usual>(matcher: Matcher, options?: QueryOptions) => T,
  <T extends Found = Usual>(matcher: Matcher, options?: QueryOptions) => T | undefined,
  <T extends Found = Usual>(matcher: Matcher, options?: QueryOptions) => T[],
  <T extends Found = Usual>(matcher: Matcher, options?: FindOptions) => T,
  <T extends Found = Usual>(matcher: Matcher, options?: FindOptions) => T[]
>;

type ClassQueries = Variants<
  "Class",
  <T extends keyof Instances>(className: T, options?: QueryOptions) => Instances[T],
  <T extends keyof Instances>(className: T, options?: QueryOptions) => Instances[T] | undefined,
  <T extends keyof Instances>(className: T, options?: QueryOptions) => Instances[T][],
  <T extends keyof Instances>(className: T, options?: FindOptions) => Instances[T],
  <T extends keyof Instances>(className: T, options?: FindOptions) => Instances[T][]
>;

/**
 * Without a match, `get` fails, `query` gives nothing, and `find` lets virtual time pass until
 * there is one. Those without `All` fail on several matches.
 */
export interface Queries
  extends
    MatcherQueries<"Text", TextObject>,
    MatcherQueries<"Placeholder", TextBox>,
    MatcherQueries<"Name", Instance, GuiObject>,
    ClassQueries {}

/** An object, or a point in the coordinates of `AbsolutePosition`. */
export type Target = GuiObject | BasePart | Vector2;

export interface AimOptions {
  /** Where in the object. By default its middle, or else another part that a player can reach. */
  at?: UDim2;
}

export interface LongPressOptions extends AimOptions {
  /** By default 1. */
  seconds?: number;
}

export type DragOptions = AimOptions & { touch?: boolean } & (
    { to: Target; by?: undefined } | { by: Vector2; to?: undefined }
  );

/** A key or gamepad button, or its name. */
export type Key = Enum.KeyCode | Enum.KeyCode["Name"];

export type MouseButton = `MouseButton${1 | 2 | 3}`;

export interface PressOptions {
  /** Keys that are held meanwhile, such as `LeftShift`. */
  with?: Key[];
  /** How long it stays down. */
  seconds?: number;
}

export interface UiHarness extends Queries {
  /** The local player's PlayerGui. Adds that player if there is none. */
  playerGui: () => PlayerGui;
  /**
   * Makes a ScreenGui and lets `render` fill it. If `render` returns a function, `cleanup` calls
   * it. If it returns an instance without a parent, that goes into the screen.
   */
  mount: (render?: (screen: ScreenGui) => unknown) => ScreenGui;
  /** Unmounts, and resets held input, focus, the selection and the viewport. */
  cleanup: () => void;
  /** Runs frames until work that was scheduled for at once has run. Each action ends with it. */
  settle: () => void;
  setViewport: (width: number, height: number) => void;

  /** The queries, for the descendants of `root`. */
  within: (root: Instance) => Queries;
  /** Calls `check` each frame until it neither throws nor returns `false` or `nil`. No value passes. */
  waitFor: <Result>(check: () => Result, options?: WaitOptions) => Result;
  /** The tree as text, by default that of the PlayerGui. */
  formatTree: (root?: Instance) => string;
  printTree: (root?: Instance) => void;

  click: (target: Target, options?: AimOptions) => void;
  rightClick: (target: Target, options?: AimOptions) => void;
  doubleClick: (target: Target, options?: AimOptions) => void;
  hover: (target: Target, options?: AimOptions) => void;
  /** Moves the mouse off the viewport. */
  unhover: () => void;
  tap: (target: Target, options?: AimOptions) => void;
  longPress: (target: Target, options?: LongPressOptions) => void;
  drag: (target: Target, options: DragOptions) => void;
  /** Turns the mouse wheel over the target. Positive notches scroll down. */
  scroll: (target: Target, notches: number) => void;
  /** Scrolls the ScrollingFrames around an object until it shows. */
  scrollTo: (object: GuiObject) => void;

  /** Clicks a TextBox unless it has the focus, and types. */
  typeInto: (box: GuiObject, text: string) => void;
  /** Clicks a TextBox unless it has the focus, selects all and deletes it. */
  clear: (box: GuiObject) => void;
  press: (key: Key, options?: PressOptions) => void;
  /** Puts a key or button down until `release`. */
  hold: (key: Key | MouseButton) => void;
  release: (key: Key | MouseButton) => void;
  /** Leaves a thumbstick at a position, each axis from -1 to 1. */
  moveStick: (stick: "Thumbstick1" | "Thumbstick2", x: number, y: number) => void;
  /** Presses the D-pad until the object, or the selectable one around it, is selected. */
  navigateTo: (object: GuiObject) => void;
}
