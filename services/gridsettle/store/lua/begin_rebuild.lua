#!lua flags=allow-oom
-- Starts a rebuild, unless another worker has. KEYS: meta.
-- ARGV: the format, a new epoch, the offsets to reach, and a field and value of meta if the data starts from nothing.

if intact(KEYS[1]) then return 0 end
if ARGV[4] and redis.call('EXISTS', KEYS[1]) == 0 then redis.call('HSET', KEYS[1], ARGV[4], ARGV[5]) end
redis.call('HSET', KEYS[1], 'format', ARGV[1], 'run_id', run_id(), 'epoch', ARGV[2], 'rebuild', ARGV[3])
return 1
