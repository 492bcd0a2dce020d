"""This module carries out `kokoh serve`, `kokoh worker`, `kokoh token` and `kokoh user`."""

import socket
import sys
import time
from argparse import Namespace
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING

from kokoh.cli.output import complain
from kokoh.parallel import cores
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text
from kokoh.service import accounts
from kokoh.service.database import Database, is_starting, migrated
from kokoh.service.observing import log_as_json
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.settings import Settings

if TYPE_CHECKING:
    from kokoh.service.context import Service

Command = Callable[[Namespace], int]
_ACTOR = "command line"
_WAITING = Text(
    "PostgreSQL does not answer yet, so Kokoh waits for it. If it is running, check KOKOH_DATABASE_URL.",
    "PostgreSQL belum menjawab, sehingga Kokoh menunggu. Bila sudah berjalan, periksa KOKOH_DATABASE_URL.",
)
_FIRST_START = Text(
    "There is no administrator yet, and no default password. In another terminal, run:\n  {user}\nFor the API:\n  "
    "{token}",
    "Belum ada administrator, dan tidak ada kata sandi bawaan. Di terminal lain, jalankan:\n  {user}\nUntuk API:\n  "
    "{token}",
)


def _settings(arguments: Namespace) -> Settings:
    return Settings.from_environment(arguments.data_dir, getattr(arguments, "jobs", None) or cores())


def _database(arguments: Namespace) -> Database:
    return migrated(_settings(arguments).database_url)


def refusals_as_bad_input(command: Command) -> Command:
    """Make a command report the service's refusals as it does any unusable input."""

    @wraps(command)
    def run(arguments: Namespace) -> int:
        try:
            return command(arguments)
        except RefusedError as refused:
            raise InputError(refused.problems) from None

    return run


def _wait_for_database(settings: Settings, arguments: Namespace) -> None:
    """After a power cut, a server may well start before its database does."""
    if is_starting(settings.database_url):
        complain(_WAITING, arguments.lang)
    while is_starting(settings.database_url):
        time.sleep(1)


def listen(host: str, port: int) -> socket.socket:
    """Return a socket that listens at this address."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        message = Text(
            "Port {port} cannot be opened ({why}). Give another --port.",
            "Porta {port} tidak dapat dibuka ({why}). Pilih --port lain.",
        )
        raise InputError.of(message.format(port=port, why=error.strerror)) from None
    # asyncio sets this only on sockets that it has made itself; without it each answer waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _has_administrator(database: Database) -> bool:
    return any(user.role == "admin" and not user.revoked for user in accounts.listed(database, people=True))


def _first_start_advice(arguments: Namespace) -> str:
    organisation = Text("Authority", "Instansi")[arguments.lang]
    flags = f'--org "{organisation}" --role admin --data-dir "{arguments.data_dir}"'
    advice = _FIRST_START.format(user=f"kokoh user create --name admin {flags}", token=f"kokoh token create {flags}")
    return advice[arguments.lang]


def serve(arguments: Namespace) -> int:
    """Serve the API and the web pages until the process is stopped."""
    from kokoh.service.context import Service

    settings = _settings(arguments)
    _wait_for_database(settings, arguments)
    service = Service(settings)
    listener = listen(arguments.host, arguments.port)
    print(f"Kokoh: http://{arguments.host}:{listener.getsockname()[1]}")
    if not _has_administrator(service.database):
        print(_first_start_advice(arguments))
    sys.stdout.flush()
    log_as_json()
    run_server(service, listener)
    return 0


def run_server(service: "Service", listener: socket.socket) -> None:
    """Answer requests on this socket until the process is stopped."""
    import uvicorn

    from kokoh.service.app import create_app

    config = uvicorn.Config(
        create_app(service),
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_keep_alive=30,
        timeout_graceful_shutdown=10,
    )
    uvicorn.Server(config).run([listener])


def worker(arguments: Namespace) -> int:
    """Do queued tasks as the broker announces them, until the process is stopped."""
    from kokoh.service.jobs.broker import run_worker

    settings = _settings(arguments)
    if not settings.broker_url:
        raise InputError.of(
            Text(
                "Set KOKOH_BROKER_URL, and KOKOH_DATABASE_URL as on the server. On one machine `kokoh serve` needs no"
                " worker.",
                "Isikan KOKOH_BROKER_URL, dan KOKOH_DATABASE_URL seperti pada peladen. Pada satu komputer, `kokoh "
                "serve` saja cukup.",
            )
        )
    _wait_for_database(settings, arguments)
    migrated(settings.database_url)
    log_as_json()
    run_worker(settings)
    return 0


@refusals_as_bad_input
def create_token(arguments: Namespace) -> int:
    """Create an API token, and print it."""
    print(accounts.create_token(_database(arguments), _ACTOR, arguments.org, arguments.role, arguments.name))
    return 0


@refusals_as_bad_input
def create_user(arguments: Namespace) -> int:
    """Create a user, and print the password."""
    password = accounts.create_user(_database(arguments), _ACTOR, arguments.org, arguments.role, arguments.name)
    complain(
        Text("The password, which is not shown again:", "Kata sandinya, yang tidak ditampilkan lagi:"), arguments.lang
    )
    print(password)
    return 0


def list_accounts(arguments: Namespace) -> int:
    """Print the users or the tokens, one a line."""
    for account in accounts.listed(_database(arguments), arguments.people):
        state = ""
        if account.revoked:
            state = Text("revoked", "dicabut")[arguments.lang]
        print(account.id, account.login or account.label, account.role, account.organisation.name, state, sep="\t")
    return 0


@refusals_as_bad_input
def revoke(arguments: Namespace) -> int:
    """Revoke the user or the token that has this id or name."""
    database = _database(arguments)
    for account in accounts.listed(database, arguments.people):
        if arguments.id in (str(account.id), account.login):
            accounts.revoke(database, _ACTOR, account.id)
            return 0
    raise not_found()
