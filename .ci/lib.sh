# What the scripts in this folder share. Each sources it first, and then runs
# from the root of the repository with a scratch folder of its own.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
	echo "$(basename "$0"): $*" >&2
	exit 1
}

# need COMMAND PACKAGE installs a Debian package unless its command is there.
need() {
	command -v "$1" >/dev/null && return
	[ "$(id -u)" = 0 ] && command -v apt-get >/dev/null || fail "$1 is missing: install $2"
	apt-get update -qq
	DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$2" >/dev/null
}

# tool PACKAGE VERSION builds a Go command once, and prints its path.
tool() {
	local dir=${XDG_CACHE_HOME:-$HOME/.cache}/hash2jac/$(go env GOVERSION)/${1##*/}@$2
	[ -x "$dir/${1##*/}" ] || GOBIN=$dir go install "$1@$2" >&2 || fail "cannot build $1@$2"
	echo "$dir/${1##*/}"
}

# modules prints the folder of each Go module in the repository.
modules() {
	find . -name go.mod -not -path '*/testdata/*' -printf '%h\n' | sort
}
