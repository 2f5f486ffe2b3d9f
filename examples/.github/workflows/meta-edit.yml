# Needs the ledger: run `meta-edit install-git-hook` in each clone. Set the variable META_EDIT_GIT_URL to meta-edit's
# git URL. In place of the last two steps of `check`, the action does the same: `uses: OWNER/meta-edit@REF`.
name: meta-edit
on: [push, pull_request]
permissions:
  contents: read
env:
  META_EDIT_GIT_URL: ${{ vars.META_EDIT_GIT_URL }}
jobs:
  summary:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --prefix "$RUNNER_TEMP" "git+$META_EDIT_GIT_URL"
      - run: |
          PATH="$RUNNER_TEMP/node_modules/.bin:$PATH"
          meta-edit summary --since 7d --format markdown >> "$GITHUB_STEP_SUMMARY"
          meta-edit summary --format html > meta-edit.html
      - uses: actions/upload-artifact@v4
        with:
          name: meta-edit
          path: meta-edit.html
  check:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --prefix "$RUNNER_TEMP" "git+$META_EDIT_GIT_URL"
      - run: |
          PATH="$RUNNER_TEMP/node_modules/.bin:$PATH"
          meta-edit check --base "origin/$GITHUB_BASE_REF" --format github
