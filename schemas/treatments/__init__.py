"""Each treatment has one module here, with its models and its own checks.

To add one, write a subclass of `Works` in a new module, give `Section` a field of that type, and label its fields in
`labels.yaml`. The checks of a section find it by walking the fields of `Section`.
"""
