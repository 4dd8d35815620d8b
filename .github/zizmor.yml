rules:
  unpinned-uses:
    config:
      # GitHub's own actions and this one follow their major tags. Any other must be pinned to a commit.
      policies:
        actions/*: ref-pin
        github/*: ref-pin
        rt-ready/rt-ready: ref-pin
