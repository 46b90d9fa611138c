# Reads the properties' sources. For each tag above a test, it prints the id, the test's full name,
# and a kind: `drawn` if the test counts the id's premise over drawn cases, else `fixed`.
function finish(    i, drawn) {
  for (i = 1; i <= count; i++) {
    drawn = index(body, "\"" ids[i] "\"") && !index(body, "expect_held(")
    print ids[i] "\t" test "\t" (drawn ? "drawn" : "fixed")
  }
  count = 0; test = ""
}

test != "" && /^(\/\/|TEST|\})/ { finish() }
/^\/\/\/ / {
  for (rest = $0; match(rest, /@tests[{][^}]*[}]/); rest = substr(rest, RSTART + RLENGTH)) {
    ids[++count] = substr(rest, RSTART + 7, RLENGTH - 8)
  }
}
/^TEST(_F)?\(/ { split($0, words, /[(), ]+/); test = words[2] "." words[3]; body = "" }
{ body = body $0 }
END { finish() }
