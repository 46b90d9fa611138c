# shellcheck shell=bash
# recompute the counts of the README, and with --all those of docs/costs.md (takes --help)

need python3
build_program
exec python3 -B "$root/tests/tools/reproduce/reproduce.py" --program "$build/congest-apsp" \
  --work "$build/reproduce" "$@"
