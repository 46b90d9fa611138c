# shellcheck shell=bash
# check the Coq proofs and compare the proved definitions with the C++

need coq libcoq-mathcomp-ssreflect libcoq-mathcomp-algebra libcoq-mathcomp-field \
  libcoq-mathcomp-zify make

proofs=$root/proofs-notes/coq
checked=$build/proofs/coq

reject() {
  echo "proofs: $*" >&2
  exit 1
}

# Coq writes beside its sources, so it works on a copy. Unchanged files keep their compiled form.
copy_sources() {
  local file
  mkdir -p "$checked"
  for file in "$checked"/*.v; do
    [[ -f $proofs/${file##*/} ]] || rm -f "$checked"/*
  done
  for file in "$proofs"/*.v; do
    cmp -s "$file" "$checked/${file##*/}" || cp "$file" "$checked"
  done
}

# Print Assumptions sees only what the main theorems use; this covers every other lemma.
reject_unproved_steps() {
  local words='Admitted|admit|give_up|Axioms?|Parameters?|Conjectures?|bypass_check'
  if grep -nE "\b($words)\b|Unset +(Guard|Positivity|Universe) +Checking" "$proofs"/*.v >&2; then
    reject "the lines above assume what should be proved"
  fi
}

check_proofs() {
  (cd "$checked" &&
    quietly coq_makefile -Q . Congest -arg -w -arg -notation-overridden ./*.v -o Makefile)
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

reject_unproved_steps
copy_sources
check_proofs
reject_assumptions
