# shellcheck shell=bash
# check the Coq proofs and compare the proved definitions with the C++

(($# == 0)) || fail "the task 'proofs' takes no arguments"
need coq libcoq-mathcomp-ssreflect libcoq-mathcomp-algebra libcoq-mathcomp-field \
  libcoq-mathcomp-zify make ocaml

proofs=$root/proofs-notes/coq
checked=$build/proofs/coq
model=$build/proofs/model
mapfile -t sources < <(find "$proofs" -name '*.v' -printf '%P\n' | sort)

reject() {
  echo "proofs: $*" >&2
  exit 1
}

# Coq writes beside its sources, so it works on a copy. Unchanged files keep their compiled form.
copy_sources() {
  local file
  mkdir -p "$checked"
  while read -r file; do
    [[ -f $proofs/$file ]] || rm -rf "${checked:?}"/*
  done < <(find "$checked" -name '*.v' -printf '%P\n')
  for file in "${sources[@]}"; do
    cmp -s "$proofs/$file" "$checked/$file" || install -D -m 644 "$proofs/$file" "$checked/$file"
  done
}

# Print Assumptions sees only what the main theorems use; this covers every other lemma.
reject_unproved_steps() {
  local words='Admitted|admit|give_up|Axioms?|Parameters?|Conjectures?|bypass_check'
  if grep -rnE --include '*.v' "\b($words)\b|Unset +(Guard|Positivity|Universe) +Checking" \
    "$proofs" >&2; then
    reject "the lines above assume what should be proved"
  fi
}

check_proofs() {
  (cd "$checked" &&
    quietly coq_makefile -Q . Congest -arg -w -arg -notation-overridden "${sources[@]}" -o Makefile)
  quietly make -s -C "$checked" -j "$jobs" || reject "Coq rejects a proof"
}

# One query for all theorems together, since each query walks the libraries afresh.
reject_assumptions() {
  local theorems answer audit=$build/proofs/Audit.v
  mapfile -t theorems < <(sed -nE 's/^ *(Theorem|Corollary|Example) +(\w+).*/\2/p' "$proofs/Main.v")
  ((${#theorems[@]} > 0)) || reject "Main.v states no theorem"
  {
    echo "From Congest Require Main."
    echo "Definition everything := ($(printf '@Main.%s, ' "${theorems[@]}") tt)."
    echo "Print Assumptions everything."
  } >"$audit"
  answer=$(coqc -w -all -Q "$checked" Congest "$audit" 2>&1) || true
  [[ $answer == "Closed under the global context" ]] ||
    reject "a main theorem is not closed under the global context:"$'\n'"$answer"
  printf 'proved with no assumption: %s\n' "${theorems[@]}"
}

build_comparison() {
  mkdir -p "$model"
  cp "$checked"/proved.ml{,i} "$root/tests/model/compare.ml" "$model"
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

reject_unproved_steps
copy_sources
check_proofs
reject_assumptions
build_comparison
compare trees 2000
compare cuts 2000
compare messages 2000
compare verdicts 5000
