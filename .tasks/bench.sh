# shellcheck shell=bash
# measure the simulator's speed and memory against its goals; takes Google Benchmark's flags

need "${program_packages[@]}" "${test_packages[@]}" libbenchmark-dev
configure "$build" -DCONGEST_TESTS=ON -DCONGEST_BENCH=ON
compile "$build" bench
exec "$build/bench" "$@"
