"""Writes the review letter (lembar asistensi), which the reviewer edits in Word."""
