# shellcheck shell=bash
# Builds a program with one of the faults in tests/tools/mutants.

: "${root:?}"

# plant NAME FOLDER: makes FOLDER/src, a copy of the sources with the fault.
plant() {
  rm -rf "${2:?}"
  mkdir -p "$2"
  cp -R "$root/src" "$2/src"
  # Inside a repository, git would take the paths from its top and skip them in silence.
  GIT_CEILING_DIRECTORIES=${2%/*} git -C "$2" apply "$root/tests/tools/mutants/$1.patch" &&
    ! diff -rq "$root/src" "$2/src" >/dev/null
}

# affected FILE...: those files and whatever includes them, among the algorithm's sources.
affected() {
  local file includers
  for file in "$@"; do
    if [[ $file == *.cpp ]]; then
      echo "$file"
    else
      read_lines includers < <(grep -rlE "#include \"(.*/)?${file##*/}\"" primitives apsp steps algorithms/paper/paper.?pp)
      affected "${includers[@]}"
    fi
  done
}

# compile_mutant NAME FOLDER COMPILER ARGUMENT...: links the faulty objects ahead of the sound
# libraries among the arguments.
compile_mutant() (
  cd "$2/src" || return
  read_lines touched < <(sed -n 's|^+++ b/src/||p' "$root/tests/tools/mutants/$1.patch")
  read_lines sources < <(affected "${touched[@]}" | sort -u)
  "$3" -std=c++20 -w -I. "${sources[@]}" "${@:4}" -lexpat -lutf8proc -lz
)
