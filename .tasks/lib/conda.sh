# shellcheck shell=bash
# Sets up conda-forge's newest compilers and libraries, for `./run systems`.

: "${checkout_name:?}" "${jobs:?}" "${sources:?}" "${sources_id:?}"
conda_packages=(cmake ninja libboost-devel fmt cli11 nlohmann_json expat zlib libutf8proc)
# The compiled part of conda-forge's fmt is for libstdc++, so with libc++ its headers have to do.
libcxx_flags='-stdlib=libc++ -DFMT_HEADER_ONLY'

# prepare_conda FOLDER PACKAGE...: a build made with the old environment goes with it.
prepare_conda() {
  rm -rf "$1/environment" "${1:?}/$checkout_name"
  quietly "$(first_command micromamba,mamba,conda)" create --yes --prefix "$1/environment" \
    --override-channels --channel conda-forge "${@:2}" "${conda_packages[@]}" ||
    fail "could not install ${*:2} from conda-forge"
}

# in_environment FOLDER COMPILER FLAGS COMMAND...
in_environment() {
  local environment=$1/environment
  PATH=$environment/bin:$PATH CONDA_PREFIX=$environment CXX=$2 CXXFLAGS=$3 \
    LDFLAGS="-L$environment/lib -Wl,-rpath,$environment/lib" "${@:4}"
}

# download_debian_sources FOLDER PACKAGE...: apt keeps its lists in the folder, so it needs no root.
download_debian_sources() {
  local folder=$1
  local apt=(apt-get -o "Dir::Etc::SourceList=$folder/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$folder/lists" -o "Dir::Cache=$folder")
  rm -rf "$folder"
  mkdir -p "$folder/lists/partial"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(debian_mirror) trixie main" \
    >"$folder/sources.list"
  (cd "$folder" && quietly "${apt[@]}" update && quietly "${apt[@]}" source "${@:2}") ||
    fail "could not download Debian's sources of ${*:2}"
}

# prepare_libcxx FOLDER: conda-forge builds GoogleTest and RapidCheck for libstdc++ only, so this
# builds them for libc++, from the sources that Debian 13 publishes.
prepare_libcxx() {
  local name
  need debian-archive-keyring dpkg-dev
  prepare_conda "$1" clangxx libcxx-devel
  download_debian_sources "$1/libraries" googletest rapidcheck
  for name in googletest rapidcheck; do
    quietly in_environment "$1" clang++ "$libcxx_flags" \
      install_library "$1/libraries/$name"-* "$1/environment" || fail "could not build $name with libc++"
  done
}

# install_library SOURCES PREFIX: RapidCheck asks for an older CMake than CMake 4 will imitate.
install_library() {
  cmake -S "$1" -B "$1/build" -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$2" \
    -DCMAKE_INSTALL_LIBDIR=lib -DCMAKE_POLICY_VERSION_MINIMUM=3.5 &&
    cmake --build "$1/build" --parallel "$jobs" --target install
}

# run_with_conda FOLDER COMPILER FLAGS ARGUMENT...: an unchanged file keeps its time, so the build
# folder of an earlier trial stays of use.
run_with_conda() {
  local checkout=$1/$checkout_name
  mkdir -p "$checkout"
  git -C "$checkout" init -q &&
    GIT_ALTERNATE_OBJECT_DIRECTORIES=$sources/.git/objects \
      git -C "$checkout" read-tree --reset -u "$sources_id" || return
  (cd "$checkout" && CONGEST_NO_APT=1 CONGEST_WERROR='' in_environment "$1" "$2" "$3" ./run "${@:4}")
}
