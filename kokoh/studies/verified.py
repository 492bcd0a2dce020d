"""Puts what the verification of a report found into words."""

from kokoh import verification
from kokoh.reports.wording import DECISIONS, STATUSES, Wording


def facts_of(comparison: verification.Verification, wording: Wording) -> list[tuple[str, str]]:
    """Return what is known of the report beside the outcome, each fact after its name."""
    language = wording.language
    facts = [(wording.pick("Made by Kokoh", "Dibuat dengan Kokoh"), comparison.made_by)]
    if comparison.recomputed_verdict:
        verdict = STATUSES[comparison.recomputed_verdict][language]
        facts.append((wording.pick("Verdict, recomputed", "Kesimpulan hitung ulang"), verdict))
    if comparison.pages:
        facts.append((wording.pick("Pages that differ", "Halaman yang berbeda"), ", ".join(map(str, comparison.pages))))
    if comparison.added_rules:
        facts.append((wording.pick("Added rules", "Aturan tambahan"), ", ".join(comparison.added_rules)))
    if comparison.stated_decision:
        name = wording.pick("Decision (confirm it in the service)", "Keputusan (pastikan di layanan)")
        facts.append((name, DECISIONS[comparison.stated_decision][language]))
    return facts
