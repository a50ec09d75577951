# awk -F, -f comparison.awk fits.csv sweep.csv: the paper's comparison in words, from the measured rows.

function say(family, algorithm,    run, growth) {
  run = family SUBSEP algorithm
  if (!varies[run]) {
    printf "  With %s, K stays at %s.\n", algorithm, first[run]
    return
  }
  growth = model[run] ~ /base/ ? "by a factor of %.1f with each level" : "as N to the power %.1f"
  printf "  With %s, K grows from %s to %s, " growth ".\n", algorithm, first[run],
    (length(last[run]) > 10 ? sprintf("%.2g", last[run]) : last[run]), fitted[run]
}

function compare(family, title) {
  printf "On %s, with N = %d to %d bands:\n", title, fewest[family], most[family]
  say(family, "epsilon")
  say(family, "delta")
}

NR == FNR {
  model[$1, $2] = $3
  fitted[$1, $2] = $4
  next
}

FNR == 1 {
  for (i = 1; i <= NF; ++i) column[$i] = i
  next
}

# The sizes come in rising order. Past 100 levels, epsilon's K is too long to print.
$4 ~ /^(epsilon|delta)$/ && $2 <= 100 {
  k = $column["refinement"] ""
  if (!(($1, $4) in first)) first[$1, $4] = k
  if (k != first[$1, $4]) varies[$1, $4] = 1
  last[$1, $4] = k
  if (!($1 in fewest)) fewest[$1] = $column["bands"]
  most[$1] = $column["bands"]
}

END {
  print ""
  print "The refinement K says how finely a net must be cut."
  compare("exponential", "the paper's example, the family exponential")
  compare("quadratic", "the hard case for delta, the family quadratic")
}
