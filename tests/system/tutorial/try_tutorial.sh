#!/usr/bin/env bash
# Does what docs/library.md says with its programs, which are in the folder $1.
set -euo pipefail
PATH=$1:$PATH
page=$(cd "$(dirname "$0")/../../.." && pwd)/docs/library.md
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export RC_PARAMS=seed=1

# expect STATUS PATTERN COMMAND...: its output is left in the file out.
expect() {
  local status=0
  "${@:3}" >out 2>&1 || status=$?
  [[ $status == "$1" ]] && grep -Eq -- "$2" out && return
  echo "tutorial: '${*:3}' ended with $status, and should with $1 and '$2':"
  cat out
  exit 1
}

(($(sed -n '/^...cpp$/,/^`\{3\}$/p' "$page" | wc -l) < 80))
expect 0 'passed 100 tests' flood
flood generate grid --nodes 20 --max-weight 2 -o grid.csv
expect 0 "equals Dijkstra's" flood solve grid.csv --algorithm flood --trace trace.csv --html run.html
expect 0 '^1,floods,0,1,0 0$' cat trace.csv
expect 0 '"worstCase":[^}]*"rounds":"380"' cat run.html
expect 0 'total +9900$' flood bound --algorithm flood --nodes 100
expect 2 '64 bits' flood bound --algorithm flood --nodes 10000000000

study=(study --algorithms 'flood,paper' --families ring --sizes '8,12' --search-steps 0 --no-plots)
expect 0 '4 runs, 0 measured already' flood "${study[@]}"
expect 0 '^flood,ring,12,.*,132,' cat study/runs.csv
expect 0 '4 measured already' flood "${study[@]}"
# A changed program takes over none of them. These rings have no tie for the bug to break.
expect 0 'of another build' flood-with-bug "${study[@]}"

expect 1 Falsifiable flood-with-bug
sed -n '/^\(di\)\?graph {/,/^}/p' out >shrunk.dot
expect 0 '^4$' grep -c '^ *"\?[0-9]*"\?;' shrunk.dot
expect 1 'Theorem 1.1' flood-with-bug solve shrunk.dot --algorithm flood
expect 0 "equals Dijkstra's" flood solve shrunk.dot --algorithm flood
expect 1 '^replay +flood-with-bug solve violation-' flood-with-bug solve shrunk.dot --algorithm flood

expect 0 '^3$' solve-example
towns=$(dirname "$page")/examples/towns.gml

expect 0 'passed 100 tests' own_blockers
expect 0 'another blocker set replaces Algorithm 2' own_blockers solve "$towns" --algorithm greedy
expect 0 '^2 blocker set +[0-9]+$' own_blockers bound --algorithm greedy --nodes 1000

expect 0 'passed 100 tests' k_sources
sources=(--algorithm k-sources --sources '0,5,7' --hops 4)
expect 0 "equals Dijkstra's" k_sources solve "$towns" "${sources[@]}" -o routes.csv \
  --report report.json --trace trace.csv
expect 0 '^0 5 7$' bash -c 'sed 1d routes.csv | cut -d , -f 1 | uniq | xargs'
expect 0 '"sources": \[' cat report.json
expect 0 'distance 243' k_sources path "$towns" 0 5 "${sources[@]}"
expect 2 'not among the --sources' k_sources path "$towns" 1 5 "${sources[@]}"
expect 2 "no node is named 'x'" k_sources solve "$towns" --algorithm k-sources --sources 0,x
expect 2 'paper takes no list of sources' k_sources solve "$towns" --sources 0
expect 2 'shows all pairs' k_sources solve "$towns" "${sources[@]}" --html run.html
expect 0 '^with k = 3$' k_sources bound --algorithm k-sources --nodes 1000 --source-count 3
printf 'from,to\n"a,b",c\n' >comma.csv
expect 0 "sources='a.,b'" k_sources solve comma.csv --algorithm k-sources --sources 'a\,b'

expect 0 'own check finds nothing wrong' election solve "$towns" --algorithm most-links \
  --report report.json --trace trace.csv
expect 0 '^1,flood,0,' cat trace.csv
expect 0 'total +999$' election bound --algorithm most-links --nodes 1000
expect 2 'does not compute' election solve "$towns" --algorithm most-links -o routes.csv
expect 2 'finds no paths' election path "$towns" 0 5 --algorithm most-links
