repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff and strict mypy, as in CI
        entry: python3 run.py lint
        language: system
        types: [python]
        pass_filenames: false
