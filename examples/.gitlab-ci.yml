# Needs the ledger: run `meta-edit install-git-hook` in each clone. Set the variable META_EDIT_GIT_URL to meta-edit's
# git URL.
meta-edit:
  image: node:20
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: 0
  script:
    - tools="$(mktemp -d)"
    - npm install --prefix "$tools" "git+$META_EDIT_GIT_URL"
    - PATH="$tools/node_modules/.bin:$PATH"
    - meta-edit summary --format html > meta-edit.html
    - meta-edit check --base "$CI_MERGE_REQUEST_DIFF_BASE_SHA"
  artifacts:
    when: always
    paths: [meta-edit.html]
