"""Soil mechanics as plain functions of numbers. They know no submission, no code of practice and no trace.

Angles are in degrees, lengths in metres and stresses in kPa. The closed-form ones use NumPy's functions, so
`tracing.expression.traced` can turn any of them into a formula of the report.
"""
