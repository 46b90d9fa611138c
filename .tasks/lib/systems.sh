# shellcheck shell=bash
# Sets up the systems that `./run systems` tries, each in a folder of its own under $work.
#
# A trial on Debian starts from a new copy of a minimal base and a new checkout, so its task is the
# first that runs there. Trials share only the downloaded packages and a compiler cache.

: "${root:?}" "${work:?}" "${checkout_name:?}" "${jobs:?}"
conda_packages=(cmake ninja libboost-devel fmt cli11 nlohmann_json expat zlib libutf8proc gtest gmock
  rapidcheck)

# Copies the work tree to $sources, and names its content in $sources_id.
snapshot_sources() {
  mkdir -p "$work"
  sources=$(mktemp -d "$work/sources.XXXXXX")
  trap 'rm -rf "$sources"' EXIT
  chmod 755 "$sources"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -T - -c | tar -C "$sources" -x
  git -C "$sources" init -q
  git -C "$sources" add -A
  sources_id=$(git -C "$sources" write-tree)
}

# can_try SYSTEM: fails, and prints why, if this machine cannot set the system up.
can_try() {
  if [[ $1 != debian-* ]]; then
    first_command micromamba,mamba,conda >/dev/null && return
    echo "none of micromamba, mamba and conda is installed"
  else
    [[ $(uname) == Linux ]] && can_be_root && return
    echo "a chroot needs Linux, and root or sudo"
  fi
  return 1
}

prepare() {
  mkdir -p "$work/$1"
  [[ ! -f $work/$1/ready ]] || return 0
  echo "run: setting up $1" >&2
  case $1 in
    debian-12) prepare_debian "$work/$1" bookworm ;;
    debian-13) prepare_debian "$work/$1" trixie ;;
    gcc) prepare_conda "$work/$1" gxx ;;
    clang) prepare_conda "$work/$1" clangxx ;;
    libcxx) prepare_conda "$work/$1" clangxx libcxx-devel ;;
  esac
  touch "$work/$1/ready"
}

# run_on SYSTEM WHO ARGUMENT...: runs ./run there.
run_on() {
  case $1 in
    debian-*) run_on_debian "$work/$1" "${@:2}" ;;
    gcc) run_with_conda "$work/$1" g++ '' "${@:3}" ;;
    clang) run_with_conda "$work/$1" clang++ '' "${@:3}" ;;
    # The compiled part of conda-forge's fmt is for libstdc++, so its headers have to do.
    libcxx) run_with_conda "$work/$1" clang++ '-stdlib=libc++ -DFMT_HEADER_ONLY' "${@:3}" ;;
  esac
}

# Prints the Debian mirror that apt uses here, or nothing, which leaves the choice to debootstrap.
debian_mirror() {
  # shellcheck disable=SC2016 # apt expands the variable.
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 2>/dev/null | sed -n '/^http/{p;q;}'
}

# prepare_debian FOLDER RELEASE
prepare_debian() {
  local base=$1/base mirror
  need debootstrap util-linux
  mirror=$(debian_mirror || true)
  as_root rm -rf --one-file-system "$base"
  quietly as_root debootstrap --variant=minbase --include=sudo,ccache "$2" "$base" ${mirror:+"$mirror"} ||
    fail "debootstrap could not install Debian's release $2"
  # shellcheck disable=SC2016 # The inner shell runs uname.
  as_root chroot "$base" sh -ec '
    useradd --create-home user
    echo "user ALL=(ALL) NOPASSWD: ALL" >/etc/sudoers.d/user
    echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/unsafe-io
    echo "127.0.0.1 localhost $(uname -n)" >>/etc/hosts
    mkdir /var/cache/ccache'
  mkdir -p "$1/packages" "$1/ccache"
}

# run_on_debian FOLDER WHO ARGUMENT...: the mounts end with the trial's own mount namespace.
run_on_debian() {
  local folder=$1 who=$2 checkout=/home/user/$checkout_name
  shift 2
  as_root rm -rf --one-file-system "$folder/trial" &&
    as_root cp -a "$folder/base" "$folder/trial" &&
    as_root cp -R "$sources" "$folder/trial$checkout" || return
  # shellcheck disable=SC2016 # The inner shell expands its arguments.
  as_root unshare --mount sh -ec '
    cd "$1" && who=$2 checkout=$3 && shift 3
    mount -t proc proc trial/proc
    mount --rbind /dev trial/dev
    mount --rbind /sys trial/sys
    mount --bind packages trial/var/cache/apt/archives
    mount --bind ccache trial/var/cache/ccache
    chroot trial chown -R "$who" "$checkout" /var/cache/ccache
    exec chroot trial sudo -u "$who" -H env --chdir="$checkout" "$@"' sh "$folder" "$who" "$checkout" \
    CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_DIR=/var/cache/ccache CCACHE_COMPILERCHECK=content \
    CMAKE_BUILD_PARALLEL_LEVEL="$jobs" CONGEST_WERROR="${CONGEST_WERROR:-}" ./run "$@"
}

# prepare_conda FOLDER COMPILER_PACKAGE...
prepare_conda() {
  rm -rf "$1/environment"
  quietly "$(first_command micromamba,mamba,conda)" create --yes --prefix "$1/environment" \
    --override-channels --channel conda-forge "${@:2}" "${conda_packages[@]}" ||
    fail "could not install ${*:2} from conda-forge"
}

# run_with_conda FOLDER COMPILER FLAGS ARGUMENT...: an unchanged file keeps its time, so the build
# folder of an earlier trial stays of use.
run_with_conda() {
  local environment=$1/environment checkout=$1/$checkout_name
  mkdir -p "$checkout"
  git -C "$checkout" init -q &&
    GIT_ALTERNATE_OBJECT_DIRECTORIES=$sources/.git/objects \
      git -C "$checkout" read-tree --reset -u "$sources_id" || return
  (cd "$checkout" && PATH=$environment/bin:$PATH CONDA_PREFIX=$environment CONGEST_NO_APT=1 CXX=$2 \
    CXXFLAGS=$3 LDFLAGS="-L$environment/lib -Wl,-rpath,$environment/lib" CONGEST_WERROR='' ./run "${@:4}")
}
