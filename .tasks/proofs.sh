# shellcheck shell=bash
# check the Coq proofs and print their assumptions; --update records what is proved

[[ $# -le 1 && ${1:-} =~ ^(--update)?$ ]] || fail "proofs takes --update or nothing"
# shellcheck source=.tasks/lib/coq.sh
source "$root/.tasks/lib/coq.sh"
model=$build/proofs/model

reject() {
  echo "proofs: $*" >&2
  exit 1
}

build_comparison() {
  mkdir -p "$model"
  cp "$checked"/proved.ml{,i} "$root/tests/tools/model/compare.ml" "$model"
  (cd "$model" && quietly ocamlopt -w -a proved.mli proved.ml compare.ml -o compare)
  build_tests model
}

# compare KIND COUNT: the C++ must agree with Coq on COUNT inputs, and on the same inputs the C++
# with a planted fault must not. The cases stay in $model, two lines each.
compare() {
  local kind=$1 count=$2 seed=1 difference status=0
  "$build/model-cases" "$kind" "$count" "$seed" >"$model/$kind.txt"
  "$model/compare" "$kind" "$model/$kind.txt" ||
    reject "the C++ does not do what was proved; the cases are in $model/$kind.txt"
  "$build/model-cases-wrong-$kind" "$kind" "$count" "$seed" >"$model/wrong-$kind.txt"
  difference=$("$model/compare" "$kind" "$model/wrong-$kind.txt") || status=$?
  ((status == 1)) || reject "the comparison of $kind missed its planted fault"
  echo "  with a planted fault, $difference"
}

need python3 libcoq-dpdgraph
run_coq all
python3 -B "$proofs/audit.py" "$proofs" "$checked" "$@"
python3 -B -m unittest discover --quiet --start-directory "$root/tests/tools/audit"
build_comparison
compare verdicts 5000
