# shellcheck shell=bash
# run the tests under ASan and UBSan, with a tenth of the cases (arguments go to ctest)

need "${program_packages[@]}" "${test_packages[@]}" clang-19 libclang-rt-19-dev llvm-19
flags='-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS'
configure "$build/sanitize" "${unity[@]}" -DCONGEST_TESTS=ON -DCMAKE_BUILD_TYPE=Sanitize \
  -DCMAKE_CXX_COMPILER="$(first_command clang++-19,clang++ || echo clang++)" -DCMAKE_CXX_FLAGS="$flags"
compile "$build/sanitize" congest-apsp tests
CONGEST_TEST_SCALE=${CONGEST_TEST_SCALE:-10} ctest --test-dir "$build/sanitize" --parallel "$jobs" \
  --output-on-failure --no-tests=error "$@"
