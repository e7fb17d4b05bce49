"""The one Node process, and the protocol of docs/protocol.md."""

import atexit
import json
import os
import queue
import subprocess
import threading
import time
from typing import Any, Callable, Dict, List, Optional

from .errors import Error, InputError, NodeError, warn
from .node import server_command

PROTOCOL_VERSION = 1
#: How long a stopped request may take to end before the process is replaced.
STOP_SECONDS = 2.0

Json = Dict[str, Any]
Listener = Callable[[Json], None]


class Connection:
    """A running process. Hold `lock` to use it."""

    def __init__(self) -> None:
        # In a group of its own, the process does not get the Ctrl-C that is meant for Python.
        self._process = subprocess.Popen(
            server_command(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        self._lines: "queue.SimpleQueue[Optional[bytes]]" = queue.SimpleQueue()
        self._last_id = 0
        self.closed = False
        self.pid = self._process.pid
        #: The programs that Python has dropped. The next solve tells the process.
        self.garbage: List[int] = []
        threading.Thread(target=self._read_lines, name="me_toolbox", daemon=True).start()

    def request(
        self, method: str, params: Json, on_progress: Optional[Listener] = None, number: Callable[[str], Any] = float
    ) -> Json:
        """`number` reads each number of the answer that is not whole."""
        self._last_id += 1
        try:
            line = json.dumps({"id": self._last_id, "method": method, "params": params}, allow_nan=False)
        except (TypeError, ValueError) as error:
            raise InputError(f"A value is not a finite number or a name: {error}") from error
        self._send(line)
        notes = []
        try:
            while True:
                message = self._receive(number=number)
                if "warning" in message:
                    notes.append(message["warning"])
                elif "progress" not in message:
                    break
                elif on_progress:
                    on_progress(message["progress"])
        except BaseException:
            self._stop()
            raise
        for note in notes:
            warn(note)
        if "error" in message:
            raise (InputError if message["error"]["kind"] == "input" else Error)(message["error"]["message"])
        result: Json = message["result"]
        return result

    def close(self) -> None:
        """The process holds nothing that Python does not, so it is simply killed."""
        self.closed = True
        self._process.kill()
        self._process.wait()
        self._input.close()

    def abandon(self) -> None:
        """After a fork. A copy of the pipe would keep the parent's process alive."""
        self.closed = True
        self._process.returncode = 0
        self._input.close()

    def _read_lines(self) -> None:
        """On a thread of its own, where Ctrl-C cannot cut a line in two."""
        pieces: List[bytes] = []
        with self._output:
            for chunk in iter(lambda: self._output.read(1 << 18), b""):
                *ends, rest = chunk.split(b"\n")
                for end in ends:
                    self._lines.put(b"".join([*pieces, end]))
                    pieces = []
                pieces.append(rest)
        self._lines.put(None)

    def _send(self, line: str) -> None:
        data = memoryview(line.encode() + b"\n")
        try:
            while data:
                data = data[self._input.write(data):]
        except OSError:
            raise self._death() from None
        except BaseException:
            self.close()
            raise

    def _receive(self, deadline: float = float("inf"), number: Callable[[str], Any] = float) -> Json:
        while time.monotonic() < deadline:
            try:
                # Windows sees Ctrl-C only between waits.
                line = self._lines.get(timeout=0.1)
            except queue.Empty:
                continue
            if line is None:
                raise self._death()
            # A wrapper of Node may print lines of its own.
            message: Json = json.loads(line, parse_float=number) if line.startswith(b"{") else {}
            # An interrupt can leave an earlier request's answer unread.
            if message.get("id") == self._last_id:
                return message
            if message.get("version", PROTOCOL_VERSION) != PROTOCOL_VERSION:
                self.close()
                raise NodeError(f"The solver has protocol {message['version']}, and this package {PROTOCOL_VERSION}.")
        raise TimeoutError

    def _death(self) -> NodeError:
        self.close()
        return NodeError(
            f"The solver's Node process died with code {self._process.returncode}. "
            "No model is lost, and the next call starts a new process."
        )

    def _stop(self) -> None:
        """Ends the running request, and keeps the process if it answers in time."""
        if self.closed:
            return
        answered = False
        try:
            self._send(json.dumps({"id": self._last_id, "method": "stop"}))
            deadline = time.monotonic() + STOP_SECONDS
            while not answered:
                answered = not {"result", "error"}.isdisjoint(self._receive(deadline))
        except (TimeoutError, NodeError):
            pass
        finally:
            if not answered:
                self.close()


lock = threading.RLock()
_current: Optional[Connection] = None


def connect() -> Connection:
    """The process, which starts when it is first needed."""
    global _current
    with lock:
        if _current is None or _current.closed:
            _current = Connection()
        return _current


@atexit.register
def shutdown() -> None:
    """Ends the process and frees its memory. A later call starts another."""
    if _current is not None and not _current.closed:
        _current.close()


def _after_fork() -> None:
    global lock
    lock = threading.RLock()
    if _current is not None:
        _current.abandon()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
