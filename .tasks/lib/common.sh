# shellcheck shell=bash
# What the tasks share. Everything here writes to standard error, since standard output may be
# carrying a table.

: "${root:?}"
build=$root/build
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

program_packages=(g++ cmake ninja-build libboost-dev libcli11-dev libfmt-dev nlohmann-json3-dev
  libexpat1-dev libutf8proc-dev zlib1g-dev)
test_packages=(git libgtest-dev libgmock-dev librapidcheck-dev)
# CMake options that compile each target as one file, which reads its headers once.
unity=(-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

fail() {
  echo "run: $*" >&2
  exit 2
}

# need PACKAGE...: installs the Debian packages that are missing.
need() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "run: this task needs your system's equivalents of these Debian packages: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if (($(id -u) != 0)); then
    command -v sudo >/dev/null || fail "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "run: installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null ||
    fail "the package lists could not be updated; as root, run: apt-get install ${missing[*]}"
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" ||
    fail "could not install ${missing[*]}"
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    echo "$output" >&2
    return 1
  }
}

# configure DIRECTORY [CMAKE_OPTION...]
configure() {
  local directory=$1 generator=()
  shift
  # A folder that plain cmake has configured keeps its generator.
  if [[ ! -f $directory/CMakeCache.txt ]] && command -v ninja >/dev/null; then
    generator=(-G Ninja)
  fi
  quietly cmake -S "$root" -B "$directory" "${generator[@]}" "$@"
}

# compile DIRECTORY TARGET...
compile() {
  local directory=$1
  shift
  if [[ -t 2 ]]; then
    cmake --build "$directory" --parallel "$jobs" --target "$@" >&2 </dev/null
  else
    quietly cmake --build "$directory" --parallel "$jobs" --target "$@"
  fi
}

build_program() {
  need "${program_packages[@]}"
  if [[ ! -x $build/congest-apsp ]]; then
    echo "run: building the program, which takes about two minutes the first time" >&2
    configure "$build"
  fi
  compile "$build" congest-apsp
}

# build_tests TARGET...: builds targets that need the test libraries.
build_tests() {
  need "${program_packages[@]}" "${test_packages[@]}"
  configure "$build" -DCONGEST_TESTS=ON
  compile "$build" "$@"
}
