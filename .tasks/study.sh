# shellcheck shell=bash
# measure and plot the algorithms' rounds, into build/study (takes --help)

need gnuplot-nox
build_program
# The top level of a checkout is no place for results.
output=(--output "$build/study")
for argument in "$@"; do
  [[ $argument != -o* && $argument != --output* ]] || output=()
done
exec "$build/congest-apsp" study "${output[@]}" "$@"
