local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Future = require(ReplicatedStorage.node_modules["@studless"].future.out)
local Promise = require(ReplicatedStorage.Promise)

-- Each side starts the work and reads its value in the cheapest way that it has.
local function startFuture(work, value)
	return Future.new(work, value)
end

local function readFuture(future)
	return future:isReady() and future:output():unwrap()
end

local function startPromise(work, value)
	return Promise.new(function(resolve)
		resolve(work(value))
	end)
end

local function readPromise(promise)
	return promise:expect()
end

local function withoutYielding(start, read)
	local function work(value)
		return value
	end
	return function(count)
		for index = 1, count do
			assert(read(start(work, index)) == index, "wrong value")
		end
	end
end

-- Resumed directly, so that the scheduler's cost is on neither side.
local function yieldingOnce(start, read)
	local thread
	local function work(value)
		thread = coroutine.running()
		coroutine.yield()
		return value
	end
	return function(count)
		for index = 1, count do
			local started = start(work, index)
			coroutine.resume(thread)
			assert(read(started) == index, "wrong value")
		end
	end
end

-- A Promise keeps its thread until deferred work has run. That cost is left out of its time.
local function nextFrame()
	task.wait()
end

local function compare(what, workload)
	return {
		what = what,
		peerName = "Promise",
		goal = 1 / 3,
		count = 2000,
		rounds = 50,
		prepareOurs = nextFrame,
		preparePeer = nextFrame,
		ours = workload(startFuture, readFuture),
		peer = workload(startPromise, readPromise),
	}
end

return {
	compare("A future whose work does not yield", withoutYielding),
	compare("A future whose work yields once", yieldingOnce),
}
