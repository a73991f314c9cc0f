--!strict
export type Accessor<T> = () -> T
export type SignalOptions<T> = { eq: (((previous: T, value: T) -> boolean) | false)?, lazy: boolean? }
export type ReadonlySignal<T> = (() -> T) & { val: T, peek: T, accessor: () -> T }
export type Signal<T> =
	(() -> T)
	& ((value: T) -> T)
	& { val: T, peek: T, accessor: () -> T, set: (update: ((latest: T) -> T) | T) -> T }

export type Owner = { isDisposed: boolean, apply: <T...>(self: Owner, body: () -> T...) -> T... }
export type Context<T> = {
	value: T,
	getValue: (self: Context<T>) -> T,
	populate: (self: Context<T>, value: T) -> (),
	apply: <Result...>(self: Context<T>, value: T, body: () -> Result..., tracks: boolean?) -> Result...,
}

export type Curve = (time: number) -> number
export type Point = { x: number, y: number }
export type Keyframe<T> = { at: number, value: T, easing: Curve? }
export type TweenProps = { duration: number?, ease: Curve? }
export type SpringProps = { frequency: number?, damping: number? }
type Curves = {
	linear: Curve,
	easeIn: Curve,
	easeOut: Curve,
	easeInOut: Curve,
	back: Curve,
	backIn: Curve,
	backOut: Curve,
	backInOut: Curve,
	bounce: Curve,
	bounceIn: Curve,
	bounceOut: Curve,
	bounceInOut: Curve,
	elastic: Curve,
	elasticIn: Curve,
	elasticOut: Curve,
	elasticInOut: Curve,
	cubicBezier: (p0: Point, p1: Point, p2: Point, p3: Point) -> Curve,
	steps: (count: number, direction: ("start" | "end" | "both")?) -> Curve,
}

type Module = {
	createSignal: <T>(value: T, options: SignalOptions<T>?) -> Signal<T>,
	createMemo: <T>(compute: (previous: any) -> T, initial: T?, options: SignalOptions<T>?) -> ReadonlySignal<T>,
	createEffect: <T...>(compute: (previous: any) -> T..., initial: any) -> () -> T...,
	createRoot: <T...>(body: (dispose: () -> ()) -> T...) -> T...,
	createScope: <T...>(body: (dispose: () -> ()) -> T..., name: string?) -> T...,
	on: <Input, T...>(
		source: () -> Input,
		body: (input: Input, previous: any) -> T...,
		options: { defer: boolean? }?
	) -> (previous: any) -> T...,
	batch: <T...>(body: () -> T...) -> T...,
	untrack: <T...>(body: () -> T...) -> T...,
	onCleanup: (cleanup: (isFinal: boolean) -> ()) -> (),
	onDispose: (cleanup: (isFinal: boolean) -> ()) -> (),
	onError: (handler: (problem: unknown) -> ()) -> (),
	getOwner: () -> Owner?,
	runWithOwner: <T...>(owner: Owner?, body: () -> T...) -> T...,
	createContext: <T>(default: T) -> Context<T>,
	useContext: <T>(context: Context<T>) -> T,
	createBinding: <T>(context: Context<T>, value: T, update: (value: T) -> T) -> (),
	createCache: (compute: () -> any) -> { () -> any },
	isSignal: (value: unknown) -> boolean,
	isReadonlySignal: (value: unknown) -> boolean,
	isBatching: () -> boolean,
	isListening: () -> boolean,

	createMutable: <T>(initial: T) -> T,
	reconcile: <T>(mutable: T, contents: T) -> (),
	mutate: <T, Result...>(mutable: T, edit: (draft: T) -> Result...) -> Result...,
	contentsOf: <T>(mutable: T) -> T,
	unwrap: <T>(mutable: T, untracked: boolean?) -> T,
	trackAll: (mutable: unknown) -> (),
	isMutable: (value: unknown) -> boolean,
	withWrap: <T>(raw: T) -> T,
	withoutWrap: <T>(mutable: T, untracked: boolean?) -> T,
	RAW: unknown,
	RAW_TRACKED: unknown,
	TRACK: unknown,
	SELF: unknown,
	PROXY: unknown,

	createTween: <T>(target: () -> T, props: TweenProps?) -> ReadonlySignal<T>,
	createTweened: <T>(initial: T, props: TweenProps?) -> { any },
	createSpring: <T>(target: () -> T, props: SpringProps?) -> ReadonlySignal<T>,
	keyframes: <T>(...Keyframe<T>) -> (time: number) -> T,
	curves: Curves,

	fromHolder: <T>(holder: { getValue: (any) -> T, valueChanged: any }) -> ReadonlySignal<T>,
	fromDepot: <T>(depot: any, selector: ((state: any) -> T)?, options: SignalOptions<T>?) -> ReadonlySignal<T>,
}

return {}
