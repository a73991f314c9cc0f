--!strict
export type Result<T... = ...any> = {
	ok: (self: any) -> boolean,
	error: (self: any) -> boolean,
	isOk: (self: any) -> boolean,
	isErr: (self: any) -> boolean,
	isCancelled: (self: any) -> boolean,
	isTimedOut: (self: any) -> boolean,
	-- A failure gives its error here too. `unwrapErr` is the typed way to read that.
	unwrap: (self: any) -> T...,
	unwrapOk: (self: any) -> T...,
	unwrapErr: (self: any) -> ...any,
	traceback: (self: any) -> string?,
}

export type Poll<T... = ...any> = {
	isReady: (self: any) -> boolean,
	isPending: (self: any) -> boolean,
	unwrap: (self: any) -> Result<T...>,
}

-- Luau cannot name a generic type with other arguments inside itself, so methods that change the
-- values give `any`. Annotate what they return.
export type Future<T... = ...any> = {
	isReady: (self: any) -> boolean,
	isPending: (self: any) -> boolean,
	output: (self: any) -> Result<T...>,
	poll: (self: any) -> Poll<T...>,
	await: (self: any) -> Result<T...>,
	expect: (self: any) -> T...,
	cancel: (self: any) -> (),
	timeout: (self: any, seconds: number) -> Future<T...>,
	map: (self: any, transform: (T...) -> ...any) -> any,
	mapOk: (self: any, transform: (T...) -> ...any) -> any,
	mapErr: (self: any, transform: (...any) -> ...any) -> Future<T...>,
	andThen: (self: any, proceed: (T...) -> AnyFuture) -> any,
	orElse: (self: any, recover: (...any) -> Future<T...>) -> Future<T...>,
	unwrapOrElse: (self: any, recover: (...any) -> T...) -> Future<T...>,
	after: (self: any, proceed: (Result<T...>) -> AnyFuture) -> any,
	inspectOk: (self: any, inspect: (T...) -> ...any) -> Future<T...>,
	inspectErr: (self: any, inspect: (...any) -> ...any) -> Future<T...>,
	join: (self: any, other: AnyFuture) -> any,
	joinAll: (self: any, ...AnyFuture) -> any,
	toPromise: (self: any, promiseClass: any) -> any,
}

type AnyFuture = { read isReady: (self: any) -> boolean }

type Module = typeof(setmetatable(
	{} :: {
		new: <A..., T...>(work: (A...) -> T..., A...) -> Future<T...>,
		ok: <T...>(T...) -> Future<T...>,
		err: (...any) -> Future<...any>,
		is: (value: unknown) -> boolean,
		all: <T>(futures: { Future<T> }) -> Future<{ T }>,
		allSettled: <T...>(futures: { Future<T...> }) -> Future<{ Result<T...> }>,
		race: <T...>(futures: { Future<T...> }) -> Future<T...>,
		fromPromise: (promise: any) -> Future<...any>,
	},
	{} :: { __call: <A..., T...>(self: any, work: (A...) -> T..., A...) -> Future<T...> }
))

return {}
