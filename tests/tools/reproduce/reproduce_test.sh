#!/usr/bin/env bash
# Every number of the manual has a recipe, and a wrong one is noticed. The program is $1.
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"
program=$1

mkdir -p copy/docs
cp -R "$project"/docs/{examples,figures} copy/docs
ln -s "$project/proofs-notes" copy
reproduce() {
  python3 -B "$project/tests/tools/reproduce/reproduce.py" --program "$program" --work work \
    --root copy "$@"
}
# edit README_SCRIPT COSTS_SCRIPT: makes the two pages anew, each through a script of sed.
edit() {
  sed "$1" "$project/README.md" >copy/README.md
  sed "$2" "$project/docs/costs.md" >copy/docs/costs.md
}

echo "The manual has no number without a recipe, and its quick counts are right."
edit '' ''
expect 0 ' 0 different, 0 not' reproduce --only output --only errata --only 'in Coq' \
  --only guarantee --only V_i

echo "A count that differs fails, with its place."
edit 's/^\(total  *\)[0-9]/\17/' ''
expect 1 'DIFFERS  README.md:*output*1 different' reproduce --only output
edit '' 's/1,049,600/1,049,601/'
expect 1 "DIFFERS  docs/costs.md:*recomputed '1,049,600'" reproduce --only 'guaranteed at'

echo "The size of a measured run is read from the page."
edit '' 's/took on 1,024 nodes/took on 8 nodes/'
expect 1 "bellman-ford-grid-8-*printed '1,048,576', recomputed '64'" reproduce --only 'bellman-ford, worst measured'
expect 1 "recomputed '64'" reproduce --only 'bellman-ford, worst measured'
! grep bellman-ford-grid-8- printed || wrong "it measured again what it had recorded"
edit '' 's/^On 2,048 nodes/On 8 nodes/'
expect 1 "DIFFERS*distance-vector at 8, worst measured" reproduce --only 'distance-vector at 8'

echo "A number without a recipe fails, and so does a recipe without its sentence."
edit '1s/$/ in 17 rounds/' ''
expect 1 'README.md:1: no recipe for 17' reproduce --list
edit 's/ errata\]/ slips]/' ''
expect 1 'text that is gone' reproduce --list

echo "Nothing passes for lack of a count or of a result."
edit '' ''
expect 2 'no label contains' reproduce --only nothing
program=$(type -P false) expect 2 'FAILED*1 not recomputed' reproduce --only 'in Coq'
