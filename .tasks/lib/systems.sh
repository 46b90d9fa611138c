# shellcheck shell=bash
# Sets up the systems that `./run systems` tries, each in a folder of its own under $work, and runs
# a task on one of them.

: "${root:?}" "${work:?}"

# The trials use a copy of the work tree, so it may be edited meanwhile.
mkdir -p "$work"
sources=$(mktemp -d "$work/sources.XXXXXX")
trap 'rm -rf "$sources"' EXIT
chmod 755 "$sources"
git -C "$root" ls-files -z --cached --others --exclude-standard |
  tar -C "$root" --null --ignore-failed-read -T - -c | tar -C "$sources" -x
git -C "$sources" init -q
git -C "$sources" add -A
sources_id=$(git -C "$sources" write-tree)

# shellcheck source=.tasks/lib/debian.sh
source "$root/.tasks/lib/debian.sh"
# shellcheck source=.tasks/lib/conda.sh
source "$root/.tasks/lib/conda.sh"

# can_try SYSTEM: fails, and prints why, if this machine cannot set the system up.
can_try() {
  if [[ $1 == debian-* ]]; then
    [[ $(uname) == Linux ]] && can_be_root && return
    echo "a chroot needs Linux, and root or sudo"
  elif ! first_command micromamba,mamba,conda >/dev/null; then
    echo "none of micromamba, mamba and conda is installed"
  elif [[ $1 == libcxx && -z $(debian_mirror) ]]; then
    echo "its test libraries are built from Debian's sources, and apt knows no Debian mirror"
  else
    return 0
  fi
  return 1
}

# prepare SYSTEM: sets the system up, and does so again when the script for that has changed.
prepare() {
  local folder=$work/$1 script=conda.sh script_id
  [[ $1 != debian-* ]] || script=debian.sh
  script_id=$(git hash-object "$root/.tasks/lib/$script")
  [[ ! -f $folder/ready || $(<"$folder/ready") != "$script_id" ]] || return 0
  echo "run: setting up $1" >&2
  mkdir -p "$folder"
  rm -f "$folder/ready"
  case $1 in
    debian-12) prepare_debian "$folder" bookworm ;;
    debian-13) prepare_debian "$folder" trixie ;;
    gcc) prepare_conda "$folder" gxx gtest gmock rapidcheck ;;
    clang) prepare_conda "$folder" clangxx gtest gmock rapidcheck ;;
    libcxx) prepare_libcxx "$folder" ;;
  esac
  echo "$script_id" >"$folder/ready"
}

# run_on SYSTEM WHO ARGUMENT...: runs ./run there.
run_on() {
  case $1 in
    debian-*) run_on_debian "$work/$1" "${@:2}" ;;
    gcc) run_with_conda "$work/$1" g++ '' "${@:3}" ;;
    clang) run_with_conda "$work/$1" clang++ '' "${@:3}" ;;
    libcxx) run_with_conda "$work/$1" clang++ "$libcxx_flags" "${@:3}" ;;
  esac
}
