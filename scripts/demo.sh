#!/usr/bin/env bash
# The main job on a real kernel, with a change that breaks RT: the source verdict, the boot, and the review.
# Usage: scripts/demo.sh [TREE]. Without TREE it takes Debian's linux-source-6.12. The tree is only read.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
# shellcheck source=scripts/install.sh
. "$root/scripts/install.sh"

file=arch/arm64/kernel/entry-common.c
out="$(mktemp -d -t rt-ready-demo-XXXXXX)"

heading() { printf '\n== %s ==\n\n' "$1"; }

# The change has to fail the check, which is status 1.
expect_failure() {
  local status=0
  node "$root/dist/cli.js" "$@" || status=$?
  [ "$status" = 1 ] && return
  echo "rt-ready ended with status $status, where the example change should give 1." >&2
  exit 2
}

if [ $# = 0 ] && ! command -v apt-get >/dev/null; then
  echo "Without Debian's packages, name a kernel tree of 6.12 or later: scripts/demo.sh TREE" >&2
  exit 2
fi
install_node
tree="${1:-$("$root/scripts/kernel-source.sh" 6.12)}"
if ! grep -qs 'noinstr el0_undef(' "$tree/$file"; then
  echo "$tree/$file has no el0_undef(). Name the top folder of a kernel tree of 6.12 or later." >&2
  exit 2
fi

heading "The change: el0_undef() no longer unmasks interrupts"
sed '/noinstr el0_undef(/,/^}/{/local_daif_restore/d}' "$tree/$file" |
  { diff -up --label "a/$file" --label "b/$file" "$tree/$file" - || true; } | tee "$out/change.patch"

heading "The source verdict"
expect_failure check "$tree" --patch "$out/change.patch"

heading "The boot: base and head on QEMU's arm64 board (the first build takes some minutes)"
install_boot_tools
expect_failure smoke "$tree" --arch arm64 --patch "$out/change.patch"

heading "The comments, as they would be posted"
expect_failure check "$tree" --patch "$out/change.patch" --smoke --format markdown --output "$out/review.md"
cat "$out/review.md"
printf '\nThe patch and the comments are in %s\n' "$out"
