# shellcheck shell=bash
# Builds the Coq development, for the tasks proofs and twin.

: "${root:?}" "${build:?}" "${jobs:?}"
proofs=$root/proofs-notes/coq
checked=$build/proofs/coq

# coq_files FOLDER: lists its Coq sources, relative to it.
coq_files() { (cd "$1" && find . -name '*.v' | sed 's|^\./||' | sort); }

# Coq writes beside its sources, so it works on a copy. Unchanged files keep their compiled form.
copy_sources() {
  local file
  mkdir -p "$checked"
  while read -r file; do
    [[ -f $proofs/$file ]] || rm -f "$checked/${file%.v}".*
  done < <(coq_files "$checked")
  for file in "$@"; do
    cmp -s "$proofs/$file" "$checked/$file" && continue
    mkdir -p "$(dirname "$checked/$file")"
    cp "$proofs/$file" "$checked/$file"
  done
}

# run_coq [FILE.vo...]: checks those files and what they rest on, or else all.
run_coq() {
  local sources
  need coq libcoq-mathcomp-ssreflect libcoq-mathcomp-algebra libcoq-mathcomp-field \
    libcoq-mathcomp-zify make ocaml
  read_lines sources < <(coq_files "$proofs")
  copy_sources "${sources[@]}"
  (cd "$checked" &&
    quietly coq_makefile -Q . Congest -arg -w -arg -notation-overridden "${sources[@]}" -o Makefile)
  quietly make -s -C "$checked" -j "$jobs" "$@" || {
    echo "run: Coq rejects a proof" >&2
    exit 1
  }
}
