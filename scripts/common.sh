# Shared by the scripts beside it, which run from the top of the checkout.
# shellcheck shell=bash

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(g++ cmake ninja-build pkg-config libboost-dev libboost-graph-dev libcairo2-dev
  libcgal-dev libcli11-dev libfmt-dev libgmp-dev libjs-three nlohmann-json3-dev
  libbenchmark-dev libgtest-dev librapidcheck-dev fonts-dejavu-core fonts-lmodern fontconfig)
# Debian's gnuplot packages conflict with each other, so keep whichever is there.
command -v gnuplot > /dev/null || build_packages+=(gnuplot-nox)

# Only the Python package needs these.
# shellcheck disable=SC2034
python_packages=(python3-dev python3-numpy pybind11-dev)

jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# Installs those of the Debian packages that are missing. Elsewhere, lists them and carries on.
need() {
  if ! command -v apt-get > /dev/null || ! command -v dpkg-query > /dev/null; then
    echo "This is not Debian or Ubuntu. Install what your system calls these packages: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2> /dev/null) =~ (^|$'\n')installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo > /dev/null; then
      echo "Run this as root first: apt-get install ${missing[*]}" >&2
      exit 2
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2
}

# configure PRESET [CMAKE OPTION]...
configure() {
  need "${build_packages[@]}"
  cmake --log-level=WARNING --preset "$@" "-DORTHOUNFOLD_WERROR=${ORTHOUNFOLD_WERROR:-OFF}" > /dev/null
}

# build PRESET [TARGET]...
build() {
  cmake --build --preset "$1" --parallel "$jobs" ${2:+--target "${@:2}"} >&2
}

# Prints the comment at the top of the calling script, and exits: with 0 if that was asked for.
usage() {
  sed -n '2,/^[^#]/s/^# \{0,1\}//p' "scripts/$(basename "$0")"
  [[ $1 == --help || $1 == -h ]] && exit 0
  exit 2
}

# Names the source and the machine behind a measurement.
manifest() {
  local commit compiler
  commit=$(git rev-parse HEAD 2> /dev/null) || commit=unknown
  git diff --quiet HEAD -- lib generators study bench cli 2> /dev/null ||
    commit+=", with changes"
  compiler=$(sed -n 's/^CMAKE_CXX_COMPILER:[A-Z]*=//p' build/CMakeCache.txt)
  echo "commit:    $commit"
  echo "date:      $(date -u +%F)"
  echo "compiler:  $("$compiler" --version | sed -n 1p)"
  echo "system:    $(uname -sm)"
  if [[ -r /proc/cpuinfo ]]; then
    echo "processor: $(sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo), $(getconf _NPROCESSORS_ONLN) cores"
    echo "memory:    $(awk '/^MemTotal/ { printf "%.0f GiB", $2 / 2^20 }' /proc/meminfo)"
  fi
}

# Copies files into results/, each under a temporary name first.
publish() {
  local file name
  for file in "$@"; do
    name=$(basename "$file")
    cp "$file" "results/.$name.tmp" || { rm -f "results/.$name.tmp"; exit 2; }
    mv "results/.$name.tmp" "results/$name"
  done
}
