#!/usr/bin/env bash
# Installs a release of Studless for the later steps of a job. action.yml gives VERSION and RELEASES.
set -euo pipefail

fail() {
  echo "::error::$1"
  exit 1
}

# The nearest pin, as the tool finds it, less what an editor may have saved around the version.
folder=$PWD
while [ -z "$VERSION" ] && [ "$folder" != / ]; do
  [ ! -f "$folder/.studless-version" ] || VERSION=$(LC_ALL=C tr -cd '!-~' <"$folder/.studless-version")
  folder=$(dirname "$folder")
done
version=${VERSION:-$(cd "$GITHUB_ACTION_PATH" && node -p 'require("./package.json").version')}
version=${version#v}
[[ $version =~ ^[0-9]+\.[0-9]+\.[0-9]+[0-9A-Za-z.+-]*$ ]] ||
  fail "The version of Studless must be a whole one, such as 0.1.0"

cd "$(mktemp -d "$RUNNER_TEMP/studless.XXXXXX")"
archive=studless-$version.tgz
for file in "$archive" SHA256SUMS; do
  curl --fail --silent --show-error --location --retry 3 --output "$file" "$RELEASES/v$version/$file" ||
    fail "Cannot download $file of Studless $version. Check that this version has been released"
done
# Not sha256sum, which macOS lacks.
sum=$(node -p 'crypto.createHash("sha256").update(fs.readFileSync(process.argv[1])).digest("hex")' "$archive")
grep -qxF "$sum  $archive" SHA256SUMS || fail "$archive does not match the release's SHA256SUMS"

echo '{}' >package.json
npm install --ignore-scripts --no-audit --no-fund "./$archive"
# Node gives the path as Windows spells it.
node -p 'path.resolve("node_modules", ".bin")' >>"$GITHUB_PATH"
echo "version=$version" >>"$GITHUB_OUTPUT"
