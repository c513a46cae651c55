#!lua flags=allow-oom
-- Keeps the fact over a restart, which resets Redis's own count. KEYS: meta. ARGV: the epoch in which it was seen.

if (redis.call('HGET', KEYS[1], 'epoch') or '') == ARGV[1] then redis.call('HSET', KEYS[1], 'evicted', 1) end
