#!/usr/bin/env bash
# install_test.sh FOLDER|ARCHIVE|URL: installs the package into a fresh environment, and runs its tests there.
set -euo pipefail
tests=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# numpy, pytest and the build's own needs are Debian's, so nothing is downloaded.
/usr/bin/python3 -m venv --system-site-packages environment
environment/bin/pip install --no-build-isolation --no-index "$1"
[[ $(environment/bin/python -c 'import orthounfold; print(orthounfold.__file__)') == "$(pwd -P)"/* ]]
environment/bin/python -B -m pytest -q -p no:cacheprovider "$tests"
