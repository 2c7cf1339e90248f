# Sourced by the scripts named run. Installing and building print only on standard error and never
# read standard input, so that both other streams are left to the program.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

# With paths relative to the checkout, a clone in another folder finds its objects in the cache.
export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1

public_networks=$(cd "$root" && readlink -m "${MATLIFT_SHARED:-../shared}/data")

# has_public_networks: says so if they are not there. They are others' work, so not in the checkout.
has_public_networks() {
  [[ -f $public_networks/expected.tsv ]] && return
  echo "Skipped: the public networks, which are not in $public_networks. MATLIFT_SHARED names its parent."
  return 1
}

# The Python that sees Debian's packages, or else a conda environment's.
python=${MATLIFT_PYTHON:-/usr/bin/python3}
if [[ -n ${CONDA_PREFIX:-} && $(command -v "${CXX:-c++}") == "$CONDA_PREFIX"/* ]]; then
  python=${MATLIFT_PYTHON:-$CONDA_PREFIX/bin/python3}
  in_conda=yes
fi
python_has='import importlib.util, os, sys, sysconfig
kind, name = sys.argv[1:]
sys.exit(not (importlib.util.find_spec(name) if kind == "import"
              else os.path.exists(os.path.join(sysconfig.get_path("include"), name))))'

# missing_packages GROUP...: prints the packages of these groups that are not there.
missing_packages() {
  local package group probe source=""
  while read -r package group probe; do
    [[ $package != \#* && " $* " == *" $group "* ]] || continue
    if [[ $probe == *:* ]]; then
      "$python" -c "$python_has" "${probe%:*}" "${probe#*:}" 2>/dev/null || echo "$package"
    elif [[ $probe != \<* ]]; then
      command -v "$probe" >/dev/null || echo "$package"
    elif command -v "${CXX:-c++}" >/dev/null; then
      source+="#if !__has_include($probe)"$'\n'"\"$package\""$'\n#endif\n'
    else
      echo "$package"
    fi
  done <"$root/scripts/packages.txt"
  [[ -z $source ]] || "${CXX:-c++}" -E -P -x c++ - <<<"$source" | tr -d '"'
}

# can_install: whether apt-get is there to use. A conda environment's compiler would not see Debian's
# packages.
can_install() {
  [[ -z ${in_conda:-} ]] && command -v apt-get >/dev/null &&
    { ((EUID == 0)) || command -v sudo >/dev/null; }
}

# install_packages GROUP...
install_packages() {
  local missing as_root=()
  missing=$(missing_packages "$@" | xargs)
  [[ -n $missing ]] || return 0
  if ! can_install; then
    echo "matlift needs these packages (Debian's names); install them and try again: $missing"
    echo "Without root, use the conda environment of environment.yml."
    return 1
  fi
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing missing packages with ${as_root[*]:+sudo }apt-get: $missing"
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get update -qq || true
  # shellcheck disable=SC2086
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing
} </dev/null >&2

# configure FOLDER [CMAKE_OPTION...]: a Release build, unless the options say otherwise.
configure() {
  local folder=$root/$1 generator=()
  shift
  [[ -f $folder/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@"
} </dev/null >&2

# build FOLDER TARGET...: silent if nothing has changed. Two runs in one pipeline take turns. A new
# folder is configured without the tests, and so needs no GoogleTest.
build() {
  local folder=$root/$1
  mkdir -p "$folder"
  {
    if command -v flock >/dev/null; then flock 9; fi
    [[ -f $folder/build.ninja || -f $folder/Makefile ]] || configure "$1" -DMATLIFT_BUILD_TESTS=OFF
    cmake --build "$folder" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" --target "${@:2}" |
      sed -u -e '/Re-checking globbed directories/d' -e '/^ninja: no work to do/d'
  } 9>"$folder/.lock"
} </dev/null >&2

# run_tests FOLDER [CTEST_OPTION...]
run_tests() {
  ctest --test-dir "$root/$1" --output-on-failure --no-tests=error --parallel "$(nproc)" "${@:2}"
  # ctest keeps the reason for a skip to its log.
  grep -hs '^Skipped: ' "$root/$1/Testing/Temporary/LastTest.log" || true
}

# snapshot FOLDER: makes it a git repository of the files as they are now, committed or not.
snapshot() {
  git init --quiet --initial-branch=main "$1"
  git --git-dir="$1/.git" --work-tree="$root" add --all
  git -C "$1" -c user.name=snapshot -c user.email= commit --quiet --message=Snapshot
}
