#!/bin/sh
# Builds bin/netpad with the given build tags. Go compiles in silence, so this says what takes the time.
# Usage: build.sh TAGS
set -eu
tags=$1

if ! GOPROXY=off go list -deps -tags "$tags" . >/dev/null 2>&1; then
	echo "Downloading the Go modules that netpad uses."
fi
stale=$(go list -deps -tags "$tags" -f '{{if .Stale}}{{.ImportPath}}{{end}}' .)
count=$(printf '%s\n' "$stale" | grep -c .) || true
if [ "$count" -lt 100 ]; then
	echo "Building bin/netpad."
	exec go build -tags "$tags" -o bin/netpad .
fi

echo "Compiling $count packages for bin/netpad. This takes a few minutes once; later builds take seconds."
case "$stale" in
*go-gl/gl/v2.1/gl*) echo "One of them, the bindings of desktop OpenGL, alone takes about five minutes." ;;
esac

# With -v, Go names each package as it starts on it. Other lines are errors, and are passed on.
status=$(mktemp)
trap 'rm -f "$status"' EXIT
{ go build -v -tags "$tags" -o bin/netpad . 2>&1 || echo failed >"$status"; } | {
	started=0
	while IFS= read -r line; do
		case "$line" in
		*[\ :]*) printf '%s\n' "$line" >&2; continue ;;
		*/go-gl/*) echo "  Compiling C for the window, which is the slow part: $line" ;;
		esac
		started=$((started + 1))
		[ $((started % 50)) -ne 0 ] || echo "  $started of $count packages"
	done
}
[ ! -s "$status" ]
