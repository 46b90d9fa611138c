#!/bin/bash
# What `generate` writes opens in each format's own tools, and what NetworkX writes opens here.
PATH=$(readlink -f "$1"):/usr/bin:$PATH
here=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/support/scripts.sh
source "$here/../../support/scripts.sh"
python3 -c 'import networkx, scipy' || exit 77

for suffix in edges net gml graphml json mtx graph dot; do
  congest-apsp generate geometric --nodes 64 --output "g.$suffix"
done
for suffix in g6 s6; do
  congest-apsp generate geometric --nodes 64 --max-weight 1 --output "g.$suffix"
done
python3 "$here/open_generated.py"

for file in nx.{net,gml,graphml,json,edges.gz}; do
  congest-apsp solve "$file" --names label --no-check --algorithm bellman-ford --output t.csv >printed
  expect 0 verified congest-apsp verify g.edges t.csv --strict
done
for file in nx.{g6,s6}; do
  congest-apsp solve "$file" --no-check --algorithm bellman-ford --output t.csv >printed
  expect 0 verified congest-apsp verify g.edges t.csv --strict --unweighted
done
if command -v graphchk >/dev/null; then expect 0 'is correct' graphchk g.graph; fi
if command -v nop >/dev/null; then
  nop g.dot >tidy.dot
  congest-apsp solve tidy.dot --no-check --algorithm bellman-ford --output t.csv >printed
  expect 0 verified congest-apsp verify g.edges t.csv --strict
fi
