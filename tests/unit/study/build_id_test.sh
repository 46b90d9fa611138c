#!/usr/bin/env bash
# A rebuild changes the name in a study's records just when the code that measures has changed.
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"
cmake=$1
generator=("${@:2}")

mkdir study graph cli novel packaging
cp "$project/src/packaging/find_files.cmake" packaging
cp "$project"/src/study/build_id.* study
touch graph/weight.hpp study/plots.cpp cli/solve.cpp
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.25)
project(trial NONE)
add_custom_target(congest_study ALL)
include(study/build_id.cmake)
END
expect 0 '' "$cmake" -S . -B "$scratch/cli/build" "${generator[@]}"

# after same|other COMMAND...
after() {
  local before outcome=other
  before=$(<cli/build/build_id.cpp)
  # Make and Ninja go by the files' times, which are coarse.
  sleep 0.05
  "${@:2}"
  expect 0 '' "$cmake" --build cli/build
  [[ $before != "$(<cli/build/build_id.cpp)" ]] || outcome=same
  [[ $outcome == "$1" ]] || wrong "after ${*:2}, the name is: $outcome"
}
edit() { echo "// more" >>"$1"; }

after same true
after same touch graph/weight.hpp
after same edit cli/solve.cpp
after same edit study/plots.cpp
after other edit graph/weight.hpp
after other edit novel/algorithm.cpp
after other rm novel/algorithm.cpp
