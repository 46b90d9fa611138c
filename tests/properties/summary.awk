# Reads ctest's log. Prints how many tests passed, and how often each statement was reached.
BEGIN { FS = "\t" }

/^[0-9]+\/[0-9]+ Testing: / { own_results = 0; own_failures = 0 }
/^\[       OK \] .*\([0-9]+ ms\)$/ { passed++; own_results++ }
/^\[  SKIPPED \] .*\([0-9]+ ms\)$/ { skipped++; own_results++ }
/^\[  FAILED  \] .*\([0-9]+ ms\)$/ { failed++; own_results++; own_failures++ }
# A program that is not GoogleTest's, or that crashed, counts as one test.
/^Test Passed\.$/ && !own_results { passed++ }
/^Test Failed\.$/ && !own_failures { failed++ }

# Position in the catalogue, id, name, cases, premise hits, least hits.
$1 == "[ PREMISE  ]" {
  id[$2] = $3; name[$2] = $4; cases[$2] += $5; hits[$2] += $6; least[$2] += $7
  if ($2 + 0 > last) last = $2 + 0
}

END {
  printf "\n%d passed, %d failed, %d skipped\n", passed, failed, skipped
  if (!last) exit
  printf "\n%-48s %8s %13s %9s\n", "statement", "cases", "premise hits", "required"
  for (row = 1; row <= last; row++) {
    if (!(row in id)) continue
    printf "%-5s %-42s %8d %13d %9d\n", id[row], name[row], cases[row], hits[row], least[row]
  }
}
