#!lua flags=allow-oom
-- Starts a rebuild, unless another worker has. KEYS: meta. ARGV: the format, a new epoch, the offsets to reach.

if intact(KEYS[1]) then return 0 end
redis.call('HSET', KEYS[1], 'format', ARGV[1], 'run_id', run_id(), 'epoch', ARGV[2], 'rebuild', ARGV[3])
return 1
