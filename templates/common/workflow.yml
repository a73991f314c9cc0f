name: Studless

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # Studless is not on npm, so this never asks for it by name.
      - name: Install Studless
        env:
          STUDLESS_SOURCE: ${{ vars.STUDLESS_SOURCE }}
        run: |
          if [[ "$STUDLESS_SOURCE" != *://* ]]; then
            echo "::error::Set the repository variable STUDLESS_SOURCE to the URL of a Studless archive (https://.../studless-VERSION.tgz) or repository (git+https://...). It goes under Settings > Secrets and variables > Actions > Variables."
            exit 1
          fi
          mkdir "$RUNNER_TEMP/studless"
          cd "$RUNNER_TEMP/studless"
          echo '{}' >package.json
          npm install -- "$STUDLESS_SOURCE"
          echo "$PWD/node_modules/.bin" >>"$GITHUB_PATH"
      - run: studless test --ci
