# The log is local and ignores itself. Run an agent earlier in this job, or commit the log with
# `git add --force .meta-edit/state/edits.jsonl`. Set the variable META_EDIT_GIT_URL to meta-edit's git URL.
name: meta-edit
on: pull_request
permissions:
  contents: read
jobs:
  summary:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global "git+$META_EDIT_GIT_URL"
        env:
          META_EDIT_GIT_URL: ${{ vars.META_EDIT_GIT_URL }}
      - run: meta-edit summary --since 7d --format markdown >> "$GITHUB_STEP_SUMMARY"
