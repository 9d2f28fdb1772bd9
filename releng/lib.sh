# shellcheck shell=bash
# Set-up shared by the scripts in this folder. It prints to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
maven_version=3.9.16

say() { printf 'playcount: %s\n' "$*" >&2; }

# Takes a message, and perhaps an exit status.
fail() {
  say "$1"
  exit "${2:-2}"
}

require_java() {
  local said major needed="Java 17 or later is needed; install it, or point JAVA_HOME at it"
  command -v "$java" >/dev/null || fail "$needed" 3
  said=$("$java" -XshowSettings:properties -version 2>&1) || fail "Java failed to start; $java said:"$'\n'"$said" 3
  major=$(sed -n 's/.*java\.specification\.version = \([0-9]*\).*/\1/p' <<<"$said")
  [ "${major:-0}" -ge 17 ] || fail "$needed" 3
}

# Sets mvn to Maven 3.9, which Tycho needs. The installed Maven fetches it on first use.
require_maven() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/playcount scratch
  mvn=$cache/apache-maven-$maven_version/bin/mvn
  require_java
  if [ ! -x "$mvn" ]; then
    command -v mvn >/dev/null || fail "Maven 3.8 or later is needed; install it and put mvn on PATH"
    say "fetching Maven $maven_version"
    mkdir -p "$cache"
    # Outside the checkout, because Maven 3.8 cannot read its .mvn folder.
    scratch=$(mktemp -d "$cache/fetch.XXXXXX")
    (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. >&2) &&
      mv "$scratch/apache-maven-$maven_version" "$cache/"
    rm -rf "$scratch"
    [ -x "$mvn" ] || fail "could not fetch Maven $maven_version"
  fi
}

# Runs Maven at the top of the checkout.
maven() {
  require_maven
  (cd "$root" && "$mvn" --batch-mode --no-transfer-progress "$@" >&2)
}

has_gtk() {
  [ "$(uname)" != Linux ] || PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep 'libgtk-3\.so' >/dev/null
}

has_display() {
  [ "$(uname)" != Linux ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

can_install() {
  command -v apt-get >/dev/null && [ "$(id -u)" -eq 0 ]
}

# Installs the given Debian packages when root on Debian; otherwise prints the command that does, and stops.
install_packages() {
  [ $# -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    fail "install your system's equivalent of the Debian packages $*, then try again"
  elif [ "$(id -u)" -ne 0 ]; then
    fail "some packages are missing; run: sudo apt-get install $*"
  fi
  say "installing $*"
  { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"; } >&2 ||
    fail "could not install $*"
}

# Changes whenever a file that goes into the product is edited, added or removed.
fingerprint() {
  (cd "$root" && find pom.xml .mvn README.md docs bundles features releng/org.playcount.* \
    \( -name target -o -name src-gen -o -name model -o -name '.polyglot.*' -o -name '.tycho-*' \) -prune -o \
    -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr -d ' ')
}

# Tycho fetches the target's jars one by one. As the dependencies of a throwaway project they come side by side.
fetch_libraries() {
  local project=$root/.build/libraries target=$root/releng/org.playcount.target/org.playcount.target.target
  local alone='<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>'
  if cmp -s "$target" "$project/fetched"; then return; fi
  say "fetching the libraries"
  # With a .mvn of its own, it does not load Tycho.
  mkdir -p "$project/.mvn"
  cp "$root/.mvn/maven.config" "$project/.mvn/"
  cat >"$project/pom.xml" <<EOF
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.playcount</groupId><artifactId>libraries</artifactId><version>0</version>
  <dependencies>$(sed -n "s|\(<dependency>.*\)</dependency>|\1$alone</dependency>|p" "$target")</dependencies>
</project>
EOF
  # Any goal that resolves dependencies would do; the product needs this plugin anyway.
  maven --file "$project/pom.xml" org.apache.maven.plugins:maven-antrun-plugin:3.1.0:run 2>>"$log" &&
    cp "$target" "$project/fetched"
}

# Reads Maven's output, and says when a stage begins.
announce_stages() {
  local line compiling=
  say "setting up the build"
  while IFS= read -r line; do
    case $line in
      *'--- tycho-compiler:'*)
        [ -n "$compiling" ] || say "compiling"
        compiling=yes
        ;;
      *'Building org.playcount.product '*) say "assembling the product" ;;
    esac
  done
}

build_product() {
  local log=$root/.build/build.log
  # The build is over before the optimising compiler pays off.
  local -x MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}"
  require_maven
  say "building; the log is $log"
  : >"$log"
  if ! { fetch_libraries && maven -Dquick clean package 2>&1 | tee -a "$log" | announce_stages; }; then
    tail -n 40 "$log" >&2
    fail "the build failed; the whole log is $log"
  fi
}

# Each build gets a folder of its own, so that rebuilding does not disturb an IDE that is running.
install_product() {
  local made
  build_product
  made=$(find "$root/releng/org.playcount.product/target/products" -type d -name plugins)
  find "$root/.build" -mindepth 1 -maxdepth 1 -type d -mtime +0 -exec rm -rf {} +
  rm -rf "$product.new"
  cp -R "$(dirname "$made")" "$product.new"
  mv "$product.new" "$product"
}

# Sets product to the folder of an up-to-date build.
require_product() {
  product=$root/.build/$(fingerprint)
  if [ ! -d "$product" ]; then
    mkdir -p "$root/.build"
    (
      if command -v flock >/dev/null; then flock 9; fi
      [ -d "$product" ] || install_product
    ) 9>"$root/.build/lock"
  fi
}
