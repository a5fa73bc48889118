"""The signals and parameters that the functions on arrays take, and their part of `help()`."""

import difflib
import inspect
import textwrap
from typing import Any, Callable, Iterable, NamedTuple, TypeVar

from . import _schema

F = TypeVar("F", bound=Callable[..., Any])

# The arguments of Endpoint that a function hands on.
CONNECTION = ("server", "tls_ca", "token_file", "client_cert", "client_key")

_COMMON_HELP = """
An unknown parameter raises TypeError, a bad value ValueError, and a server that fails ServerError.
`server="host:port"` uses a running `cazac serve` instead of the private server, with `tls_ca`, `token_file`,
`client_cert` and `client_key` as that demands. On the command line, `--help` explains the rarer parameters.
"""


class Choice(NamedTuple):
    """A block, with the parameters that the caller may set."""

    name: str
    block: _schema.BlockType
    parameters: list[str]

    def check(self, names: Iterable[str]) -> None:
        for name in names:
            info = self.block.parameters.get(name)
            if name in self.parameters:
                continue
            if self.block.event and name == self.block.info.streams:
                raise TypeError(f"the shape of the array gives the number of antennas: leave out {name}")
            if info and (info.flowgraph_only or name in self.block.info.tunes_if):
                raise TypeError(f"{name} has a meaning only in a flowgraph: leave it out")
            raise TypeError(f"{self.name} has no parameter {name!r}: {_remedy(name, self.parameters)}")


def _signals(detectors: bool) -> dict[str, Choice]:
    choices = {}
    for block in _schema.BLOCKS:
        if bool(block.event) == detectors:
            # A detector's array gives these, and steers no radio.
            others = ["rate", block.info.streams, *block.info.tunes_if] if detectors else []
            names = [name for name, info in block.parameters.items() if not (info.flowgraph_only or name in others)]
            label = f"the {'detector' if detectors else 'source'} of {block.info.signal}"
            choices[block.info.signal] = Choice(label, block, names)
    return choices


def _sequence() -> Choice:
    groups = (_schema.field_infos(_schema.message(group).DESCRIPTOR) for group in ("SequenceChoice", "GroupPlan"))
    names = [name for group in groups for name in group if name not in ("family", "samples")]
    return Choice("a sequence", SOURCES["sequence"].block, names)


SOURCES = _signals(detectors=False)
DETECTORS = _signals(detectors=True)
SEQUENCE = _sequence()


def choose(choices: dict[str, Choice], signal: str) -> Choice:
    if not isinstance(signal, str):
        raise TypeError(f"the first argument must name a signal, such as 'lte-cell', got {type(signal).__name__}")
    if signal in choices:
        return choices[signal]
    if signal in DETECTORS:
        raise ValueError(f"{signal!r} has only a detector: generate one of {', '.join(choices)}")
    raise ValueError(f"there is no signal {signal!r}: {_remedy(signal, list(choices))}")


def _remedy(wrong: str, names: list[str]) -> str:
    near = difflib.get_close_matches(wrong.lower(), names, n=1)
    return f"use {near[0]!r}, or another of {', '.join(names)}" if near else f"use one of {', '.join(names)}"


def listed(choices: dict[str, Choice]) -> Callable[[F], F]:
    """Adds the parameters of each choice to a function's docstring, and the usual ones to its signature."""

    def decorate(function: F) -> F:
        parts = [_help(title, choice) for title, choice in choices.items()]
        function.__doc__ = "\n".join([inspect.getdoc(function) or "", _COMMON_HELP, *parts])
        setattr(function, "__signature__", _signature(function, choices.values()))
        return function

    return decorate


def _signature(function: Callable[..., Any], choices: Iterable[Choice]) -> inspect.Signature:
    """Jupyter completes parameters from this, and does not read the stub."""
    plain = inspect.signature(function)
    *own, rest = plain.parameters.values()
    usual = {name for each in choices for name in each.parameters if not each.block.parameters[name].advanced}
    more = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in sorted(usual)]
    return plain.replace(parameters=[*own, *more, rest])


def _help(title: str, choice: Choice) -> str:
    infos = {name: choice.block.parameters[name] for name in choice.parameters}
    lines = [_schema.parameter_help(name, info) for name, info in infos.items() if not info.advanced]
    rare = [name for name, info in infos.items() if info.advanced]
    lines += [f"Rarer: {', '.join(rare)}."] if rare else []
    wrapped = [textwrap.fill(line, 100, initial_indent="  ", subsequent_indent="      ") for line in lines]
    return "\n".join([f"{title} takes:", *wrapped, ""])
