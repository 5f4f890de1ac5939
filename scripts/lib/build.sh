# shellcheck shell=bash
# Keeps the jars of a checkout up to date. Needs launch.sh.
#
# Each build is made from a copy of the sources and kept in a folder named after their digest, which
# never changes afterwards. So neither an edit, a rebuild nor a developer's own Maven run can hurt a
# job that is running. The file "current" names the last build and is as old as its sources.

# Runs find, with the given tests, on all that the build in checkout $1 reads.
find_sources() (
  cd -- "$1" || exit
  shift
  shopt -s nullglob
  find pom.xml .mvn ./*/pom.xml ./*/*/pom.xml ./*/*/src/main "$@"
)

# As find_sources, for the workbench's page. It shares the style of drawings with the SVG export.
find_page_sources() (
  cd -- "$1" || exit
  shift
  find pom.xml .mvn apps/workbench/web tools/canvas/src/main/resources \
    \( -name node_modules -o -name target -o -name tests \) -prune -o "$@"
)

sha256() {
  if command -v sha256sum >/dev/null; then sha256sum "$@"; else shasum -a 256 "$@"; fi
}

# Prints the digest of the files in checkout $1 that function $2 finds, by default find_sources.
source_digest() (
  local files=() file digest
  while IFS= read -r -d '' file; do
    files+=("$file")
  done < <("${2:-find_sources}" "$1" -type f -print0)
  cd -- "$1" || exit
  digest=$(sha256 "${files[@]}" | LC_ALL=C sort | sha256)
  echo "${digest:0:16}"
)

# Succeeds, and sets build, if store $2 has a current build of checkout $1. Times decide where they
# can; after a copy or a switch of branches the contents do.
has_current_build() {
  local digest
  [[ -r $2/current ]] && read -r digest <"$2/current" && [[ -d $2/$digest/lib ]] || return 1
  build=$2/$digest
  [[ -z $(find_sources "$1" -cnewer "$2/current" -print -quit) ]] && return
  [[ ! -w $2 && $(source_digest "$1") == "$digest" ]]
}

# Builds the sources in folder $1 into $1/lib.
compile_jars() {
  local jars=apps/cli/target/lib
  command -v mvn >/dev/null || fail "building Weft needs Maven; install it (Debian: apt install maven)"
  find_java javac
  printf 'weft: building (about a minute; only after the sources change)...\n' >&2
  # shellcheck disable=SC2154 # find_java sets jdk.
  if ! (cd -- "$1" && JAVA_HOME=$jdk mvn -q -B -T 1C -Pjars -Dmaven.test.skip=true \
    -pl apps/cli -am package && "$jdk/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
    -cp "$jars/*:$jars/view/*" weft.cli.prelink.Prelinker "$jars" lib &&
    mv "$jars/view" lib) </dev/null >"$1/maven.log" 2>&1; then
    head -n 60 "$1/maven.log" >&2
    fail "the build failed"
  fi
}

# Makes the current build in store $2 that of checkout $1.
refresh_build() {
  local digest previous=
  has_current_build "$1" "$2" && return
  scratch=$(mktemp -d "$2/work.XXXXXX") || exit 3
  trap 'rm -rf -- "$scratch"' EXIT
  # Made before the copy, so that an edit during the build is seen next time.
  : >"$scratch/started"
  find_sources "$1" -type f -print0 | tar -C "$1" --null -T - -cf - | tar -C "$scratch" -xf - ||
    fail "cannot copy the sources to $scratch"
  chmod -R u+w "$scratch"
  digest=$(source_digest "$scratch")
  if [[ ! -d $2/$digest/lib ]]; then
    compile_jars "$scratch"
    mkdir -p "$2/$digest"
    mv "$scratch/lib" "$2/$digest/" || [[ -d $2/$digest/lib ]] || exit 3
  fi
  [[ ! -r $2/current ]] || read -r previous <"$2/current"
  echo "$digest" >"$scratch/current"
  touch -r "$scratch/started" "$scratch/current"
  mv -f "$scratch/current" "$2/current"
  retire_builds "$2" "$digest" "${previous:-$digest}"
}

# A build that is replaced loses its large cache at once, and its jars a day later.
retire_builds() {
  touch -c "$1/$2" "$1/$3"
  [[ $3 == "$2" ]] || rm -rf -- "${1:?}/$3"/java-*
  find "$1" -mindepth 1 -maxdepth 1 -type d -mmin +1440 -exec rm -rf -- {} +
}

# Sets build to the folder with the jars (in lib) of checkout $1, building them if need be.
ensure_build() {
  local store=$1/.cache/launcher digest
  has_current_build "$1" "$store" && return
  if ! mkdir -p -- "$store" 2>/dev/null || [[ ! -w $store ]]; then
    find_user_cache || fail "found no folder to build in; set XDG_CACHE_HOME to a writable one"
    digest=$(sha256 <<<"$1")
    # shellcheck disable=SC2154 # find_user_cache sets user_cache.
    store=$user_cache/checkout-${digest:0:16}
    has_current_build "$1" "$store" && return
    mkdir -p -- "$store"
  fi
  with_lock "$store/lock" refresh_build "$1" "$store" || exit 3
  read -r digest <"$store/current"
  # shellcheck disable=SC2034 # This is the result.
  build=$store/$digest
}

# Builds the page of checkout $1 into folder $2, unless another launcher has meanwhile.
build_page() {
  local web=apps/workbench/web
  [[ ! -d $2 ]] || return 0
  command -v npm >/dev/null ||
    fail "building the workbench's page needs Node.js 20.19 or later, with npm; synthesis does not"
  find_java javac
  printf "weft: building the workbench's page (only after its sources change)...\n" >&2
  scratch=$(mktemp -d "${2%/*}/work.XXXXXX") || exit 3
  trap 'rm -rf -- "$scratch"' EXIT
  find_page_sources "$1" -type f -print0 | tar -C "$1" --null -T - -cf - |
    tar -C "$scratch" -xf - || fail "cannot copy the sources to $scratch"
  chmod -R u+w "$scratch"
  if ! (cd -- "$scratch" && JAVA_HOME=$jdk npm_config_omit=dev mvn -q -B -Dmaven.test.skip=true \
    -f "$web" package) </dev/null >"$scratch/maven.log" 2>&1; then
    head -n 60 "$scratch/maven.log" >&2
    fail "the build of the page failed"
  fi
  mkdir "$scratch/page" && mv "$scratch/$web"/target/*.jar "$scratch/page" && mv "$scratch/page" "$2"
}

# Adds the page of checkout $1 to view_jars, building it if need be. Call ensure_build first.
ensure_page() {
  local store=${build%/*} page
  page=$store/page-$(source_digest "$1" find_page_sources)
  if [[ ! -d $page && ! -w $store ]]; then
    find_user_cache || fail "found no folder to build in; set XDG_CACHE_HOME to a writable one"
    store=$user_cache
    page=$store/${page##*/}
  fi
  [[ -d $page ]] || with_lock "$store/page-lock" build_page "$1" "$page" || exit 3
  # Builds that nothing has touched for a day are removed.
  touch -c "$page" 2>/dev/null || true
  view_jars+=("$page"/*.jar)
}

# Succeeds if a command line serves the page, which a drawing for a file does not.
serves_page() {
  local word
  [[ ${1:-} == view && $# -gt 1 ]] || return 1
  for word in "$@"; do
    [[ $word != --export* && $word != -h && $word != --help ]] || return 1
  done
}
