"""This module carries out `kokoh open`: the web pages for one person, on their own computer."""

import getpass
import logging
import socket
import threading
import webbrowser
from argparse import Namespace
from contextlib import suppress
from html import escape
from pathlib import Path

from kokoh.cli.service import listen, refusals_as_bad_input, run_server
from kokoh.parallel import cores
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text
from kokoh.service import accounts
from kokoh.service.context import Service
from kokoh.service.personal import HOST, Door
from kokoh.service.settings import Settings

_MOST_WORKERS = 4
"""Each worker takes some hundreds of megabytes, and the computer has other work too."""
_OWN_ORGANISATION = Text("This computer", "Komputer ini")
_RUNNING = Text(
    "Kokoh is running. Leave this window open while you work, and close it to stop.\n"
    "Your data is in {folder}\n"
    "If no browser opens, copy this address into one. It works once:\n  {address}",
    "Kokoh sedang berjalan. Biarkan jendela ini terbuka selama bekerja, dan tutup untuk berhenti.\n"
    "Data Anda tersimpan di {folder}\n"
    "Bila peramban tidak terbuka, salin alamat ini ke peramban. Alamat ini hanya berlaku sekali:\n  {address}",
)


@refusals_as_bad_input
def open_pages(arguments: Namespace) -> int:
    """Serve the pages on loopback, and open them in the browser, until the process is stopped."""
    folder: Path = arguments.data_dir or Path.home() / "Kokoh"
    settings = Settings.for_one_person(folder, arguments.jobs or min(cores(), _MOST_WORKERS))
    service = Service(settings)
    owner = accounts.owner(service.database, getpass.getuser(), _OWN_ORGANISATION[arguments.lang])
    listener = _listen_on_any_port(arguments.port)
    service.door = Door(owner.id, listener.getsockname()[1])
    print(_RUNNING.format(folder=folder, address=service.door.address)[arguments.lang], flush=True)
    # The window is the person's own, so it shows faults and not every request.
    logging.basicConfig(level=logging.ERROR)
    if not arguments.no_browser:
        _open_browser(service.door.address, folder)
    with suppress(KeyboardInterrupt):
        run_server(service, listener)
    return 0


def _listen_on_any_port(preferred: int) -> socket.socket:
    """Listen on the usual port if it is free, since a browser keeps unsent text by the address."""
    try:
        return listen(HOST, preferred)
    except InputError:
        return listen(HOST, 0)


def _open_browser(address: str, folder: Path) -> None:
    """Open the address by way of a private file, since other users can read the browser's command line."""
    file = folder.resolve() / "open.html"
    file.unlink(missing_ok=True)
    file.touch(mode=0o600)
    file.write_text(f'<!doctype html><meta http-equiv="refresh" content="0;url={escape(address)}">', encoding="utf-8")
    # Some browsers keep their caller waiting until they are closed.
    threading.Thread(target=webbrowser.open, args=(file.as_uri(),), daemon=True).start()
