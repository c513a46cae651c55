#!lua flags=allow-oom
-- A worker's sign of life, which a full Redis must take too. KEYS: workers, troubles, flags, their digest, meta, marks.
-- ARGV: the worker, its life in ms, what hinders it, its price flags, the mark for a change of prices.

local now = now_ms()
for _, worker in ipairs(redis.call('ZRANGEBYSCORE', KEYS[1], 0, now - ARGV[2])) do
  redis.call('ZREM', KEYS[1], worker)
  redis.call('HDEL', KEYS[2], worker)
end
redis.call('ZADD', KEYS[1], now, ARGV[1])
if ARGV[3] == '' then redis.call('HDEL', KEYS[2], ARGV[1]) else redis.call('HSET', KEYS[2], ARGV[1], ARGV[3]) end

-- A worker is never seen alive without its price flags, so no close can miss them.
if ARGV[4] ~= '' then redis.call('HSET', KEYS[3], ARGV[1], ARGV[4]) end
local held, seen, digests = redis.call('HGETALL', KEYS[3]), {}, {}
for i = 1, #held, 2 do
  if not redis.call('ZSCORE', KEYS[1], held[i]) then
    redis.call('HDEL', KEYS[3], held[i])
  elseif not seen[held[i + 1]] then
    seen[held[i + 1]] = true
    digests[#digests + 1] = redis.sha1hex(held[i + 1])
  end
end
table.sort(digests)
local digest = table.concat(digests)
if digest ~= (redis.call('GET', KEYS[4]) or '') then
  redis.call('SET', KEYS[4], digest)
  if redis.call('EXISTS', KEYS[5]) == 1 then redis.call('ZADD', KEYS[6], 'LT', now, ARGV[5]) end
end
