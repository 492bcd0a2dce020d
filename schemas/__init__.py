"""This package holds the models of a submission, a result and a rule set, with their units, labels and checks.

It is a released interface. A public name that is renamed or moved stays in its old module, under a comment that
names the release: as an assignment or, where that module needs the import anyway, as `import Name as Name`.
"""
