"""Formulas that no published figure reaches, each against a calculation written out here."""
