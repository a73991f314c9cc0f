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
	createCache: (compute: () -> any) -> { () -> any },
	isSignal: (value: unknown) -> boolean,
	isReadonlySignal: (value: unknown) -> boolean,
	isBatching: () -> boolean,
	isListening: () -> boolean,
}

return {}
