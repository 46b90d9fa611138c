# shellcheck shell=bash
# Installs the packages that a task needs, or on a system without apt names those that are missing.

: "${root:?}"
program_packages=(g++ cmake ninja-build libboost-dev libcli11-dev libfmt-dev nlohmann-json3-dev
  libexpat1-dev libutf8proc-dev zlib1g-dev node-d3-zoom)
test_packages=(git libgtest-dev libgmock-dev librapidcheck-dev)

# CMake does not look into an active conda environment or into Homebrew by itself.
for prefix in "${CONDA_PREFIX:-}" "${HOMEBREW_PREFIX:-}"; do
  [[ -z $prefix ]] || export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}$prefix
done

# need PACKAGE...: takes the names that the packages have in Debian.
need() {
  if [[ -z ${CONGEST_NO_APT:-} ]] && has_command dpkg-query && has_command apt-get; then
    install_missing "$@"
  else
    name_missing "$@"
  fi
}

install_missing() {
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  can_be_root || fail "as root, run: apt-get install ${missing[*]}"
  echo "run: installing ${missing[*]}" >&2
  as_root apt-get update -qq >&2 </dev/null ||
    fail "the package lists could not be updated; as root, run: apt-get install ${missing[*]}"
  quietly as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" ||
    fail "could not install ${missing[*]}"
}

# The task goes on afterwards, since a package may be where only its own tool finds it.
name_missing() {
  local package probe homebrew conda
  while read -r package probe homebrew conda; do
    [[ " $* " == *" $package "* && " ${already_named:-} " != *" $package "* ]] || continue
    is_present "$probe" </dev/null && continue
    already_named+=" $package"
    [[ $homebrew != - ]] || homebrew=none
    [[ $conda != - ]] || conda=none
    echo "run: missing: $package (Homebrew: $homebrew; conda-forge: $conda)" >&2
  done <"$root/.tasks/lib/packages.txt"
}

# is_present KIND:NAME: looks for a package as the second column of packages.txt says.
is_present() {
  local name=${1#*:}
  case $1 in
    optional) true ;;
    compiler) has_command "${CXX:-c++}" ;;
    command:*) first_command "$name" >/dev/null ;;
    header:*) has_header "$name" ;;
    folder:*) [[ -d $name ]] ;;
    coq:*) echo "Print LoadPath." | coqtop 2>/dev/null | grep -F "/$name" >/dev/null ;;
    ocaml:*) ocamlfind query "$name" &>/dev/null ;;
  esac
}

# has_header FILE: looks where CMake would, and then asks the compiler.
has_header() {
  local prefix prefixes
  IFS=: read -ra prefixes <<<"${CMAKE_PREFIX_PATH:-}"
  for prefix in "${prefixes[@]}"; do
    [[ ! -f $prefix/include/$1 ]] || return 0
  done
  printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" | "${CXX:-c++}" -E -x c++ - &>/dev/null
}
