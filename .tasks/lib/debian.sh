# shellcheck shell=bash
# Sets up a fresh Debian in a chroot, for `./run systems`.
#
# A trial starts from a new copy of a minimal base and a new checkout, so its task is the first that
# runs there. Trials share only the downloaded packages and a compiler cache.

: "${checkout_name:?}" "${jobs:?}" "${sources:?}"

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
  local folder=$1 who=$2 checkout=/home/user/$checkout_name trust=()
  shift 2
  as_root rm -rf --one-file-system "$folder/trial" &&
    as_root cp -a "$folder/base" "$folder/trial" &&
    as_root cp -R "$sources" "$folder/trial$checkout" || return
  # Behind a proxy, npm needs the certificates that it has been given on this machine.
  if [[ -f ${NODE_EXTRA_CA_CERTS:-} ]]; then
    as_root cp "$NODE_EXTRA_CA_CERTS" "$folder/trial/etc/extra-certificates.pem" || return
    trust=(NODE_EXTRA_CA_CERTS=/etc/extra-certificates.pem)
  fi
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
    CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_DIR=/var/cache/ccache CMAKE_BUILD_PARALLEL_LEVEL="$jobs" \
    CONGEST_WERROR="${CONGEST_WERROR:-}" "${trust[@]}" ./run "$@"
}
