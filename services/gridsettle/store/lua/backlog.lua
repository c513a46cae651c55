#!lua flags=no-writes
-- How many marks wait or are claimed, and their oldest and newest time. KEYS: marks, claims.

local count, oldest, newest = 0, 0, 0
for _, key in ipairs({KEYS[1], unpack(redis.call('ZRANGE', KEYS[2], 0, -1))}) do
  local size = redis.call('ZCARD', key)
  if size > 0 then
    local first = tonumber(redis.call('ZRANGE', key, 0, 0, 'WITHSCORES')[2])
    oldest = count == 0 and first or math.min(oldest, first)
    newest = math.max(newest, tonumber(redis.call('ZRANGE', key, -1, -1, 'WITHSCORES')[2]))
    count = count + size
  end
end
return {count, oldest, newest}
