#!lua flags=allow-oom
-- Takes or renews a job that one worker does at a time. KEYS: the lease. ARGV: the worker, its life in ms (0 ends it).

local holder = redis.call('GET', KEYS[1])
if holder and holder ~= ARGV[1] then return 0 end
if ARGV[2] == '0' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) end
return 1
