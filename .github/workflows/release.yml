# A tag such as v0.1.0 makes a release. Run by hand, this only builds and tries the archives.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        # `platform` is Node's `process.platform`-`process.arch`, by which the tool finds its binary.
        include:
          # A binary needs a glibc no older than the one it was built on. Old runner images
          # retire, so the old system is a container.
          - { platform: linux-x64, runner: ubuntu-24.04, container: "ubuntu:22.04" }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm, container: "ubuntu:22.04" }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: win32-x64, runner: windows-2025, suffix: .exe }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    timeout-minutes: 40
    env:
      MACOSX_DEPLOYMENT_TARGET: "11.0"
      # So that users need no Visual C++ runtime.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - name: Give the container what a runner has
        if: matrix.container
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends build-essential ca-certificates curl git
          curl --proto =https --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --default-toolchain none
          echo "$HOME/.cargo/bin" >>"$GITHUB_PATH"
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal --no-self-update
      - run: cargo +stable build --release --locked --manifest-path native/Cargo.toml
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: native/target/release/studless-native${{ matrix.suffix }}
          if-no-files-found: error

  pack:
    needs: native
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Check that the tag is the version
        if: github.ref_type == 'tag'
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version"
            exit 1
          fi
      # npm 10 runs `prepare` even when told not to, and that would build the Linux binary again.
      - run: npm pkg delete scripts.prepare
      # By this, `studless init` names the Action in a game's workflow.
      - run: npm pkg set "repository=github:$GITHUB_REPOSITORY"
      - run: npm ci --ignore-scripts
      - uses: actions/download-artifact@v4
        with:
          pattern: "*-*64"
          path: dist/native
      # Artifacts lose their modes.
      - run: chmod +x dist/native/*/studless-native*
      - run: npm run build -- cli wasm engine libs archives registry models
      - name: Pack every package
        run: |
          mkdir release
          npm pack --pack-destination release . ./registry
          cp dist/libraries/*.tgz build/models/*.rbxm release
          cd release
          sha256sum -- *.tgz *.rbxm >SHA256SUMS
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release
          if-no-files-found: error

  try:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 10
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          name: release
      - run: npm install --global ./studless-[0-9]*.tgz
      - name: Test a new game on both VMs
        run: |
          studless init game --template game
          cd game
          studless test --vm native
          studless test --vm wasm
          studless preview src

  release:
    if: github.ref_type == 'tag'
    needs: try
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" ./* --verify-tag --generate-notes
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
