"""`kokoh serve`, `worker`, `token` and `user`."""

import socket
from argparse import Namespace
from collections.abc import Callable
from functools import wraps

from kokoh.cli.output import complain
from kokoh.parallel import cores
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text
from kokoh.service import accounts
from kokoh.service.database import Database, migrated
from kokoh.service.observing import log_as_json
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.settings import Settings

Command = Callable[[Namespace], int]
_ACTOR = "command line"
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


def _refusals_as_bad_input(command: Command) -> Command:
    @wraps(command)
    def run(arguments: Namespace) -> int:
        try:
            return command(arguments)
        except RefusedError as refused:
            raise InputError(refused.problems) from None

    return run


def serve(arguments: Namespace) -> int:
    import uvicorn

    from kokoh.service.app import create_app
    from kokoh.service.context import Service

    service = Service(_settings(arguments))
    try:
        listener = socket.create_server(
            (arguments.host, arguments.port),
            family=socket.AF_INET6 if ":" in arguments.host else socket.AF_INET,
            backlog=1024,
        )
    except OSError as error:
        message = Text(
            "Port {port} cannot be opened ({why}). Give another --port.",
            "Porta {port} tidak dapat dibuka ({why}). Pilih --port lain.",
        )
        raise InputError.of(message.format(port=arguments.port, why=error.strerror)) from None
    # asyncio sets this only on sockets that it has made itself; without it each answer waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    print(f"Kokoh: http://{arguments.host}:{listener.getsockname()[1]}")
    if not any(
        account.role == "admin" and not account.revoked for account in accounts.listed(service.database, people=True)
    ):
        flags = (
            f'--org "{Text("Authority", "Instansi")[arguments.lang]}" --role admin --data-dir "{arguments.data_dir}"'
        )
        print(
            _FIRST_START.format(user=f"kokoh user create --name admin {flags}", token=f"kokoh token create {flags}")[
                arguments.lang
            ]
        )
    print(end="", flush=True)
    log_as_json()
    config = uvicorn.Config(
        create_app(service),
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_keep_alive=30,
        timeout_graceful_shutdown=10,
    )
    uvicorn.Server(config).run([listener])
    return 0


def worker(arguments: Namespace) -> int:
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
    migrated(settings.database_url)
    log_as_json()
    run_worker(settings)
    return 0


@_refusals_as_bad_input
def create_token(arguments: Namespace) -> int:
    print(accounts.create_token(_database(arguments), _ACTOR, arguments.org, arguments.role, arguments.name))
    return 0


@_refusals_as_bad_input
def create_user(arguments: Namespace) -> int:
    password = accounts.create_user(_database(arguments), _ACTOR, arguments.org, arguments.role, arguments.name)
    complain(
        Text("The password, which is not shown again:", "Kata sandinya, yang tidak ditampilkan lagi:"), arguments.lang
    )
    print(password)
    return 0


def list_accounts(arguments: Namespace) -> int:
    for account in accounts.listed(_database(arguments), arguments.people):
        state = Text("revoked", "dicabut")[arguments.lang] if account.revoked else ""
        print(account.id, account.login or account.label, account.role, account.organisation.name, state, sep="\t")
    return 0


@_refusals_as_bad_input
def revoke(arguments: Namespace) -> int:
    database = _database(arguments)
    named = [
        account
        for account in accounts.listed(database, arguments.people)
        if arguments.id in (str(account.id), account.login)
    ]
    if not named:
        raise not_found()
    accounts.revoke(database, _ACTOR, named[0].id)
    return 0
