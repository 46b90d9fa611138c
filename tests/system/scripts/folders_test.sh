#!/usr/bin/env bash
# A task may replace its own folder in the build folder $1, so CMake must keep no files there.
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"

has_cmake_files() { grep -qF -- "$1/" "$targets"; }
targets=$1/CMakeFiles/TargetDirectories.txt
has_cmake_files "$1/src" || wrong "$targets does not list CMake's folders"

# shellcheck disable=SC2016 # The pattern finds the variable's name.
grep -rohE '\$build/[a-z-]+' "$project/.tasks" | cut -d / -f 2 | sort -u >names
grep -qx docs names || wrong "the tasks' folders were not found"
while read -r name; do
  # The task coverage only reads what the tests have left in their folder.
  [[ $name == tests ]] || ! has_cmake_files "$1/$name" ||
    wrong "both CMake and a task write into the folder $name"
done <names
