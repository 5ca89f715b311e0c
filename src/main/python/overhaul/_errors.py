"""The ways to fail. Their messages are those of the command line."""


class OverhaulError(Exception):
    """Any failure of Overhaul."""


class InputError(OverhaulError, ValueError):
    """Bad input, or a model past a limit. On the command line this is exit 2."""


class NoAnswerError(OverhaulError):
    """There is no answer, or none was found in time. On the command line this is exit 3."""


class JavaNotFoundError(OverhaulError):
    """No Java of version 17 or later was found."""


class OverhaulWarning(UserWarning):
    """Something that a result's reader should know."""


def from_exit(code: int, printed: str) -> OverhaulError:
    """Returns the error for an exit code and what the command line would have printed."""
    kind = {2: InputError, 3: NoAnswerError}.get(code, OverhaulError)
    return kind(printed.strip().removeprefix("error: "))
