#!/usr/bin/env bash
# Uses what the build folder $1 ships, from outside the checkout and without touching the system.
set -euo pipefail

build=$1
root=$(cd "$(dirname "$0")/../../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r "$root/tests/system/package/consumer" "$scratch"
cd "$scratch"

consume() {
  local name=$1
  shift
  { cmake -S consumer -B "$name" -G Ninja "$@" && cmake --build "$name"; } >"$name.log" 2>&1 ||
    { cat "$name.log" && return 1; }
  "$name/consumer"
  echo "package: a project that uses $name builds and runs"
}

# The tutorial, in the project that `consume` has built.
follow_tutorial() {
  local name=$1
  shift
  consume "$name" -DCONGEST_TUTORIAL="$root/docs/library.md" "$@"
  "$root/tests/system/tutorial/try_tutorial.sh" "$scratch/$name"
  echo "package: so do the tutorials, and the first one's bug is found and shrunk"
}

# dpkg installs into a root of its own, whose empty database knows none of the dependencies.
mkdir -p system/var/lib/dpkg
PATH=$PATH:/usr/sbin:/sbin dpkg --root="$scratch/system" --log=/dev/null --force-not-root \
  --force-depends --install "$build"/*.deb >dpkg.log 2>&1 || { cat dpkg.log && exit 1; }
PATH=$scratch/system/usr/bin:$PATH
congest-apsp generate wheel --nodes 40 --output wheel.gr
congest-apsp solve wheel.gr --output table.csv >summary.txt
congest-apsp verify wheel.gr table.csv
zgrep -q 'selection' system/usr/share/man/man1/congest-apsp.1.gz

# shellcheck source=/dev/null
source system/usr/share/bash-completion/completions/congest-apsp
COMP_WORDS=(congest-apsp solve --algorithm tu) COMP_CWORD=3
_congest_apsp congest-apsp tu --algorithm
[[ ${COMPREPLY[*]} == tuned ]]
echo "package: the installed program solves a graph, and has its manual and completion"

consume the-package -DCMAKE_PREFIX_PATH="$scratch/system/usr"
follow_tutorial the-package
cmake --install "$build" --prefix "$scratch/prefix" >/dev/null
consume cmake-install -DCMAKE_PREFIX_PATH="$scratch/prefix"

# A repository of the work tree as it stands, with the packages hidden that users should not need.
git init -q -b main repository
git -C "$root" ls-files -z --cached --others --exclude-standard CMakeLists.txt src \
  proofs-notes |
  tar -C "$root" --null -T - -c | tar -C repository -x
git -C repository add -A
git -C repository -c user.name=test -c user.email=test@example.invalid commit -qm 'The library'
consume fetch-content -DCMAKE_UNITY_BUILD=ON -DCONGEST_GIT_URL="file://$scratch/repository" \
  -DCMAKE_DISABLE_FIND_PACKAGE_{GTest,rapidcheck,benchmark,Doxygen,CLI11,MPI}=ON
follow_tutorial fetch-content -DCMAKE_DISABLE_FIND_PACKAGE_{rapidcheck,CLI11}=OFF
