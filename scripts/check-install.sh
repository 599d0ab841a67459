#!/usr/bin/env bash
# Installs the last commit in each documented way, outside the checkout, and has it find a typed nil as a command and
# under `probot run`.
# It downloads the dependencies, which is why `npm test` does not include it.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error npm_config_prefer_offline=true

mkdir "$work/shop"
printf 'module example.com/shop\n' >"$work/shop/go.mod"
cat >"$work/shop/find.go" <<'GO'
package shop

import "os"

func Find() error {
	var err *os.PathError
	return err
}
GO

expect_finding() {
  local way=$1 output status=0
  output=$(cd "$work/shop" && "$work/$way/bin/nilbot" check 2>&1) || status=$?
  if [[ $status != 1 || $output != find.go:7:9:*'[typed-nil]'* ]]; then
    printf '%s: exit code %s\n%s\n' "$way" "$status" "$output" >&2
    exit 1
  fi
  echo "$way: found the typed nil"
}

expect_review() {
  local way=$1 package=$2 project=$work/probot-$1
  mkdir "$project"
  echo '{}' >"$project/package.json"
  (cd "$project" && npm install "$package" >/dev/null)
  node "$repository/scripts/check-probot.mjs" "$project"
  echo "$way: reviewed a pull request under probot run"
}

git clone --quiet "$repository" "$work/source"
cd "$work/source"
npm ci >/dev/null
npm install --global --prefix "$work/clone" . >/dev/null
expect_finding clone

tarball=$(npm pack --silent --pack-destination "$work")
cd "$work"
rm -rf source
npm install --global --prefix "$work/tarball" "$tarball" >/dev/null
expect_review tarball "$work/$tarball"
rm "$tarball"
expect_finding tarball

npm install --global --prefix "$work/git-url" "$(npm pack --silent "git+file://$repository")" >/dev/null
expect_finding git-url
expect_review git-url "git+file://$repository"
