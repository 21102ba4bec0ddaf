#!/bin/sh
# Packs dist/Retrofit LCA.app as a disk image. build_bundle.py passes the version.
set -eu
cd "$(dirname "$0")/../../dist"
staging=$(mktemp -d)
trap 'rm -rf "$staging"' EXIT
ditto "Retrofit LCA.app" "$staging/Retrofit LCA.app"
cp retrofit-lca/LICENSE retrofit-lca/THIRD-PARTY-NOTICES.txt retrofit-lca/data-sources.md "$staging"
ln -s /Applications "$staging/Applications"
hdiutil create -ov -format UDZO -volname "Retrofit LCA" -srcfolder "$staging" "retrofit-lca-$1.dmg"
