# What `nilbot setup` registers. Changing this file does not change an App that exists.
name: nilbot # `setup` adds the organisation or a random suffix, since a name must be free on all of GitHub
description: Reviews Go pull requests for nil and interface mistakes, without building them.
public: false

default_events:
  - pull_request
  - pull_request_review_comment # `/nilbot dismiss` and `/nilbot restore`
  - check_run
  - check_suite
  - merge_group

default_permissions:
  checks: write # the check run
  contents: read # the source and the configuration
  merge_queues: read # the merge_group event
  metadata: read # required of every App
  pull_requests: write # reviews and their comments
