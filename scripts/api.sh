#!/bin/sh
# Holds the exported Go names against the snapshots in test/testdata/api, or writes the current one.
# Usage: api.sh APIDIFF check|write
set -eu
apidiff=$1
module=$(go list -m)
snapshots=test/testdata/api

if [ "$2" = write ]; then
	# -trimpath keeps the checkout's path out of the file. Fyne's ci tag spares a second build of OpenGL.
	CGO_ENABLED=0 GOFLAGS='-trimpath -tags=ci' exec "$apidiff" -m -w "$snapshots/current.zip" "$module"
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$apidiff" -m -w "$work/now.zip" "$module"
for snapshot in "$snapshots"/*.zip; do
	# apidiff succeeds whatever it finds, and names each internal package that it skips.
	if ! "$apidiff" -m -incompatible "$snapshot" "$work/now.zip" >"$work/report" 2>"$work/log"; then
		cat "$work/log" >&2
		exit 1
	fi
	# It also takes a type that moved and left an alias for a changed one. So drop the moves that moved.txt lists,
	# which test/moved_test.go holds instead, and the signatures that read the same before and after.
	grep -vxF -f "$snapshots/moved.txt" "$work/report" | grep -v ': changed from \(.*\) to \1$' >"$work/breaks" || true
	if [ -s "$work/breaks" ]; then
		echo "These changes break programs written against $snapshot:" >&2
		cat "$work/breaks" >&2
		exit 1
	fi
	echo "The exported names of $snapshot all still hold."
done
