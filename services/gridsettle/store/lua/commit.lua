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
-- A series of few values is sparse: all ones in place of the rank, then its runs. A run of no slots notes a conflict.
local SPARSE, MOST_SPARSE_BYTES = unset[2], 512
local call, sub, unpack_at = redis.call, string.sub, struct.unpack

local fills, first = tonumber(ARGV[at]), at + 1
local last = first + 2 * fills - 2
local usuals, sparse = {}, {}
failed = {'occupied'}
for i = first, last, 2 do
  local key, occupied = ARGV[i], false
  local slot, count = unpack_at('<HH', ARGV[i + 1])
  local usual = call('GETRANGE', key, '0', '7')
  if usual == SPARSE then
    local runs, from = call('GET', key), 9
    while from <= #runs and not occupied do
      local held_slot, held_count = unpack_at('<HH', runs, from)
      occupied, from = held_slot < slot + count and slot < held_slot + held_count, from + 14 + 4 * held_count
    end
    sparse[key] = runs
  elseif usual == '' then
    sparse[key] = SPARSE
  else
    occupied = call('GETRANGE', key, text[8 + 4 * slot], text[7 + 4 * (slot + count)]) ~= unset[count]
  end
  usuals[#usuals + 1] = usual
  if occupied then failed[#failed + 1] = (i - first) / 2 end
end
if #failed > 1 then return failed end

local function fill(key, usual, run)
  local slot, count, rank = unpack_at('<HHc8', run)
  if count == 0 then return call('APPEND', key, sub(run, 1, 2)) end
  if rank ~= usual then call('APPEND', key .. ARGV[1], sub(run, 1, 12)) end
  call('SETRANGE', key, text[8 + 4 * slot], sub(run, 15))
end

-- Returns the usual rank.
local function make_dense(key, runs)
  local from, _, _, usual, slots = 9, unpack_at('<HHc8H', runs, 9)
  call('SET', key, usual .. unset[slots])
  while from <= #runs do
    local following = from + 14 + 4 * unpack_at('<H', runs, from + 2)
    fill(key, usual, sub(runs, from, following - 1))
    from = following
  end
  return usual
end

-- A meter that reports in order keeps to one run, which is quick to check.
local function with_run(runs, run)
  if runs ~= SPARSE then
    local held_slot, held_count, held_rank = unpack_at('<HHc8', runs, 9)
    local slot, count, rank = unpack_at('<HHc8', run)
    if #runs == 22 + 4 * held_count and slot == held_slot + held_count and rank == held_rank then
      return struct.pack('<c8HH', SPARSE, held_slot, held_count + count) .. sub(runs, 13) .. sub(run, 15)
    end
  end
  return runs .. run
end

local made_dense = {}
for i = first, last, 2 do
  local key, run = ARGV[i], ARGV[i + 1]
  local runs = sparse[key]
  if not runs then
    fill(key, made_dense[key] or usuals[(i - first) / 2 + 1], run)
  else
    runs = with_run(runs, run)
    if #runs <= MOST_SPARSE_BYTES then
      sparse[key] = runs
      call('SET', key, runs)
    else
      sparse[key], made_dense[key] = nil, make_dense(key, runs)
    end
  end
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

local function empty_log(log)
  for _, entry in ipairs(redis.call('LRANGE', log, 0, -1)) do
    redis.call('SREM', KEYS[3], redis.sha1hex(string.sub(entry, 41)))
  end
  redis.call('DEL', log)
  redis.call('HDEL', KEYS[2], log)
end

-- The rebuild ends where the topic's partitions stand now, or where one that is under way was to end.
local function rewind(offsets, anchors, topic, epoch)
  local ends, stored = cjson.decode(redis.call('HGET', KEYS[1], 'rebuild') or '{}'), redis.call('HGETALL', offsets)
  for i = 1, #stored, 2 do
    local place = stored[i]
    if string.sub(place, 1, #topic) == topic then
      ends[place] = math.max(ends[place] or 0, tonumber(stored[i + 1]))
      redis.call('HDEL', offsets, place)
      redis.call('HDEL', anchors, place)
    end
  end
  redis.call('HSET', KEYS[1], 'epoch', epoch, 'rebuild', cjson.encode(ends))
end

local own = {['LOG'] = append_to_log, ['EMPTY-LOG'] = empty_log, ['REWIND'] = rewind}
at = last + 2
while at <= #ARGV do
  local words = tonumber(ARGV[at])
  if own[ARGV[at + 1]] then
    own[ARGV[at + 1]](unpack(ARGV, at + 2, at + words))
  else
    redis.call(unpack(ARGV, at + 1, at + words))
  end
  at = at + words + 1
end
return {'done'}
