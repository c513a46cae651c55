-- Put before every script, after its first line.

local function now_ms()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end

-- The number keeps out the commits of a release with format 1, whose workers may still run during an upgrade.
local function run_id()
  return '2:' .. string.match(redis.call('INFO', 'server'), 'run_id:(%x+)')
end

-- False once Redis was emptied, restarted or replaced: it may then lack writes that it had confirmed.
local function intact(meta)
  return redis.call('HGET', meta, 'run_id') == run_id()
end

