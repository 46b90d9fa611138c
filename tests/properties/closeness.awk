# The tests print a line for each premise that they count. After "[ PREMISE  ]" come the position in
# the catalogue (0 for an algorithm's own invariant), the id, the name, the cases, the premise hits
# and the least hits. For a bound there follow the closest value, "at most" or "at least", the bound
# and the unit.
BEGIN { FS = "\t" }

# Keeps the current line's measure under `key`, unless an earlier one came closer to its bound.
function keep_closest(key,    above, below, share) {
  if (NF < 11) return
  above = $9 == "at most" ? $8 : $10; below = $9 == "at most" ? $10 : $8
  share = below > 0 ? above / below : 0
  if ((key in closeness) && (share < closeness[key] || (share == closeness[key] && $8 <= value[key]))) return
  closeness[key] = share; value[key] = $8; side[key] = $9; bound[key] = $10; unit[key] = $11
}

function closest(key) { return value[key] " " unit[key] ", " side[key] " " bound[key] }
