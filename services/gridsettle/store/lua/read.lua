#!lua flags=no-writes
-- Reads at one instant from a full Redis, which refuses a transaction. ARGV: commands, each a count and its words.

local replies, at = {}, 1
while at <= #ARGV do
  local words = tonumber(ARGV[at])
  replies[#replies + 1] = redis.call(unpack(ARGV, at + 1, at + words))
  at = at + words + 1
end
return replies
