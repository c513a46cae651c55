-- Put before every script, after its first line.

local function now_ms()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end

local function run_id()
  return string.match(redis.call('INFO', 'server'), 'run_id:(%x+)')
end

-- False once Redis was emptied, restarted or replaced: it may then lack writes that it had confirmed.
local function intact(meta)
  return redis.call('HGET', meta, 'run_id') == run_id()
end

