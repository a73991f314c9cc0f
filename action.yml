name: Studless
description: Installs Studless from its release, and runs a Roblox project's specs without Studio
branding:
  icon: check-square
  color: blue

inputs:
  args:
    description: What to run `studless` with, split at spaces. If empty, it is only put on the PATH.
    default: test --ci
  version:
    description: By default the one in the project's .studless-version, or else this action's own.
  working-directory:
    description: The project's folder.
    default: .
  releases:
    description: The URL under which vVERSION/ holds a release's files. By default, this action's repository.

outputs:
  version:
    description: The version that was installed.
    value: ${{ steps.setup.outputs.version }}

runs:
  using: composite
  steps:
    - id: setup
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        VERSION: ${{ inputs.version }}
        RELEASES: ${{ inputs.releases || format('{0}/{1}/releases/download', github.server_url, github.action_repository) }}
      run: bash "$GITHUB_ACTION_PATH/.github/action/setup.sh"
    - if: inputs.args != ''
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        ARGS: ${{ inputs.args }}
      # Split, but never read as shell code.
      run: set -f; studless $ARGS
