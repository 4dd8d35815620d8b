#!/usr/bin/env bash
# Unpacks Debian's source of a kernel, such as 6.12, outside the checkout, and prints the folder.
set -euo pipefail
. "$(dirname "$0")/install.sh"

package="linux-source-${1:?Usage: scripts/kernel-source.sh VERSION}"
kernels="${RT_READY_KERNELS:-$HOME/.cache/rt-ready/kernels}"

if [ ! -d "$kernels/$package" ]; then
  install_packages xz-utils "$package"
  mkdir -p "$kernels"
  # An interrupted run must not leave half a tree under the final name.
  staging="$(mktemp -d "$kernels/.unpacking-XXXXXX")"
  trap 'rm -rf "$staging"' EXIT
  echo "Unpacking $package into $kernels" >&2
  tar -C "$staging" -xf "/usr/src/$package.tar.xz"
  mv "$staging/$package" "$kernels/"
fi
echo "$kernels/$package"
