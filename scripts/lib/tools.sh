# shellcheck shell=bash
# Finds or installs what the scripts need. Source it, then call the need_* functions.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TRUNK_VERSION=0.21.14
OLDEST_NODE=20
WASM_TARGET=wasm32-unknown-unknown
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/quetta
PATH=$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin
# The folder whose cargo and clippy can build for Wasm. Empty means the ones on PATH.
WASM_BIN=
# Without it, Leptos compiles its machinery afresh for each view.
WASM_FLAGS="--cfg erase_components"

have() { command -v "$1" >/dev/null 2>&1; }

stop() {
  echo "$1" >&2
  exit 1
}

can_be_root() { [ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null; }

apt_as_root() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get "$@")
  if [ "$(id -u)" = 0 ]; then "${command[@]}"; else sudo "${command[@]}"; fi
}

# apt_install ADVICE PACKAGE...: installs Debian packages where that is allowed, or stops with the advice.
apt_install() {
  local advice=$1
  shift
  have apt-get || stop "$advice"
  can_be_root || stop "$advice On Debian: sudo apt-get install $*"
  echo "Installing $*" >&2
  apt_as_root update -qq
  apt_as_root install -y -qq --no-install-recommends "$@" >/dev/null || stop "$advice"
}

need_rust() {
  have cargo || stop "Install Rust 1.88 or later with rustup, then run this again."
  have cc || apt_install "Install a C compiler, which Rust links with." build-essential
}

need_rust_linters() {
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    rustup component add rustfmt clippy || stop "Install rustfmt and clippy for your Rust toolchain."
  fi
}

# Prints the major version of Node.js that apt would install, or nothing if it has none.
node_version_in_apt() {
  LC_ALL=C apt-cache policy nodejs | sed -n 's/^ *Candidate: \([0-9]*:\)\{0,1\}\([0-9][0-9]*\)\..*/\2/p'
}

need_node() {
  local advice="Install Node.js $OLDEST_NODE or later, with npm, from https://nodejs.org or with a version manager such as nvm."
  local version
  if ! have node; then
    have apt-cache || stop "$advice"
    if can_be_root; then apt_as_root update -qq || stop "$advice"; fi
    version=$(node_version_in_apt)
    [ -n "$version" ] || stop "$advice"
    [ "$version" -ge "$OLDEST_NODE" ] || stop "apt offers only Node.js $version, which is too old. $advice"
    apt_install "$advice" nodejs
  fi
  version=$(node -p 'parseInt(process.versions.node)')
  [ "$version" -ge "$OLDEST_NODE" ] || stop "Node.js $version is too old. $advice"
  have npm || apt_install "$advice" npm
}

need_node_packages() {
  need_node
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
  fi
}

need_shellcheck() {
  have shellcheck || apt_install "Install ShellCheck." shellcheck
}

need_pdf_tools() {
  have pdftotext || apt_install "Install Poppler, for pdftotext." poppler-utils
}

find_chromium() {
  command -v chromium || command -v chromium-browser || command -v google-chrome
}

need_chromium() {
  if [ -z "${CHROMIUM:-}" ]; then
    find_chromium >/dev/null || apt_install "Install Chromium, or set CHROMIUM to the path of a copy." chromium
    CHROMIUM=$(find_chromium)
  fi
  export CHROMIUM
}

# need_cargo_tool PROGRAM CRATE VERSION [FLAG...]: builds a tool once, into the cache.
need_cargo_tool() {
  local program=$1 crate=$2 version=$3
  shift 3
  [ "$("$program" --version 2>/dev/null)" = "$program $version" ] && return
  local root=$CACHE/$crate-$version
  [ -x "$root/bin/$program" ] || cargo install --debug --root "$root" --bin "$program" "$@" "$crate@$version"
  PATH=$root/bin:$PATH
}

locked_version() {
  grep -A1 "^name = \"$1\"$" Cargo.lock | sed -n 's/^version = "\(.*\)"$/\1/p'
}

# Debian ships the standard library's source but no Wasm build of it.
build_wasm_sysroot() {
  local sysroot=$1 work
  work=$(mktemp -d)
  mkdir -p "$work/src" "$sysroot/lib/rustlib/$WASM_TARGET/lib"
  touch "$work/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\nopt-level = "s"\npanic = "abort"\n' >"$work/Cargo.toml"
  (cd "$work" && RUSTC=$WASM_BIN/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    "$WASM_BIN/cargo" build --release -Zbuild-std=std,panic_abort --target "$WASM_TARGET" --target-dir target)
  find "$work/target/$WASM_TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty*' \
    -exec cp {} "$sysroot/lib/rustlib/$WASM_TARGET/lib/" \;
  rm -rf "$work"
  touch "$sysroot/complete"
}

# use_debian_rust_for_wasm WHAT_RUSTUP_SAID
use_debian_rust_for_wasm() {
  local rustup_said=$1 packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22) sysroot
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    printf '%s\n' "rustup could not add $WASM_TARGET:" "$rustup_said" "Trying Debian's Rust packages instead." >&2
    apt_install "Add Rust's Wasm target: rustup target add $WASM_TARGET." "${packages[@]}"
  fi
  WASM_BIN=$(dirname "$(dpkg -L rustc-web | grep -m1 'bin/rustc$')")
  sysroot=$CACHE/sysroot-$(dpkg-query -W -f '${Version}' rustc-web)
  [ -f "$sysroot/complete" ] || build_wasm_sysroot "$sysroot"
  WASM_FLAGS+=" --sysroot $sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}

need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ] && return
  local rustup_said
  rustup_said=$(rustup target add "$WASM_TARGET" 2>&1) || use_debian_rust_for_wasm "$rustup_said"
}

need_web_tools() {
  need_rust
  need_node_packages
  need_wasm_target
  need_cargo_tool trunk trunk "$TRUNK_VERSION" --locked
  # With --locked, this crate's own lock file fails to resolve.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli "$(locked_version wasm-bindgen)"
  # Trunk runs cargo offline.
  for_wasm cargo fetch --locked
}

# for_wasm COMMAND...: runs it with the toolchain that has the Wasm target, in a build folder of its own.
for_wasm() {
  (
    export CARGO_TARGET_DIR=$PWD/target/web
    # Panic messages would otherwise carry the builder's home folder into the release.
    for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/; do
      [[ $registry == *" "* ]] || WASM_FLAGS+=" --remap-path-prefix=$registry="
    done
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$WASM_FLAGS
    if [ -n "$WASM_BIN" ]; then
      local links=$CACHE/wasm-bin tool
      mkdir -p "$links"
      for tool in cargo rustc cargo-clippy clippy-driver; do ln -sf "$WASM_BIN/$tool" "$links/"; done
      PATH=$links:$PATH
    fi
    "$@"
  )
}
