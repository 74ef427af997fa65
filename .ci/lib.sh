# What the scripts in this folder share. Each sources it first, and then runs
# from the root of the repository with a scratch folder of its own.
set -euo pipefail
caller=$PWD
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

# snapshot FOLDER makes a git repository of the files as they are now, committed
# or not.
snapshot() {
	mkdir -p "$1"
	git ls-files -z --cached --others --exclude-standard |
		tar --null --ignore-failed-read -T - -c | tar -x -C "$1"
	git -C "$1" init -q -b main
	git -C "$1" add -A
	git -C "$1" -c user.name=ci -c user.email=ci@example.com -c commit.gpgsign=false commit -q --no-verify -m Snapshot
}

# The CFRG's vectors are not part of the repository: see docs/vectors.md. From
# here on the variable is an absolute path, or is empty if there are none.
case ${HASH2JAC_REFERENCE_VECTORS:=} in
/*) ;;
?*) HASH2JAC_REFERENCE_VECTORS=$caller/$HASH2JAC_REFERENCE_VECTORS ;;
*) [ ! -d "$root/../shared/vectors/cfrg" ] || HASH2JAC_REFERENCE_VECTORS=$(dirname "$root")/shared/vectors/cfrg ;;
esac
export HASH2JAC_REFERENCE_VECTORS

# Those of RFC 9497 come from another repository. The tests also look for them
# beside the first.
case ${HASH2JAC_OPRF_VECTORS:=} in
/* | "") ;;
*) export HASH2JAC_OPRF_VECTORS=$caller/$HASH2JAC_OPRF_VECTORS ;;
esac

# skipped_for VARIABLE names the tests that go_test saw skip for want of it. A test's
# messages follow the last line that starts with === and names it.
skipped_for() {
	awk -v message="$1 is not set" '/^=== / { test = $3 } index($0, message) { printf " %s", test }' "$scratch/test.log"
}

# go_test is go test. With the CFRG's vectors it fails if a test skips for want
# of them, and without them it names the tests that do.
go_test() {
	local skipped
	[ -z "$HASH2JAC_REFERENCE_VECTORS" ] || [ -d "$HASH2JAC_REFERENCE_VECTORS" ] ||
		fail "HASH2JAC_REFERENCE_VECTORS: no folder $HASH2JAC_REFERENCE_VECTORS"
	echo "${GOARCH:+GOARCH=$GOARCH }go test $*"
	if ! go test -v "$@" >"$scratch/test.log" 2>&1; then
		grep -Ev '^(=== |PASS| *--- (PASS|SKIP))' "$scratch/test.log" | uniq
		fail "go test $* failed"
	fi
	awk '/^(ok|--- SKIP)|could not run/ && !seen[$0]++' "$scratch/test.log"

	skipped=$(skipped_for HASH2JAC_OPRF_VECTORS)
	[ -z "$skipped" ] || echo "skipped for want of RFC 9497's vectors:$skipped"
	skipped=$(skipped_for HASH2JAC_REFERENCE_VECTORS)
	if [ -n "$skipped" ]; then
		[ -z "$HASH2JAC_REFERENCE_VECTORS" ] || fail "the CFRG's vectors are there, but these tests skipped them:$skipped"
		echo "skipped for want of the CFRG's vectors:$skipped"
	fi
}
