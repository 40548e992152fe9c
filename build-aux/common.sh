# What build-aux/run and build-aux/test have in common.
# shellcheck shell=bash

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
  build-essential meson ninja-build pkg-config gettext
  libgtk-4-dev libadwaita-1-dev libgdk-pixbuf-2.0-dev libserialport-dev
  libxml2-dev libxml2-utils libjson-glib-dev libcsv-dev libgif-dev libfreetype-dev
  libarchive-dev libxlsxwriter-dev libuchardet-dev libgettextpo-dev
  libwebp-dev libtiff-dev zlib1g-dev
  adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core fonts-terminus-otb
  fonts-spleen xfonts-base
)

# install_packages [EXTRA...]: installs those of the build's packages, and of EXTRA, that are missing.
install_packages() {
  local package missing=() as_root=()

  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This system has no apt. If the build fails, install its counterparts of these Debian packages:" >&2
    echo "  ${build_packages[*]} $*" >&2
    return
  fi

  for package in "${build_packages[@]}" "$@"; do
    if [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null) != installed* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]})) || return 0

  echo "Installing ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. Install those packages as root, then run this again." >&2
      return 1
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update --quiet >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes --no-install-recommends \
    "${missing[@]}" >&2
}

# configure DIRECTORY [OPTION...]: sets up a build directory. One that is there already gets the options too.
configure() {
  local build_dir=$1
  shift

  if [[ ! -f $build_dir/build.ninja ]]; then
    meson setup "$@" "$build_dir" "$source_dir" >&2
  elif (($#)); then
    meson configure "$@" "$build_dir" >&2
  fi
}

list_translatable_sources() {
  grep -rlE '\b(N?C?_|ngettext) ?\(|translatable="yes"' app project protocol widgets resources \
    --include='*.[ch]' --include='*.ui' | cat - <(ls resources/*.in) | LC_ALL=C sort
}

# Prints the template, without a date and without the blanks for a licence and an author.
extract_messages() {
  xgettext --from-code=UTF-8 --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 --no-location --no-wrap \
    --add-comments=Translators --package-name=switchloom --files-from=po/POTFILES --output=- |
    sed -e '1,/^#, fuzzy/d' -e '/^"\(POT-Creation-Date\|Last-Translator\|Language-Team\|Report-Msgid\)/d'
}
