# shellcheck shell=bash
# plant faults one at a time, and show which statement catches each ([--check] [NAME...] | --sample N)

# shellcheck source=.tasks/lib/mutants.sh
source "$root/.tasks/lib/mutants.sh"

if [[ " $*" == *" --sample"* ]]; then
  need "${program_packages[@]}" "${test_packages[@]}" clang-19 python3 util-linux
  exec python3 -B "$root/tests/tools/mutants/sample/sample.py" --work "$build/sample" --jobs "$jobs" "$@"
fi

work=$build/mutants
only_apply=false
names=()
for argument in "$@"; do
  case $argument in
    --check) only_apply=true ;;
    -*) fail "usage: ./run mutants [--check] [NAME...] | --sample N [--seed S] [--also ID...]" ;;
    *)
      [[ $argument =~ ^[a-z0-9-]+$ && -f $root/tests/tools/mutants/$argument.patch ]] ||
        fail "tests/tools/mutants has no $argument.patch"
      names+=("$argument")
      ;;
  esac
done
detector_flags=(--shrink)
if ((${#names[@]} == 0)); then
  detector_flags=()
  for patch in "$root"/tests/tools/mutants/*.patch; do names+=("$(basename "$patch" .patch)"); done
fi

expected_catcher() { sed -n '2s/^Caught-by: //p' "$root/tests/tools/mutants/$1.patch"; }

# hunt NAME: runs the detector on the faulty sources. Where the patch says that another statement
# fires first, only its own may stop a run.
hunt() {
  local only=()
  if grep -q '^Preceded-by: ' "$root/tests/tools/mutants/$1.patch"; then only=("$(expected_catcher "$1")"); fi
  compile_mutant "$1" "$work/$1" "$compiler" "${link_line[@]}" -o ../detector || return
  timeout 300 "$work/$1/detector" "${detector_flags[@]}" "${only[@]}"
}

# try NAME: prints the mutant's row. Only one that is caught as its patch says leaves no folder.
try() {
  local expected found=
  expected=$(expected_catcher "$1")
  if ! plant "$1" "$work/$1" || [[ -z $expected ]]; then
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
    printf '%-38s %-6s %s\n' "$1" "$found" "$(head -n 1 "$root/tests/tools/mutants/$1.patch")"
    ((${#detector_flags[@]} == 0)) || tail -n +2 "$work/$1/log"
  fi
  rm -rf "${work:?}/$1"
}

need git coreutils
if ! $only_apply; then
  build_tests mutant-detector
  { read -r compiler && read_lines link_line; } <"$build/tests/tools/mutants/link-line.txt"
  quietly "$build/mutant-detector" || fail "the sources fail the checks without any mutant"
  printf '%-38s %-6s %s\n' mutant caught fault
fi

running=()
for name in "${names[@]}"; do
  if ((${#running[@]} >= jobs)); then
    wait "${running[0]}"
    running=("${running[@]:1}")
  fi
  try "$name" &
  running+=($!)
done
wait

failures=0
for name in "${names[@]}"; do [[ ! -d $work/$name ]] || ((++failures)); done
if $only_apply; then outcome=apply; else outcome="were caught"; fi
echo "$((${#names[@]} - failures)) of ${#names[@]} mutants $outcome"
((failures == 0))
