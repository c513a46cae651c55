#!lua flags=no-writes
-- Why a script may not ask which Redis it runs in, or nothing.

local reply = redis.pcall('INFO', 'server')
return type(reply) == 'table' and reply.err or false
