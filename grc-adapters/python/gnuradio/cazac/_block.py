"""What users see of every block, and the making of a class for each block type."""

import inspect
from typing import Any, Callable, ClassVar, Optional, Union

from gnuradio import gr

from cazac._endpoint import Endpoint, ServerError
from cazac._schema import BlockType, parameter_help
from cazac._settings import Settings

from ._exit import one_line
from ._worker import CMD, Worker

# GNU Radio holds no reference to a block written in Python, and crashes if one is collected while
# it is connected, as in `top.connect(cazac.lte_cell_source(), ...)`.
KEPT: list[Any] = []


class Block(gr.hier_block2):
    block_type: ClassVar[BlockType]

    def __init__(self, worker: "Worker[Any]", inputs: list[tuple[Any, int]], outputs: list[tuple[Any, int]]) -> None:
        """Takes the ports inside that its own inputs and outputs stand for."""
        sizes = [block.output_signature().sizeof_stream_item(port) for block, port in outputs]
        input_signature = gr.io_signature(len(inputs), len(inputs), gr.sizeof_gr_complex)
        signature = gr.io_signature.makev(len(sizes), len(sizes), sizes or [0])
        gr.hier_block2.__init__(self, self.block_type.name, input_signature, signature)
        for port, target in enumerate(inputs):
            self.connect((self, port), target)
        for port, output in enumerate(outputs):
            self.connect(output, (self, port))
        self._worker = worker
        self.message_port_register_hier_in(CMD)
        self.msg_connect(self, CMD, worker, CMD)
        KEPT.append(self)

    def first_settings(self, values: dict[str, Any]) -> Settings:
        connection = {p.name: values.pop(p.name) for p in _keywords(Endpoint) if p.name in values}
        return Settings(self.block_type, Endpoint(**connection), values)

    def set(self, **settings: Any) -> None:
        """Changes parameters together, also while running. A bad one raises ValueError and changes none."""
        self._worker.change(settings)

    def try_set(self, **settings: Any) -> None:
        """Like `set`, but logs a refusal: an exception in a slider's callback would end the program."""
        self._worker.try_change(settings)

    def sample_rate(self) -> float:
        return self._worker.settings.rate

    def error(self) -> Optional[ServerError]:
        """Why the block has stopped early, if it has."""
        return self._worker.error


def block_class(block_type: BlockType, base: type[Block]) -> type[Block]:
    """A subclass of `base` whose constructor, setters and help follow the block's description."""
    parameter = inspect.Parameter
    own = [parameter(name, parameter.POSITIONAL_OR_KEYWORD, default=None) for name in block_type.parameters]
    itself = parameter("self", parameter.POSITIONAL_ONLY)
    exits = parameter("exit_on_error", parameter.KEYWORD_ONLY, default=False, annotation=Union[bool, str])
    signature = inspect.Signature([itself, *own, *_keywords(base), *_keywords(Endpoint), exits])

    def construct(self: Any, *values: Any, exit_on_error: Union[bool, str] = False, **named: Any) -> None:
        leading = signature.bind(self, *values).arguments
        del leading["self"]
        with one_line(exit_on_error, block_type.name):
            base.__init__(self, **leading, **named)
        self._worker.exit_on_error = exit_on_error

    construct.__signature__ = signature  # type: ignore[attr-defined]
    setters = {"set_" + name: _setter(name) for name, info in block_type.parameters.items() if not info.fixed}
    members: dict[str, Any] = dict(__init__=construct, __doc__=_help(block_type), block_type=block_type)
    return type(block_type.name, (base,), dict(members, __module__=__package__, **setters))


def _keywords(made: Any) -> list[inspect.Parameter]:
    return [p for p in inspect.signature(made.__init__).parameters.values() if p.kind == p.KEYWORD_ONLY]


def _setter(name: str) -> Callable[[Block, Any], None]:
    def setter(self: Block, value: Any) -> None:
        self.set(**{name: value})

    return setter


def _help(block_type: BlockType) -> str:
    lines = [parameter_help(name, info) for name, info in block_type.parameters.items()]
    return "\n".join([block_type.info.help, "", *lines])
