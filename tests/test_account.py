"""These tests cover the account of a file, the second witness and the mapping, apart from any reader."""

import pytest

from kokoh.intake.account import Accounts, Statement
from kokoh.intake.mapping import Answer, FileMapping
from kokoh.reports.account import accounts_text
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

ROLES = ("depth", "n")


def depth_column(accounts):
    with accounts.reading("logs/a.csv") as account:
        entries = [account.enter("column", title, "depth", unit="m", choices=ROLES) for title in ("Depth", "Z")]
        return account.only("depth", entries)


def answering(text):
    return Accounts(FileMapping.read(text.encode()))


def test_two_candidates_are_a_question_and_the_account_outlives_it():
    accounts = Accounts()
    with pytest.raises(InputError, match=r"logs/a\.csv: “Depth”, “Z” could each be read as depth"):
        depth_column(accounts)
    assert [entry.is_asked for entry in accounts.finished()[0].entries] == [True, True]


@pytest.mark.parametrize("mapping", ["a.csv: {depth: unread}", "'*.CSV': {Z: depth}", "logs/a.csv: {Z: depth}"])
def test_an_answer_settles_the_question(mapping):
    accounts = answering(mapping)
    assert depth_column(accounts).name == "Z"
    assert accounts_text(accounts.finished(), "en") == "logs/a.csv\n  read: “Z” → depth [m]\n  not read: “Depth”"


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ("a.csv: {Z: depth, Dept: unread}", "“Dept”, which is not in this file. Did you mean `Depth`"),
        ("a.csv: {Z: deep}", "Choose from: depth, n"),
        ("a.csv: {Z: {role: depth}}", "“Z” is not a list of answers"),
        ("- a.csv", "is not a list of answers"),
    ],
)
def test_an_answer_that_would_be_lost_is_refused(mapping, message):
    with pytest.raises(InputError, match=message):
        depth_column(answering(mapping))


def test_a_mapping_is_read_as_it_was_written():
    answers = {"No.": Answer("unread"), "15": Answer("n1"), "t: φ": Answer(unit="jam"), "scale": Answer("200")}
    mapping = FileMapping({"*.csv": answers})
    assert FileMapping.read(mapping.written()) == mapping


def test_a_disagreement_shows_both_statements():
    def statement(value):
        return Statement(value, Text("it is {n}", "nilainya {n}").format(n=value))

    accounts = Accounts()
    subject, cure = Text("N", "N"), Text("Mend it.", "Perbaiki.")

    def read():
        with accounts.reading("a") as account:
            account.hold(subject, statement(3), statement(4), tolerance=1, cure=cure, place=6)
            account.hold(subject, statement(3), statement(5), tolerance=1, cure=cure, place=7)

    with pytest.raises(InputError, match=r"line 7: .* it is 3, but it is 5. Mend it."):
        read()
    witness = accounts.finished()[0].witnesses[0]
    assert (witness.compared, witness.disagreed) == (2, 1)
