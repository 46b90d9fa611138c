# shellcheck shell=bash
# compare the C++ with the program extracted from Coq (--graphs N); or: twin solve GRAPH

# shellcheck source=.tasks/lib/coq.sh
source "$root/.tasks/lib/coq.sh"
export CONGEST_TWIN=$build/proofs/twin/twin

build_extracted() {
  need libzarith-ocaml-dev ocaml-findlib
  run_coq ExtractTwin.vo
  local sources=("$checked"/extracted.ml{i,} "$root/tests/tools/twin/twin.ml") folder=${CONGEST_TWIN%/*}
  [[ ! $CONGEST_TWIN -nt ${sources[1]} || ! $CONGEST_TWIN -nt ${sources[2]} ]] || return 0
  mkdir -p "$folder"
  cp "${sources[@]}" "$folder"
  (cd "$folder" &&
    quietly ocamlfind ocamlopt -package zarith -linkpkg -w -a "${sources[@]##*/}" -o twin)
}

# The fault changes a word that no node reads, so only the twin can notice.
catch_planted_fault() {
  local report status=0
  report=$("$build/twin-with-fault" compare) || status=$?
  [[ $status == 1 && $report == *"the C++ has  message"* ]] || {
    echo "twin: the comparison missed its planted fault" >&2
    exit 1
  }
  printf '\nWith a fault planted in the C++:\n%s\n' "$report"
}

[[ -x $CONGEST_TWIN ]] || echo "run: building the twin, which takes a few minutes the first time" >&2
build_extracted
build_tests twin
# The extracted network recurses once per round.
ulimit -s "$(ulimit -H -s)"
[[ ${1:-} != solve ]] || exec "$build/twin" "$@"
"$build/twin" compare "$@"
if (($# == 0)); then
  "$build/twin" sets
  "$build/twin" bounds
  compile "$build" twin-with-fault
  catch_planted_fault
fi
