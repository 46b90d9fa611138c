# shellcheck shell=bash
# build the site in build/docs; --update rewrites generated Markdown, --test tries it in a browser

mode=${1:-}
[[ $# -le 1 && $mode =~ ^(--update|--test)?$ ]] || fail "docs takes --update, --test or nothing"
need python3 doxygen doxygen-awesome-css graphviz libjs-lunr cmark-gfm
export PYTHONDONTWRITEBYTECODE=1 PYTHONUTF8=1

build_site() {
  build_program
  compile "$build" tour-runs
  "$build/tour-runs" >"$build/tour.json"
  "$build/congest-apsp" claims --json >"$build/claims.json"
  python3 "$root/docs/site/build_site.py" "$root" "$build/claims.json" "$build" "$build/docs" "$@"
}

install_browser() {
  local packages=$root/tests/system/browser/package.json
  need chromium firefox-esr fonts-dejavu-core
  has_command npm || need nodejs npm
  mkdir -p "$build/browser"
  cmp -s "$packages" "$build/browser/installed.json" && return
  cp "$packages" "$build/browser"
  quietly npm install --prefix "$build/browser" --no-package-lock --no-audit --no-fund
  cp "$packages" "$build/browser/installed.json"
}

test_site() {
  export CONGEST_BUILD=$build NODE_PATH=$build/browser/node_modules
  python3 -m unittest discover --start-directory "$root/tests/system/site"
  install_browser
  "$NODE_PATH/.bin/tsc" --allowJs --checkJs --noEmit --strict --target es2022 --lib es2022,dom \
    "$root"/src/report/page/assets/*.js
  node --test --test-reporter=spec "$root"/tests/system/browser/*_test.js
}

case $mode in
  --update) build_site --update ;;
  --test)
    build_site
    test_site
    ;;
  *) build_site ;;
esac
