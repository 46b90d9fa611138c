# shellcheck shell=bash
# run clang-format, clang-tidy, shellcheck, flake8 and mypy; --fix formats the C++ first

need "${program_packages[@]}" "${test_packages[@]}" clang-format-19 clang-tidy-19 shellcheck \
  flake8 mypy libbenchmark-dev libopenmpi-dev
cd "$root" || exit

files() { git ls-files --cached --others --exclude-standard -- "$@"; }
read_lines cpp < <(files '*.cpp' '*.hpp')
read_lines scripts < <(files run .ci/run '*.sh')
read_lines python < <(files '*.py')

case ${1:-} in
  '') ;;
  --fix) clang-format-19 -i "${cpp[@]}" ;;
  *) fail "lint takes no argument but --fix" ;;
esac

clang-format-19 --dry-run --Werror "${cpp[@]}"
shellcheck "${scripts[@]}"
if ((${#python[@]} > 0)); then
  flake8 --max-line-length 100 "${python[@]}"
  mypy --strict --cache-dir "$build/mypy" "${python[@]}"
fi

# Nearly all of clang-tidy's time goes into headers, so it takes each target's sources at once.
configure "$build/lint" "${unity[@]}" -DCONGEST_TESTS=ON -DCONGEST_MPI=ON -DCONGEST_BENCH=ON \
  -DCONGEST_WERROR=OFF
read_lines units < <(sed -nE 's/^ *"file": "(.*)",?$/\1/p' "$build/lint/compile_commands.json" | sort -u)
for file in $(files '*.cpp'); do
  [[ " ${units[*]} " == *"/$file "* ]] || grep -qF "/$file\"" "${units[@]}" ||
    fail "no target builds $file, so clang-tidy cannot read it"
done
printf '%s\0' "${units[@]}" |
  xargs -0 -P "$jobs" -n 1 "$(first_command clang-tidy-19,clang-tidy)" --quiet -p "$build/lint" \
    2> >(grep -v ' generated\.$' >&2)
echo "lint: ${#cpp[@]} C++ files, ${#scripts[@]} scripts and ${#python[@]} Python files are clean"
