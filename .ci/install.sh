#!/usr/bin/env bash
# Installs the packed tarball and the git repository, each outside the checkout, and uses them.
set -euo pipefail
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{"private": true}' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2"
  node_modules/.bin/nerode minimize --input "a b; ->p p q; *q r q; r r q" --out pictures >reply.txt
  grep -q "3 states → 2" reply.txt
  [ "$(head -c 4 pictures/01-*.png | tail -c 3)" = PNG ]
  node --input-type=module -e 'const core = await import("nerode/core"); if (typeof core.minimize !== "function") process.exit(1)'
  echo "$1: installs, minimizes and draws"
}

npm pack --silent --pack-destination "$scratch" >/dev/null
try tarball "$scratch"/nerode-*.tgz
try git "git+file://$checkout"
