name: meta-edit check
description: Sets a pull request's diff against its meta-edit declarations. Check out with fetch-depth 0, and have Node 20 or newer.
inputs:
  base:
    description: The ref to compare with.
    default: origin/${{ github.base_ref || github.event.repository.default_branch }}
  fail-on:
    description: Any of open,failing,weak,weakened-test,mismatch,policy,undeclared. By default open and failing, and with verify also weak.
    default: ""
  verify:
    description: Whether to prove the obligations again first. The project's own dependencies must be installed.
    default: "false"
runs:
  using: composite
  steps:
    - shell: bash
      run: npm ci --omit=dev --ignore-scripts --no-audit --no-fund --prefix "$GITHUB_ACTION_PATH"
    - shell: bash
      env:
        BASE: ${{ inputs.base }}
        FAIL_ON: ${{ inputs.fail-on }}
        VERIFY: ${{ inputs.verify }}
      # Exit code 1 is a finding, which the last command judges. Anything else is an error.
      run: |
        cli="$GITHUB_ACTION_PATH/dist/cli.js"
        usual=open,failing
        if [ "$VERIFY" = true ]; then
          node "$cli" verify --base "$BASE" || [ $? = 1 ]
          usual=$usual,weak
        fi
        FAIL_ON=${FAIL_ON:-$usual}
        node "$cli" check --base "$BASE" --fail-on "$FAIL_ON" --format markdown >> "$GITHUB_STEP_SUMMARY" || [ $? = 1 ]
        node "$cli" check --base "$BASE" --fail-on "$FAIL_ON" --format github
