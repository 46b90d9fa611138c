#!/usr/bin/env bash
# Runs a copy of ./run on a made-up system: PATH has only plain tools and the mocks below.
# The mocks' bodies are expanded when they run:
# shellcheck disable=SC2016
# shellcheck source=tests/support/scripts.sh
source "$(dirname "$0")/../../support/scripts.sh"

copy="$scratch/a checkout"
mkdir -p bin "$copy/build/fuzz"
cp -R "$project/run" "$project/.tasks" "$copy"
for tool in bash basename dirname env getconf grep mkdir readlink sed tail; do
  ln -s "$(type -P $tool)" bin
done

# mock FILE BODY: a command that notes its call in the file `calls`.
mock() {
  printf '#!/usr/bin/env bash\necho "${0##*/} $*" >>%q\n%s\n' "$scratch/calls" "$2" >"$1"
  chmod +x "$1"
}
run() {
  : >calls
  PATH=$scratch/bin "${entry:-$copy/run}" "$@"
}
called() { grep -qx -- "$1" calls || wrong "no call '$1' among: $(<calls)"; }
not_called() { ! grep -- "$1" calls || wrong "that call was not expected"; }

mock bin/cmake ''
mock bin/id 'echo 1000'
mock "$copy/build/congest-apsp" 'echo solved'

echo "On another system it names just what is missing, and goes on."
mkdir -p environment/include/{boost,CLI,nlohmann}
touch environment/include/{boost/version.hpp,CLI/CLI.hpp,nlohmann/json.hpp,expat.h,utf8proc.h}
mock bin/make ''
mock bin/c++ 'grep -q zlib.h'
export CONDA_PREFIX=$scratch/environment
unset CXX CMAKE_PREFIX_PATH HOMEBREW_PREFIX CONGEST_NO_APT
expect 0 solved run solve g.txt
[[ $(<printed) == $'run: missing: libfmt-dev (Homebrew: fmt; conda-forge: fmt)\nsolved' ]] ||
  wrong "only fmt is missing, but it printed: $(<printed)"
called 'congest-apsp solve g.txt'
mkdir environment/include/fmt
touch environment/include/fmt/format.h
[[ $(run solve g.txt 2>&1) == solved ]] || wrong "nothing is missing, but it printed more"

echo "It can look for every package that a task needs."
# shellcheck disable=SC2013 # The names are words.
for package in $(sed -e ':a' -e '/\\$/{N;s/\\\n//;ba' -e '}' "$copy"/.tasks/{,lib/}*.sh |
  sed -nE 's/^(.*\|\|)? *need (.*)/\2/p' | sed 's/"[^"]*"//g'); do
  grep -qF -- "$package " "$copy/.tasks/lib/packages.txt" || wrong "packages.txt lacks $package"
done

echo "The task systems has a trial of every other task."
for task in "$copy"/.tasks/*.sh; do
  task=$(basename "$task" .sh)
  [[ $task == systems ]] || expect 0 usage "$copy/run" systems --only "$task" --help
done
expect 2 'needs one of' "$copy/run" systems --only nothing --help

echo "The scripts use nothing that bash 3.2 or the tools of macOS lack."
newer='mapfile|readarray|wait -n|(declare|local) -[a-zA-Z]*[Agn]|coproc|&>>|\|& |;;?&$'
newer+='|\$\{[a-z_]+(,|\^|@[A-Za-z])|\[-[0-9]+\]|\[\[ -v |-printf|install -D|sed -i '
! grep -rnE -- "$newer" "$project/run" "$project/.tasks" "$project/.ci" || wrong "see the lines above"

echo "It works through a chain of symbolic links."
mkdir links
ln -s "../a checkout/run" links/first
ln -s links/first second
entry=./second expect 0 solved run solve g.txt

echo "With all packages there, it installs nothing."
mock bin/apt-get ''
mock bin/dpkg-query 'echo installed'
expect 0 '' run build
not_called apt-get

echo "CONGEST_NO_APT keeps it from apt."
mock bin/dpkg-query 'exit 1'
CONGEST_NO_APT=1 expect 0 '' run build
not_called apt-get

echo "A user without sudo is told what to ask for."
mock bin/dpkg-query '[[ $3 != libfmt-dev ]] && echo installed'
expect 2 'as root, run: apt-get install libfmt-dev' run build
not_called '^cmake'

echo "A user with sudo installs just what is missing, and nothing gets into standard output."
mock bin/sudo 'exec "$@"'
mock bin/apt-get 'echo chatter'
[[ $(run solve g.txt 2>/dev/null) == solved ]] || wrong "standard output has more than the result"
called 'sudo apt-get update -qq'
called 'sudo env DEBIAN_FRONTEND=noninteractive apt-get install .*--no-install-recommends libfmt-dev'

echo "A refusal by sudo or by apt-get stops it, with the cause."
mock bin/sudo 'echo not a sudoer >&2; exit 1'
expect 2 'not a sudoer*as root, run: apt-get install libfmt-dev' run build
mock bin/sudo 'exec "$@"'
mock bin/apt-get '[[ $1 == update ]] || { echo no such package; exit 100; }'
expect 2 'no such package*could not install libfmt-dev' run build
not_called '^cmake'

echo "Root needs no sudo."
mock bin/id 'echo 0'
mock bin/apt-get ''
expect 0 'installing libfmt-dev' run build
not_called sudo
mock bin/dpkg-query 'echo installed'

# mpirun VERSION STATUS_OF_A_TRIAL STATUS_OF_THE_JOB
mpirun() {
  mock bin/mpirun "case \$* in --version) echo '$1' ;; *--version) exit $2 ;; *) exit $3 ;; esac"
}
echo "Each mpirun gets the options that it knows."
mpirun 'mpirun (Open MPI) 4.1.4' 0 0
expect 0 '' run cluster --ranks 2 solve g.txt
called 'mpirun --quiet --oversubscribe --allow-run-as-root -np 2 .* solve g.txt'
mpirun 'mpirun (Open MPI) 5.0.11' 0 0
expect 0 '' run cluster --ranks 2 solve g.txt
called 'mpirun --oversubscribe --allow-run-as-root -np 2 .* solve g.txt'
mpirun 'HYDRA build details:' 0 0
expect 0 '' run cluster --ranks 2 solve g.txt
called 'mpirun -np 2 .* solve g.txt'

echo "A failure of mpirun is taken neither for a signal nor for a failed check."
while read -r trial job status message; do
  mpirun 'mpirun (Open MPI) 5.0.11' "$trial" "$job"
  expect "$status" "$message" run cluster solve g.txt
done <<'END'
0 1 1
0 2 2
0 137 2 died of signal 9
0 213 2 mpirun failed with status 213
1 1 2 mpirun cannot start
132 132 2 mpirun cannot start
END

echo "The fuzzer's replay command names the finding, and no slow input."
slow='echo "artifact_prefix=x; Test unit written to /x/slow-unit-1a"'
mock "$copy/build/fuzz/fuzz-readers" "$slow; echo 'Test unit written to /x/crash-2b'; $slow; exit 1"
expect 1 FAILED run fuzz readers
replay=$(sed -n 's/^  replay: *//p' printed)
bash -c "$replay" >/dev/null || true
called 'fuzz-readers /x/crash-2b'
mock "$copy/build/fuzz/fuzz-readers" "$slow; exit 1"
expect 1 FAILED run fuzz readers
! grep replay: printed || wrong "there is nothing to replay"
