#!/bin/sh
# Unpacks Debian's libz3-4 into the given folder. Needs no root and installs nothing.
set -eu
mkdir -p "$1"
cd "$1"

if ! apt-get -qq download libz3-4:amd64 2>/dev/null; then
    # A fresh machine has no package lists, and only root may update the system's.
    mkdir -p lists/partial
    set -- -qq -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/lists" -o APT::Architectures=amd64
    apt-get "$@" update
    apt-get "$@" download libz3-4:amd64
fi

dpkg-deb --extract libz3-4_*.deb .
rm -rf libz3-4_*.deb lists
