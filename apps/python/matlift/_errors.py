"""What the package raises and warns of."""
import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class InputError(ValueError):
    """The data or the question is at fault. The message gives the cause and the remedy."""

    __module__ = "matlift"


class WrongType(InputError, TypeError):
    """An argument is of a type that its keyword does not take."""


class PluginError(RuntimeError):
    """A plugin could not be loaded, or a matroid or solver gave an impossible answer."""

    __module__ = "matlift"


class InputWarning(UserWarning):
    """The data was read, but may not mean what was intended."""

    __module__ = "matlift"


def warn(messages: Iterable[str]) -> None:
    """Warn at the caller's own line, however deep in the package this is."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, InputWarning, level)
