#!lua flags=allow-oom
-- A worker's sign of life, which a full Redis must take too. KEYS: workers, troubles.
-- ARGV: the worker, its life in ms, what hinders it.

local now = now_ms()
for _, worker in ipairs(redis.call('ZRANGEBYSCORE', KEYS[1], 0, now - ARGV[2])) do
  redis.call('ZREM', KEYS[1], worker)
  redis.call('HDEL', KEYS[2], worker)
end
redis.call('ZADD', KEYS[1], now, ARGV[1])
if ARGV[3] == '' then redis.call('HDEL', KEYS[2], ARGV[1]) else redis.call('HSET', KEYS[2], ARGV[1], ARGV[3]) end
