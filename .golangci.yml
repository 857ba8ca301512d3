version: "2"

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - exhaustive
    - gocognit
    - gocritic
    - intrange
    - lll
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - wastedassign
  settings:
    errcheck:
      exclude-functions:
        # Nothing can be done about a message that cannot be shown, or about
        # closing a file that was only read.
        - fmt.Fprintf
        - fmt.Fprintln
        - (*os.File).Close
        - os.Remove
    exhaustive:
      default-signifies-exhaustive: true
      ignore-types: figure\.(Ink|Kind)|tea\.MouseButton
    gocritic:
      disabled-checks:
        - ifElseChain
        - unlambda # wrong about v.Mul(v)
    staticcheck:
      checks: [all, -QF*] # quick fixes are an editor's suggestions
    gocognit:
      min-complexity: 35
    lll:
      line-length: 120
    revive:
      rules:
        - name: context-as-argument
        - name: error-naming
        - name: error-return
        - name: exported
        - name: package-comments
        - name: receiver-naming
        - name: unused-parameter
        - name: var-naming
  exclusions:
    rules:
      # A row of a table of cases is easier to read on one line.
      - linters: [lll]
        path: _test\.go

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
