#!lua
-- With that line, a full Redis refuses the script before its first write.
-- All or nothing: check the guards, fill empty slots of series, run the commands.
-- KEYS: meta, log heads, log entries.
-- ARGV: the ranks suffix; a count and guards (key, field, value); a count and fills (key, run); then commands,
-- each a count and its words. It answers {'done'}, {'reset'}, or {'stale' | 'occupied', positions...}.

if not intact(KEYS[1]) then return {'reset'} end

local at, failed = 3, {'stale'}
for position = 0, ARGV[2] - 1 do
  local held
  if ARGV[at + 1] == '' then
    held = redis.sha1hex((redis.call('GET', ARGV[at]) or '') .. (redis.call('GET', ARGV[at] .. ARGV[1]) or ''))
  else
    held = redis.call('HGET', ARGV[at], ARGV[at + 1]) or ''
  end
  if held ~= ARGV[at + 2] then failed[#failed + 1] = position end
  at = at + 3
end
if #failed > 1 then return failed end

-- A run is: first slot (2 bytes), count (2), rank (8), the month's slots (2), values (4 each).
-- A series is: its usual rank (8 bytes), then its values. An unset slot is all ones.
local unset = setmetatable({}, {__index = function(known, slots)
  known[slots] = string.rep('\255', 4 * slots)
  return known[slots]
end})
-- Redis turns a number into text slowly, and a batch uses few of them.
local text = setmetatable({}, {__index = function(known, number)
  known[number] = string.format('%d', number)
  return known[number]
end})
local fills, first = tonumber(ARGV[at]), at + 1
local last = first + 2 * fills - 2
failed = {'occupied'}
for i = first, last, 2 do
  local slot, count = struct.unpack('<HH', ARGV[i + 1])
  local held = redis.call('GETRANGE', ARGV[i], text[8 + 4 * slot], text[7 + 4 * (slot + count)])
  if held ~= '' and held ~= unset[count] then failed[#failed + 1] = (i - first) / 2 end
end
if #failed > 1 then return failed end

for i = first, last, 2 do
  local key, run = ARGV[i], ARGV[i + 1]
  local slot, _, rank, slots = struct.unpack('<HHc8H', run)
  local usual = redis.call('GETRANGE', key, '0', '7')
  if usual == '' then
    redis.call('SET', key, rank .. unset[slots])
  elseif usual ~= rank then
    redis.call('APPEND', key .. ARGV[1], string.sub(run, 1, 12))
  end
  redis.call('SETRANGE', key, text[8 + 4 * slot], string.sub(run, 15))
end

-- A log holds each entry once, behind a hash of all entries so far, by which a reader knows that it is up to date.
local function append_to_log(log, entry)
  local digest = redis.sha1hex(entry)
  if redis.call('SADD', KEYS[3], digest) == 1 then
    local head = redis.sha1hex((redis.call('HGET', KEYS[2], log) or '') .. digest)
    redis.call('RPUSH', log, head .. entry)
    redis.call('HSET', KEYS[2], log, head)
  end
end

at = last + 2
while at <= #ARGV do
  local words = tonumber(ARGV[at])
  if ARGV[at + 1] == 'LOG' then
    append_to_log(ARGV[at + 2], ARGV[at + 3])
  else
    redis.call(unpack(ARGV, at + 1, at + words))
  end
  at = at + words + 1
end
return {'done'}
