"""The Java process of this interpreter, and the frames that pass between it and any of this one's threads."""

import atexit
import contextlib
import os
import subprocess
import tempfile
import threading
import time
from collections import deque
from pathlib import Path

from . import _java
from ._errors import OverhaulError
from ._wire import HEAD

_BUFFER = 1 << 16
_SECONDS_TO_END = 2
_LAST_WORDS = 2000

Frame = tuple[bytes, bytes]


class UnheardError(OverhaulError):
    """The process had ended before a frame was sent."""


class Process:
    """It ends when its input is closed, which the system does however the interpreter ends."""

    def __init__(self) -> None:
        command = [*_java.command(), "-cp", str(_java.jar()), "overhaul.python.Server"]
        self._folder = _working_folder()
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (it lasts as long as the process)
        reading, writing = os.pipe()
        # Native libraries and some options of Java print on its standard output, so the answers keep away from that.
        apart = os.name == "posix"
        try:
            self.java = subprocess.Popen(
                [*command, *([f"/dev/fd/{writing}"] if apart else [])],
                bufsize=_BUFFER,
                stdin=subprocess.PIPE,
                stdout=self._log if apart else writing,
                stderr=self._log,
                pass_fds=[writing] if apart else [],
                env=_java.environment(),
                # Ctrl-C at a terminal is for Python alone.
                start_new_session=apart,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        finally:
            os.close(writing)
        assert self.java.stdin is not None
        self._input = self.java.stdin
        self._output = open(reading, "rb", buffering=0)  # noqa: SIM115
        self._received = bytearray()
        self._writing = threading.Lock()
        self._reading = threading.Lock()
        self._arrived = threading.Condition()
        self._waiting = 0
        self.mail: dict[int, deque[Frame]] = {}
        self.released: deque[int] = deque()

    def name(self, path: Path) -> str:
        """Returns an absolute path as Java should have it: as the user typed it, while both work in one folder."""
        if self._folder is not None and self._folder == _working_folder() and path.is_relative_to(self._folder[0]):
            return str(path.relative_to(self._folder[0]))
        return str(path)

    def take_released(self) -> list[int]:
        """Returns the numbers of the objects that Python has let go of since it was last asked."""
        with self._writing:
            return [self.released.popleft() for _ in range(len(self.released))]

    def send(self, frame: bytes) -> None:
        with self._writing:
            try:
                self._input.write(frame)
                self._input.flush()
            except (BrokenPipeError, ValueError):
                raise UnheardError(self._death()) from None
            except BaseException:
                # Only a frame that fits the buffer is sure to be sent whole or not at all.
                if len(frame) >= _BUFFER:
                    self.kill()
                raise

    def receive(self, call: int, deadline: float | None = None) -> Frame:
        """Waits for a call's next frame. Whichever thread is waiting reads for all, so that none need wake another."""
        mail = self.mail[call]
        while not mail:
            if deadline is not None and time.monotonic() > deadline:
                raise TimeoutError
            if self._reading.locked():
                self._wait(mail)
                continue
            with self._reading:
                if not mail:
                    self._read()
            if self._waiting:
                with self._arrived:
                    self._arrived.notify_all()
        return mail.popleft()

    def _wait(self, mail: deque[Frame]) -> None:
        with self._arrived:
            self._waiting += 1
            try:
                self._arrived.wait_for(lambda: mail or not self._reading.locked(), 0.05)
            finally:
                self._waiting -= 1

    def _read(self) -> None:
        received = self._received
        if not self._deliver():
            before = len(received)
            # No line of Python runs between reading and keeping, so Ctrl-C cannot lose a byte.
            any(map(received.extend, map(self._output.read, [_BUFFER])))
            if len(received) == before:
                raise OverhaulError(self._death())
            self._deliver()

    def _deliver(self) -> bool:
        received = self._received
        if len(received) < HEAD.size:
            return False
        length, call, kind = HEAD.unpack_from(received)
        end = HEAD.size + length
        if len(received) < end:
            return False
        frame, mail = (kind, bytes(received[HEAD.size : end])), self.mail.get(call, deque())
        del received[:end]
        mail.append(frame)
        return True

    def _death(self) -> str:
        self.close()
        self._log.seek(0)
        words = self._log.read().decode(errors="replace").strip()[-_LAST_WORDS:]
        return (
            f"Overhaul's Java process has ended with the code {self.java.returncode}, and the next call starts another."
            + (f" It wrote:\n{words}" if words else " If the system was short of memory, make the model smaller.")
        )

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._input.close()
        try:
            self.java.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.kill()

    def kill(self) -> None:
        self.java.kill()
        self.java.wait()

    def disown(self) -> None:
        """Lets go of the pipes in a forked child, without sending what the parent has not yet sent."""
        with open(os.devnull, "r+b") as nothing:
            for pipe in self._input, self._output:
                if not pipe.closed:
                    os.dup2(nothing.fileno(), pipe.fileno(), inheritable=False)
        self.java.returncode = 0

    def __del__(self) -> None:
        for name in "_input", "_output", "_log":
            with contextlib.suppress(OSError, AttributeError):
                getattr(self, name).close()


def _working_folder() -> tuple[Path, int] | None:
    try:
        return Path.cwd(), os.stat(".").st_ino
    except OSError:
        return None


_starting = threading.Lock()
_present: list[Process] = []
_inherited: list[Process] = []


def running() -> Process:
    """Returns the process, which is started if there is none."""
    with _starting:
        if not _present or _present[0].java.returncode is not None:
            _present[:] = [Process()]
        return _present[0]


@atexit.register
def _end() -> None:
    for process in _present:
        process.close()


def _forked() -> None:
    global _starting
    _starting = threading.Lock()
    for process in _present:
        process.disown()
    _inherited.extend(_present)
    _present.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forked)
