#!/bin/sh
# Installs the system packages that a job needs and that are missing, saying so first.
# Usage: packages.sh GROUP...   where a group is build, test, bench, package or mpi.
set -eu

wanted=""
for group in "$@"; do
	case "$group" in
	build) wanted="$wanted ca-certificates gcc libc6-dev pkg-config libgl1-mesa-dev libgl1-mesa-dri xorg-dev libxkbcommon-dev" ;;
	test) wanted="$wanted xvfb xdotool python3 python3-yaml python3-igraph python3-networkx graphviz poppler-utils
		texlive-latex-base texlive-pictures texlive-lang-cyrillic
		fonts-dejavu-core fonts-lohit-deva fonts-tlwg-loma-otf fonts-wqy-microhei" ;;
	bench) wanted="$wanted time python3-igraph graphviz graphviz-doc xvfb xdotool" ;;
	package) wanted="$wanted dpkg-dev zip" ;;
	mpi) wanted="$wanted ca-certificates gcc libc6-dev pkg-config libopenmpi-dev openmpi-bin" ;;
	*) echo "packages.sh: no group called $group" >&2; exit 2 ;;
	esac
done

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
	# shellcheck disable=SC2086
	echo "This is not Debian or Ubuntu, so nothing is installed for you. You need your system's equivalents of:" $wanted
	exit 0
fi

missing=""
# shellcheck disable=SC2086
for package in $(printf '%s\n' $wanted | sort -u); do
	if ! dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed; then
		missing="$missing $package"
	fi
done
[ -n "$missing" ] || exit 0

as_root=""
if [ "$(id -u)" != 0 ]; then
	if ! command -v sudo >/dev/null; then
		echo "Some system packages are missing. As root, run: apt-get install$missing" >&2
		exit 1
	fi
	as_root=sudo
fi
echo "Installing the missing system packages:$missing"
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing >/dev/null
