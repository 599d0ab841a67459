name: nilbot
description: Reviews a Go pull request for nil and interface mistakes, without building it
branding:
  icon: shield
  color: blue

inputs:
  mode:
    description: >-
      `review` posts comments with suggested changes, and falls back to annotations where the token may only read.
      `annotations` never posts.
    default: review
  fail-on:
    description: >-
      The lowest level that fails the step: `note`, `warning`, `error` or `never`. The default is `fail-on` of
      .github/nilbot.yml, or else `never`.
    default: ""
  token:
    description: Reads the repository, and needs the permission to write pull requests for posting a review.
    default: ${{ github.token }}

runs:
  using: composite
  steps:
    # setup-node changes the Node of all later steps, so it runs only where the runner's own will not do.
    - id: node
      name: Look for Node.js 20.20 or later
      shell: bash
      run: |
        test='const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor >= 2020 ? 0 : 1)'
        if node -e "$test" 2>/dev/null; then echo "found=true" >>"$GITHUB_OUTPUT"; fi
    - if: steps.node.outputs.found != 'true'
      uses: actions/setup-node@v5
      with:
        node-version: 24
        package-manager-cache: false
    - name: Build nilbot
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error
        npm run --silent build
    - name: Run nilbot
      shell: bash
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        INPUT_MODE: ${{ inputs.mode }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
      run: node "$GITHUB_ACTION_PATH/dist/cli/action/main.js"
