"""Answers the command's requests with a provider's SDK: a line of JSON for each line of JSON."""

from __future__ import annotations

import json
import os
import queue
import signal
import sys
import threading

from on_braket import Braket
from on_qiskit import Qiskit
from provider import Json, Provider, Refusal


def open_provider(provider: str, name: str, packages: str) -> Provider:
    # The command's own folder stays clean, but an SDK starts far faster from its compiled files.
    sys.dont_write_bytecode = "PYTHONDONTWRITEBYTECODE" in os.environ
    return Qiskit(name, packages) if provider == "qiskit" else Braket(name, packages)


def listen(requests: queue.Queue[Json]) -> None:
    """Ends the process when the command ends, however it does and whatever the SDK is doing."""
    for line in sys.stdin.buffer:
        requests.put(json.loads(line))
    os._exit(0)


def serve() -> None:
    # What the SDK prints must not mix with the replies, and Ctrl-C is for the command to handle.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests: queue.Queue[Json] = queue.Queue()
    threading.Thread(target=listen, args=(requests,), daemon=True).start()
    provider: Provider | None = None
    while True:
        request = requests.get()
        method = request.pop("method")
        reply: Json
        try:
            if method == "open":
                provider = open_provider(**request)
                reply = {"result": provider.describe()}
            else:
                reply = {"result": getattr(provider, method)(**request)}
        except Refusal as refusal:
            reply = {"refusal": str(refusal)}
        except Exception as error:  # noqa: BLE001 - an SDK may raise anything.
            reply = {"error": f"{type(error).__name__}: {error}"}
        print("\nqnscd", json.dumps(reply), file=replies, flush=True)


if __name__ == "__main__":
    serve()
