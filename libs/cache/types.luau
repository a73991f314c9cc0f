--!strict

export type CacheStats = {
	size: number,
	items: number,
	reserved: number,
	peakReserved: number,
	created: number,
	served: number,
	missed: number,
}

export type Cache<T> = {
	next: (self: Cache<T>, fast: boolean?) -> T?,
	-- One argument is `fast`; two are `optimize` and `fast`.
	reserveNext: (self: Cache<T>, fastOrOptimize: boolean?, fast: boolean?) -> (T?, () -> ()),
	unique: (self: Cache<T>) -> T,
	peek: (self: Cache<T>, at: number?) -> (T?, boolean),
	resize: (self: Cache<T>, size: number, buffer: number?) -> (),
	size: (self: Cache<T>) -> number,
	stats: (self: Cache<T>) -> CacheStats,
	jumpPointer: (self: Cache<T>, distance: number) -> number,
	setPointer: (self: Cache<T>, index: number) -> number,
	useCleanupMethod: (self: Cache<T>, cleanup: (item: T) -> ()) -> Cache<T>,
	useResetMethod: (self: Cache<T>, reset: (item: T) -> ()) -> Cache<T>,
	useGrowth: (self: Cache<T>, maxSize: number?) -> Cache<T>,
	releaseAll: (self: Cache<T>) -> (),
	clear: (self: Cache<T>) -> (),
	destroy: (self: Cache<T>) -> (),
}

-- Neocache's name for the type, so that annotations written for it still check.
export type NeoCache<T> = Cache<T>

type Module = {
	new: <T>(factory: () -> T, size: number, buffer: number?) -> Cache<T>,
}

return {}
