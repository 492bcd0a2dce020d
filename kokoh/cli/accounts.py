"""The commands that read users' files share this: the flag `--mapping`, and the accounts of those files."""

from argparse import Namespace

from kokoh.intake.account import Accounts
from kokoh.intake.mapping import FileMapping
from kokoh.intake.source import read_bytes


def accounts_for(arguments: Namespace) -> Accounts:
    """Return empty accounts with the mapping that `--mapping` names. A refusal prints them beside its problems."""
    accounts = Accounts()
    if arguments.mapping:
        accounts = Accounts(FileMapping.read(read_bytes(arguments.mapping), arguments.mapping.name))
    arguments.accounts = accounts
    return accounts
