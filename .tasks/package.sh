# shellcheck shell=bash
# make the Debian packages of the program and the library, in build/; --test also tries them out

[[ $# == 0 || $* == --test ]] || fail "package takes no argument but --test"
need "${program_packages[@]}" dpkg-dev file
configure "$build"
compile "$build" installable
# CPack reads the path of its work folder as a pattern, and packs nothing if that has brackets.
packed=$(mktemp -d)
trap 'rm -rf "$packed"' EXIT
quietly cpack --config "$build/CPackConfig.cmake" -B "$packed"
mv "$packed"/*.deb "$build"
ls "$build"/*.deb

if (($# > 0)); then
  need git librapidcheck-dev
  "$root/tests/system/package/try_packages.sh" "$build"
fi
