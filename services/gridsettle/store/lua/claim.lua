#!lua
-- Moves marks into a claim. Claims that have run out, and deferred marks that are due, return to the marks first.
-- KEYS: meta, marks, deferred, claims, this claim, urgent.
-- ARGV: its life in ms, how many to take, how many of them at most that are not urgent, named marks.

if not intact(KEYS[1]) or redis.call('HEXISTS', KEYS[1], 'rebuild') == 1 then return {} end

local now = now_ms()
for _, claim in ipairs(redis.call('ZRANGEBYSCORE', KEYS[4], '-inf', now)) do
  redis.call('ZUNIONSTORE', KEYS[2], 2, KEYS[2], claim, 'AGGREGATE', 'MIN')
  redis.call('DEL', claim)
  redis.call('ZREM', KEYS[4], claim)
end
-- A deferred statement gives way to new readings, for up to a minute.
local due = redis.call('EXISTS', KEYS[2]) == 1 and now - 60000 or now
for _, mark in ipairs(redis.call('ZRANGEBYSCORE', KEYS[3], '-inf', due, 'LIMIT', 0, math.floor(ARGV[2] / 4))) do
  redis.call('ZADD', KEYS[2], 'LT', now, mark)
  redis.call('ZREM', KEYS[3], mark)
end

local taken = {}
local function take(mark)
  local score = redis.call('ZSCORE', KEYS[2], mark)
  if score then
    redis.call('ZREM', KEYS[2], mark)
    taken[#taken + 1] = mark
    taken[#taken + 1] = score
  end
end

-- Urgent marks come first, but leave room for the oldest.
local urgent = redis.call('ZPOPMIN', KEYS[6], math.floor(ARGV[2] * 0.9))
for i = 1, #urgent, 2 do take(urgent[i]) end
local room = math.min(ARGV[2] - #taken / 2, ARGV[3])
for _, mark in ipairs(redis.call('ZRANGEBYSCORE', KEYS[2], '-inf', '+inf', 'LIMIT', 0, room)) do take(mark) end
for i = 4, #ARGV do take(ARGV[i]) end

for i = 1, #taken, 2 do
  redis.call('ZADD', KEYS[5], 'LT', taken[i + 1], taken[i])
  redis.call('ZREM', KEYS[6], taken[i])
end
if #taken > 0 then redis.call('ZADD', KEYS[4], now + ARGV[1], KEYS[5]) end
return taken
