# shellcheck shell=bash
# fuzz the readers, numbers, algorithm and verify ([TARGET...] [--seconds S] [--mutant NAME])

work=$build/fuzz
usage="usage: ./run fuzz [readers|numbers|algorithm|verify]... [--seconds S] [--mutant NAME]..."
seconds=60
targets=()
mutants=()
while (($# > 0)); do
  case $1 in
    readers | numbers | algorithm | verify) targets+=("$1") ;;
    --seconds)
      shift
      [[ ${1:-} =~ ^[1-9][0-9]{0,7}$ ]] || fail "--seconds needs a whole number from 1"
      seconds=$1
      ;;
    --mutant)
      shift
      [[ ${1:-} =~ ^[a-z0-9-]+$ && -f $root/tests/tools/mutants/$1.patch ]] ||
        fail "--mutant needs the name of a patch in tests/tools/mutants"
      mutants+=("$1")
      ;;
    -h | --help)
      echo "$usage"
      exit 0
      ;;
    *) fail "$usage" ;;
  esac
  shift
done
if ((${#mutants[@]} > 0)); then
  [[ ${targets[*]:-algorithm} == algorithm ]] || fail "only the algorithm target hunts mutants"
  targets=(algorithm)
  # A faulty object can only replace a sound one if each source has its own.
  work=$build/fuzz-mutants
  unity=()
fi
((${#targets[@]} > 0)) || targets=(readers numbers algorithm verify)

flags=(-O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS
  "-fsanitize=address,undefined,fuzzer-no-link" -fno-sanitize-recover=all)

most_bytes() {
  case $1 in
    readers) echo 1024 ;;
    numbers) echo 256 ;;
    algorithm) echo 80 ;;
    verify) echo 160 ;;
  esac
}

# fuzz PROGRAM TARGET FOLDER [ARGUMENT...]: leaves the log, and any finding, in FOLDER.
fuzz() {
  # Noting the stack at each allocation is slow, and a replay does it anyway.
  ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=16 \
    "$1" -max_total_time="$seconds" -max_len="$(most_bytes "$2")" -len_control=10 -timeout=30 \
    -entropic_scale_per_exec_time=1 -rss_limit_mb=1024 \
    -print_final_stats=1 -artifact_prefix="$3/" "${@:4}" >"$3/log" 2>&1 </dev/null
}
inputs_tried() { sed -n 's/^stat::number_of_executed_units: *//p' "$1/log"; }
# libFuzzer also saves slow inputs as it goes, and those are no findings.
saved_input() { sed -n '/\/slow-unit-[0-9a-f]*$/d; s/.*Test unit written to //p' "$1/log" | tail -n 1; }

search() {
  local folder=$work/$1 seeds=$root/fuzz/seeds/$1 input
  mkdir -p "$folder/corpus"
  # The algorithm's inputs have no words: it brings a mutator of its own.
  local words=()
  [[ $1 == algorithm ]] || words=(-dict="$root/fuzz/dictionaries/$1.dict")
  if fuzz "$work/fuzz-$1" "$1" "$folder" "${words[@]}" "$folder/corpus" "$seeds"; then
    echo "$1: clean after $seconds s and $(inputs_tried "$folder") inputs"
    return
  fi
  grep -Ev '^(#[0-9]|INFO|stat::)|NEW_FUNC' "$folder/log" | tail -n 70
  echo "$1: FAILED; the log is $folder/log"
  input=$(saved_input "$folder")
  [[ -n $input ]] || return 1
  printf '  replay:  %q %q\n' "$work/fuzz-$1" "$input"
  echo "  shrink:  add -minimize_crash=1 -max_total_time=60"
  echo "  once it is fixed, copy the input into $seeds, which the tests replay"
  return 1
}

# The hunt starts from nothing: no seeds, no corpus, no dictionary.
hunt() {
  local folder=$work/mutants/$1 start
  plant "$1" "$folder" || fail "$1.patch does not apply"
  compile_mutant "$1" "$folder" "$compiler" "${flags[@]}" -fsanitize=fuzzer \
    "$work/fuzz-targets/CMakeFiles/fuzz-algorithm.dir/algorithm.cpp.o" \
    -Wl,--start-group "$work"/src/libcongest_*.a -Wl,--end-group -lfmt -o "$folder/fuzz-algorithm" ||
    fail "$1.patch does not compile"
  start=$SECONDS
  if fuzz "$folder/fuzz-algorithm" algorithm "$folder" -seed=1; then
    echo "$1: NOT FOUND in $seconds s and $(inputs_tried "$folder") inputs"
    return 1
  fi
  [[ -n $(saved_input "$folder") ]] || fail "the fuzzer stopped without a finding; see $folder/log"
  quietly "$work/fuzz-algorithm" "$(saved_input "$folder")" ||
    fail "the sources fail on that input without the mutant too"
  echo "$1: found after $((SECONDS - start)) s and $(inputs_tried "$folder") inputs"
  grep -m 1 -E '^finding: |ERROR: |runtime error: ' "$folder/log" | sed 's/^/  /'
}

need "${program_packages[@]}" clang-19 libclang-rt-19-dev llvm-19 git
compiler=$(first_command clang++-19,clang++ || echo clang++)
ASAN_SYMBOLIZER_PATH=$(first_command llvm-symbolizer-19,llvm-symbolizer || true)
export ASAN_SYMBOLIZER_PATH UBSAN_OPTIONS=print_stacktrace=1
configure "$work" "${unity[@]}" -DCMAKE_CXX_COMPILER="$compiler" -DCMAKE_BUILD_TYPE=Fuzz \
  -DCMAKE_CXX_FLAGS="${flags[*]}" -DCONGEST_TESTS=OFF -DCONGEST_FUZZ=ON
compile "$work" "${targets[@]/#/fuzz-}"

status=0
if ((${#mutants[@]} > 0)); then
  # shellcheck source=.tasks/lib/mutants.sh
  source "$root/.tasks/lib/mutants.sh"
  for name in "${mutants[@]}"; do hunt "$name" || status=1; done
else
  for name in "${targets[@]}"; do search "$name" || status=1; done
fi
exit "$status"
