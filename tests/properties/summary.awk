# Reads ctest's log. Prints how many tests passed, how often each statement was reached, and how
# close its bound came. With `-v figures=FILE`, it also writes that table as CSV. It comes
# after closeness.awk.

/^[0-9]+\/[0-9]+ Testing: / { own_results = 0; own_failures = 0 }
/^\[       OK \] .*\([0-9]+ ms\)$/ { passed++; own_results++ }
/^\[  SKIPPED \] .*\([0-9]+ ms\)$/ { skipped++; own_results++ }
/^\[  FAILED  \] .*\([0-9]+ ms\)$/ { failed++; own_results++; own_failures++ }
# A program that is not GoogleTest's, or that crashed, counts as one test.
/^Test Passed\.$/ && !own_results { passed++ }
/^Test Failed\.$/ && !own_failures { failed++ }

$1 == "[ PREMISE  ]" {
  id[$2] = $3; name[$2] = $4; cases[$2] += $5; hits[$2] += $6; least[$2] += $7
  if ($2 + 0 > last) last = $2 + 0
  keep_closest($2)
}

END {
  printf "\n%d passed, %d failed, %d skipped\n", passed, failed, skipped
  if (!last) exit
  printf "\n%-48s %8s %13s %9s  %s\n", "statement", "cases", "premise hits", "required", "closest to its bound"
  if (figures) print "statement,cases,premise_hits,required,closest,side,bound,unit,closeness" >figures
  for (row = 1; row <= last; row++) {
    if (!(row in id)) continue
    printf "%-5s %-42s %8d %13d %9d", id[row], name[row], cases[row], hits[row], least[row]
    bounded = row in closeness
    if (bounded) printf "  %s", closest(row)
    print ""
    if (!figures) continue
    printf "%s,%d,%d,%d,%s,%s,%s,%s,%s\n", id[row], cases[row], hits[row], least[row], value[row],
      side[row], bound[row], unit[row], (bounded ? sprintf("%.4f", closeness[row]) : "") >figures
  }
}
