# shellcheck shell=bash
# What both launchers share: finding Java, the ahead-of-time cache, and starting the JVM.
# It runs before every command, so the usual path starts one small process at most.

readonly JAVA_NEEDED=25
readonly LONG_RUN_BYTES=1000000

# Jars for 'weft view' that are not in its folder of jars.
view_jars=()

fail() {
  printf 'weft: error: %s\n' "$1" >&2
  exit 3
}

# Succeeds if folder $1 holds a new enough Java with the program $2; sets jdk and jdk_version.
try_java() {
  local line
  [[ -x $1/bin/$2 && -r $1/release ]] || return 1
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"(([0-9]+)[0-9.]*) ]] && ((BASH_REMATCH[2] >= JAVA_NEEDED)); then
      jdk=$1
      jdk_version=${BASH_REMATCH[1]}
      return 0
    fi
  done <"$1/release"
  return 1
}

# Finds a Java that has the program $1 (java, or javac to build), whatever the default one is.
find_java() {
  local home program
  for home in "${JAVA_HOME:-/nonexistent}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
    /opt/*jdk* "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    try_java "$home" "$1" && return
  done
  if program=$(command -v "$1") && program=$(readlink -f -- "$program"); then
    try_java "${program%/bin/*}" "$1" && return
  fi
  fail "found no '$1' of Java $JAVA_NEEDED or later; install a JDK, or set JAVA_HOME to one"
}

# Sets user_cache to a folder that this user alone can write. Fails if there is none.
find_user_cache() {
  for user_cache in "${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/weft" "${TMPDIR:-/tmp}/weft-$EUID"; do
    [[ -d $user_cache ]] || (umask 077 && mkdir -p -- "$user_cache") 2>/dev/null || continue
    [[ -O $user_cache && -w $user_cache && ! -L $user_cache ]] && return
  done
  return 1
}

# Runs a command while holding the lock file $1. Results are published by renaming, so the lock only
# saves work, and a system without flock does without it.
with_lock() (
  exec 9>"$1" || exit
  shift
  flock 9 2>/dev/null || true
  "$@"
)

same_time() {
  [[ -e $1 && -e $2 && ! $1 -nt $2 && ! $1 -ot $2 ]]
}

# The JVM ignores a cache unless the jars and the JDK have the times that they had in training.
# Folder $1 keeps those times in two empty files.
is_trained() {
  same_time "$1/jar-time" "${jars[0]}" && same_time "$1/jdk-time" "$jdk/lib/modules"
}

# Makes the ahead-of-time cache in folder $1. If that fails, Weft runs without and does not retry.
train() {
  is_trained "$1" && return
  printf 'weft: preparing for fast starts (once)...\n' >&2
  scratch=$(mktemp -d "$1/training.XXXXXX") || return
  trap 'rm -rf -- "$scratch"' EXIT
  rm -f -- "$1/weft.aot"
  if (cd -- "$scratch" && "$jdk/bin/java" "${jvm_flags[@]}" -XX:AOTCacheOutput=weft.aot \
    -cp "$class_path" weft.cli.Training) </dev/null >"$1/training.log" 2>&1; then
    mv -f -- "$scratch/weft.aot" "$1/weft.aot" 2>>"$1/training.log"
  fi
  touch -r "${jars[0]}" "$1/jar-time"
  touch -r "$jdk/lib/modules" "$1/jdk-time"
}

# Java decodes file names by the locale, and one that is unset or not installed means ASCII.
use_utf8_names() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
    *.[!Uu]*) ;;
    *) if [[ $OSTYPE == linux* ]]; then export LC_ALL=C.UTF-8; fi ;;
  esac 2>/dev/null
}

# Guesses from the arguments whether a run is long enough for the JVM's optimising compiler to pay.
# On a design that fills an iCE40, it still costs more than it gives back.
is_long_run() {
  local word files=() sizes
  for word in "$@"; do
    [[ $word == high || $word == --effort=high ]] && return
    [[ -f $word ]] && files+=("$word")
  done
  ((${#files[@]} > 0)) || return 1
  sizes=$(wc -c -- "${files[@]}" 2>/dev/null)
  read -r sizes _ <<<"${sizes##*$'\n'}"
  ((${sizes:-0} > LONG_RUN_BYTES))
}

# Becomes Weft. $1 is the folder of jars, $2 a folder for caches or empty, and the rest are arguments.
launch() {
  local lib=$1 jars=("$1"/*.jar) cache=${2:+$2/java-$jdk_version} class_path user_flags
  shift 2
  printf -v class_path '%s:' "${jars[@]}"
  class_path=${class_path%:}
  use_utf8_names

  local jvm_flags=(
    -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -Xmn128m
    -XX:+UseCompactObjectHeaders
    -XX:-UsePerfData
    --enable-native-access=ALL-UNNAMED
    # The JVM's own remarks, such as on a cache that it cannot use, must not mix with Weft's output.
    -Xlog:disable -XX:+DisplayVMOutputToStderr
  )
  if [[ -n $cache && ${WEFT_AOT:-1} != 0 ]]; then
    if ! is_trained "$cache" && mkdir -p -- "$cache" 2>/dev/null && [[ -w $cache ]]; then
      with_lock "$cache/lock" train "$cache" || true
    fi
    if [[ -s $cache/weft.aot ]]; then
      jvm_flags+=("-XX:AOTCache=$cache/weft.aot")
    fi
  fi
  # These come last, as the cache holds for any class path that starts with the one in training.
  if [[ ${1:-} == view ]]; then
    view_jars+=("$lib"/view/*.jar)
    class_path+=$(printf ':%s' "${view_jars[@]}")
  fi
  is_long_run "$@" || jvm_flags+=(-XX:TieredStopAtLevel=1)
  if [[ -n ${WEFT_JAVA_OPTS:-} ]]; then
    read -ra user_flags <<<"$WEFT_JAVA_OPTS"
    jvm_flags+=("${user_flags[@]}")
  fi
  exec "$jdk/bin/java" "${jvm_flags[@]}" -cp "$class_path" weft.cli.Main "$@"
}
