#!/bin/bash
# The lines of docs/formats.md certify the tables of SciPy and NetworkX, and a changed one fails.
PATH=$(readlink -f "$1"):/usr/bin:$PATH
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"
python3 -c 'import networkx, scipy' || exit 77

awk '/^```/ { code = $0 == "```sh"; next } code' "$project/docs/formats.md" >lines.sh
expect 0 'scipy.csv: verified, 2500 cells*networkx.csv: verified, 2500 rows' bash -e lines.sh

sed -i.before '2s/,[0-9]*$/,1000000/' networkx.csv
expect 1 'networkx.csv:2: wrong' congest-apsp verify g.graphml networkx.csv
