--!strict
export type HolderOptions<T> = { equals: ((current: T, incoming: T) -> boolean)? }

export type Connection = {
	Connected: boolean,
	Disconnect: (self: Connection) -> (),
	Destroy: (self: Connection) -> (),
}

export type ValueChanged<T> = {
	Connect: (self: ValueChanged<T>, listener: (newValue: T, oldValue: T) -> ()) -> Connection,
	Once: (self: ValueChanged<T>, listener: (newValue: T, oldValue: T) -> ()) -> Connection,
	Wait: (self: ValueChanged<T>) -> (T, T),
}

export type IReadonlyValueHolder<T> = {
	valueChanged: ValueChanged<T>,
	getValue: (self: IReadonlyValueHolder<T>) -> T,
	destroy: (self: IReadonlyValueHolder<T>) -> (),
}

export type IValueHolder<T> = IReadonlyValueHolder<T> & {
	setValue: (self: IValueHolder<T>, newValue: T) -> (),
	updateValue: (self: IValueHolder<T>, update: (currentValue: T) -> T) -> (),
}

export type LockKey = {}

export type ILockableValueHolder<T> = IReadonlyValueHolder<T> & {
	setValue: (self: ILockableValueHolder<T>, newValue: T, lockKey: LockKey?) -> (),
	updateValue: (self: ILockableValueHolder<T>, update: (currentValue: T) -> T, lockKey: LockKey?) -> (),
	isLocked: (self: ILockableValueHolder<T>) -> boolean,
	tryTakeLock: (self: ILockableValueHolder<T>) -> LockKey?,
	mustTakeLock: (self: ILockableValueHolder<T>) -> LockKey,
	releaseLock: (self: ILockableValueHolder<T>, lockKey: LockKey) -> (),
	withLock: <Results...>(self: ILockableValueHolder<T>, callback: (lockKey: LockKey) -> Results...) -> Results...,
}

type DeriveFromOne = <From, T>(
	source: IReadonlyValueHolder<From>,
	compute: (value: From) -> T,
	options: HolderOptions<T>?
) -> IReadonlyValueHolder<T>

-- Luau has no type for a list whose items differ, so these values are not checked.
type DeriveFromSeveral = <T, Values...>(
	sources: { any },
	compute: (Values...) -> T,
	options: HolderOptions<T>?
) -> IReadonlyValueHolder<T>

type Module = {
	ValueHolder: {
		new: <T>(initialValue: T, options: HolderOptions<T>?) -> IValueHolder<T>,
		create: <T>(initialValue: T, options: HolderOptions<T>?) -> IValueHolder<T>,
	},
	LockableValueHolder: {
		new: <T>(initialValue: T, options: HolderOptions<T>?) -> ILockableValueHolder<T>,
		create: <T>(initialValue: T, options: HolderOptions<T>?) -> ILockableValueHolder<T>,
	},
	derive: DeriveFromOne & DeriveFromSeveral,
}

return {}
