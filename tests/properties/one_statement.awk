# Reads the output of the tests of the statement `id`, all of which passed, and prints the table of
# `./run property`. It comes after closeness.awk.
/^\[ RUN      \] / {
  test[++rows] = substr($0, 14)
  if (length(test[rows]) > width) width = length(test[rows])
}
# As strings, since 3.1 and 3.10 are equal as numbers.
$1 == "[ PREMISE  ]" && $3 "" == id "" {
  name = $4
  cases[rows] += $5; hits[rows] += $6; keep_closest(rows)
  cases["all"] += $5; hits["all"] += $6; keep_closest("all")
}

function print_row(title, key) {
  if (!(key in cases)) print_cells(title, "-", "-", "passed; it does not count its cases")
  else print_cells(title, cases[key], hits[key], (key in closeness) ? closest(key) : hits[key] ? "no bound" : "-")
}
function print_cells(title, drawn, met, measure) {
  printf "%-" width "s %9s %13s  %s\n", title, drawn, met, measure
}

END {
  printf "%s: %s (seed %s)\n\n", id, name, seed
  print_cells("property", "cases", "premise hits", "closest to its bound")
  for (row = 1; row <= rows; row++) print_row(test[row], row)
  if (rows > 1) print_row("total", "all")
  if (hits["all"]) printf "\nheld in every case that met its premise: %d of %d\n", hits["all"], cases["all"]
  else print "\nnot reached: no case met its premise, so nothing was tested; give more --cases"
}
