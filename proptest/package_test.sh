#!/usr/bin/env bash
# package_test.sh installed|released|fetched SOURCE BUILD: uses the project from outside, as others would.
set -euo pipefail
source=$2 build=$3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Users of the library need none of these.
without=()
for package in GTest rapidcheck benchmark CLI11 CGAL nlohmann_json; do
  without+=("-DCMAKE_DISABLE_FIND_PACKAGE_$package=ON")
done

run_example() {
  cmake -S "$source/docs/example" -B example -G Ninja --no-warn-unused-cli "${without[@]}" "$@"
  cmake --build example --target example own_unfolder
  [[ $(example/example) == *" pieces, valid" ]]
  [[ $(example/own_unfolder) == "534 nets, 0 failures" ]]
}

if [[ $1 == fetched ]]; then
  # The override takes the working tree, with its changes, in place of a clone.
  run_example "-DORTHOUNFOLD_URL=file://$source" "-DFETCHCONTENT_SOURCE_DIR_ORTHOUNFOLD=$source"
  exit
fi

cmake --install "$build" --prefix "$work/prefix" > /dev/null
if [[ $1 == released ]]; then
  # The clients are never edited.
  (cd "$source/proptest/released" && sha256sum --check --quiet client.sha256)
  cmake -S "$source/proptest/released" -B client -G Ninja "-DCMAKE_PREFIX_PATH=$work/prefix"
  cmake --build client
  client/client
  client/client_a0d4f21
  client/client_cb44134
  for header in $(cd prefix/include && find orthounfold -name '*.hpp'); do
    c++ -std=c++20 -fsyntax-only -I prefix/include -x c++ - <<< "#include <$header>"
  done
  exit
fi

run_example "-DCMAKE_PREFIX_PATH=$work/prefix"
[[ $(< "$source/docs/user/library.md") == *"$(< "$source/docs/example/main.cpp")"* ]]
[[ $(< "$source/docs/user/extending.md") == *"$(< "$source/docs/example/own_unfolder.cpp")"* ]]

program=prefix/bin/orthounfold
if command -v dpkg-deb > /dev/null; then
  cpack --config "$build/CPackConfig.cmake" -B "$work"
  dpkg-deb --extract orthounfold_*.deb deb
  [[ -n $(find deb -name orthounfold-config.cmake) ]]
  program=deb/usr/bin/orthounfold
fi
$program sweep --families exponential --sizes 1..4 -o sweep.csv
$program plot sweep.csv -o sweep.pdf
[[ $(head -c 4 sweep.pdf) == %PDF ]]
