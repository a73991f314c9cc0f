--!strict
export type FinalStatus = "committed" | "vetoed" | "failed"
export type Outcome = {
	status: FinalStatus | "pending",
	reason: unknown,
	await: (self: Outcome) -> FinalStatus,
}

-- Annotate a table of mutators with this to check them. `new` cannot: Luau would refuse untyped ones.
export type Mutators<State> = { [string]: (state: State, ...any) -> State }
export type Listener<State> = (action: string, newState: State, oldState: State) -> ()
-- Returns a boolean, or a Promise or future of one.
export type Middleware<State> = (action: string, newState: State, oldState: State, ...any) -> any

export type Depot<State> = {
	initialState: State,
	mutator: { [string]: (...any) -> any },
	getState: (self: Depot<State>) -> State,
	dispatch: (self: Depot<State>, action: string, ...any) -> Outcome,
	setState: (self: Depot<State>, state: State) -> Outcome,
	_unstableSetState: (self: Depot<State>, state: State) -> Outcome,
	listen: (self: Depot<State>, listener: Listener<State>) -> () -> (),
	subscribe: <Selection>(
		self: Depot<State>,
		selector: (State) -> Selection,
		listener: (selection: Selection, previous: Selection) -> (),
		equals: ((Selection, Selection) -> boolean)?
	) -> () -> (),
	addMiddleware: (self: Depot<State>, middleware: Middleware<State>) -> () -> (),
	batch: (self: Depot<State>, body: () -> ()) -> (),
	flush: (self: Depot<State>) -> (),
	destroy: (self: Depot<State>) -> (),
}

export type ReplicateOptions<State> = {
	filter: (player: Player, state: State) -> any,
	interval: number?,
}
export type Replicator = { flush: (self: Replicator) -> (), destroy: (self: Replicator) -> () }
export type Receiver = { isReady: (self: Receiver) -> boolean, destroy: (self: Receiver) -> () }

export type DepotHook =
	(<State, Selection>(
		depot: Depot<State>,
		selector: (State) -> Selection,
		equals: ((Selection, Selection) -> boolean)?
	) -> Selection)
	& (<State>(depot: Depot<State>) -> State)

type Module = {
	Depot: {
		new: (<State, Actions>(data: { initialState: State, mutator: Actions }) -> Depot<State>)
			& (<State, Actions>(data: { InitialState: State, Mutator: Actions }) -> Depot<State>),
		-- Annotate the result to type its state.
		Combine: (parts: { [string]: any }, middleware: { Middleware<any> }?) -> Depot<any>,
	},
	createSelector: <State, Result>(inputs: { (State) -> any }, combine: (...any) -> Result) -> (State) -> Result,
	replicate: <State>(depot: Depot<State>, remote: RemoteEvent, options: ReplicateOptions<State>) -> Replicator,
	receive: <State>(depot: Depot<State>, remote: RemoteEvent) -> Receiver,
	useDepot: DepotHook,
	createDepotHook: (react: any) -> DepotHook,
}

return {}
