# shellcheck shell=bash
# Builds the Coq development, for the tasks proofs and twin.

: "${root:?}" "${build:?}" "${jobs:?}"
proofs=$root/proofs-notes/coq
checked=$build/proofs/coq

# Coq writes beside its sources, so it works on a copy. Unchanged files keep their compiled form.
copy_sources() {
  local file
  mkdir -p "$checked"
  while read -r file; do
    [[ -f $proofs/$file ]] || rm -f "$checked/${file%.v}".*
  done < <(find "$checked" -name '*.v' -printf '%P\n')
  for file in "$@"; do
    cmp -s "$proofs/$file" "$checked/$file" || install -D -m 644 "$proofs/$file" "$checked/$file"
  done
}

# run_coq [FILE.vo...]: checks those files and what they rest on, or else all.
run_coq() {
  local sources
  need coq libcoq-mathcomp-ssreflect libcoq-mathcomp-algebra libcoq-mathcomp-field \
    libcoq-mathcomp-zify make ocaml
  mapfile -t sources < <(find "$proofs" -name '*.v' -printf '%P\n' | sort)
  copy_sources "${sources[@]}"
  (cd "$checked" &&
    quietly coq_makefile -Q . Congest -arg -w -arg -notation-overridden "${sources[@]}" -o Makefile)
  quietly make -s -C "$checked" -j "$jobs" "$@" || {
    echo "run: Coq rejects a proof" >&2
    exit 1
  }
}
