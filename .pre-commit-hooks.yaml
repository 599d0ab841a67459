- id: nilbot
  name: nilbot
  description: Stops a commit that introduces a nil or interface mistake in Go code.
  entry: nilbot check --staged
  language: node
  types: [go]
  # A change can break a caller in another file, so nilbot asks git for the change itself.
  pass_filenames: false
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0

- id: nilbot-files
  name: nilbot (whole files)
  description: Reports every nil or interface mistake in the given Go files, old or new. It suits `--all-files`.
  entry: nilbot check
  language: node
  types: [go]
  require_serial: true
