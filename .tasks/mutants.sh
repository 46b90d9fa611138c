# shellcheck shell=bash
# plant faults one at a time, and show which statement catches each ([--check] [NAME...])

work=$build/mutants
only_apply=false
names=()
for argument in "$@"; do
  case $argument in
    --check) only_apply=true ;;
    -*) fail "usage: ./run mutants [--check] [NAME...]" ;;
    *)
      [[ $argument =~ ^[a-z0-9-]+$ && -f $root/tests/mutants/$argument.patch ]] ||
        fail "tests/mutants has no $argument.patch"
      names+=("$argument")
      ;;
  esac
done
detector_flags=(--shrink)
if ((${#names[@]} == 0)); then
  detector_flags=()
  for patch in "$root"/tests/mutants/*.patch; do names+=("$(basename "$patch" .patch)"); done
fi

expected_catcher() { sed -n '2s/^Caught-by: //p' "$root/tests/mutants/$1.patch"; }

# plant NAME: makes $work/NAME/src, a copy of the sources with the fault.
plant() {
  rm -rf "${work:?}/$1"
  mkdir -p "$work/$1"
  cp -R "$root/src" "$work/$1/src"
  # Inside a repository, git would take the paths from its top and skip them in silence.
  GIT_CEILING_DIRECTORIES=$work git -C "$work/$1" apply "$root/tests/mutants/$1.patch" &&
    ! diff -rq "$root/src" "$work/$1/src" >/dev/null && [[ -n $(expected_catcher "$1") ]]
}

# affected FILE...: those files and whatever includes them, among the algorithm's sources.
affected() {
  local file includers
  for file in "$@"; do
    if [[ $file == *.cpp ]]; then
      echo "$file"
    else
      mapfile -t includers < <(grep -rlF "#include \"$file\"" primitives apsp)
      affected "${includers[@]}"
    fi
  done
}

# hunt NAME: links the faulty objects ahead of the sound libraries, and runs the detector.
hunt() {
  local touched sources
  cd "$work/$1/src" || return
  mapfile -t touched < <(sed -n 's|^+++ b/src/||p' "$root/tests/mutants/$1.patch")
  mapfile -t sources < <(affected "${touched[@]}" | sort -u)
  "$compiler" -std=c++20 -w -I. "${sources[@]}" "${link_line[@]}" -o ../detector || return
  timeout 300 ../detector "${detector_flags[@]}"
}

# try NAME: prints the mutant's row. Only one that is caught as its patch says leaves no folder.
try() {
  local expected found=
  expected=$(expected_catcher "$1")
  if ! plant "$1"; then
    printf '%-38s DOES NOT APPLY\n' "$1"
    return
  fi
  if ! $only_apply; then
    (hunt "$1") >"$work/$1/log" 2>&1 || true
    found=$(sed -n 's/^caught by //p' "$work/$1/log")
    if [[ $found != "$expected" ]]; then
      printf '%-38s NOT CAUGHT by %s%s; see %s\n' "$1" "$expected" "${found:+, but by $found}" \
        "$work/$1/log"
      return
    fi
    printf '%-38s %-6s %s\n' "$1" "$found" "$(head -n 1 "$root/tests/mutants/$1.patch")"
    ((${#detector_flags[@]} == 0)) || tail -n +2 "$work/$1/log"
  fi
  rm -rf "${work:?}/$1"
}

need git
if ! $only_apply; then
  build_tests mutant-detector
  { read -r compiler && mapfile -t link_line; } <"$build/tests/mutants/link-line.txt"
  quietly "$build/mutant-detector" || fail "the sources fail the checks without any mutant"
  printf '%-38s %-6s %s\n' mutant caught fault
fi

running=0
for name in "${names[@]}"; do
  if ((++running > jobs)); then wait -n; fi
  try "$name" &
done
wait

failures=0
for name in "${names[@]}"; do [[ ! -d $work/$name ]] || ((++failures)); done
if $only_apply; then outcome=apply; else outcome="were caught"; fi
echo "$((${#names[@]} - failures)) of ${#names[@]} mutants $outcome"
((failures == 0))
