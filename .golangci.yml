version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - predeclared
    - revive
    - unconvert
    - unparam
    - wastedassign
  settings:
    # An error that is assigned to _ counts as dropped. A line that must drop one
    # says, after //nolint:errcheck, which documented promise it rests on.
    errcheck:
      check-blank: true
      check-type-assertions: true
      exclude-functions:
        # "It always returns len(p) and a nil error."
        - (*math/rand/v2.ChaCha8).Read
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    # What a generator writes runs like any other code.
    generated: disable
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
