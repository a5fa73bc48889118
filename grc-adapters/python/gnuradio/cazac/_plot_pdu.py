"""A plot as a PDU whose metadata describes its axes."""

from dataclasses import asdict, dataclass, fields
from functools import lru_cache
from typing import Any

import numpy as np
import pmt

AXES = pmt.intern("axes")


@dataclass(frozen=True)
class Axes:
    """The values lie in rows of `columns`. Column n is at `column_start + n * column_step`, and rows likewise."""

    columns: int
    # curves, picture, points or constellation
    kind: str = "curves"
    title: str = ""
    subject: str = ""
    column_label: str = "Index"
    column_start: float = 0.0
    column_step: float = 1.0
    row_label: str = ""
    row_start: float = 0.0
    row_step: float = 1.0
    value_label: str = ""
    categories: tuple[str, ...] = ()


def to_pdu(plot: Any, info: Any, metadata: Any) -> Any:
    """Takes the server's Plot and its PlotInfo. An older server sends no axes."""
    values = np.frombuffer(plot.values, "<c8" if info.complex else "<f4").tolist()
    if plot.columns:
        axes = Axes(
            columns=plot.columns,
            kind=_kind(info),
            title=info.title,
            subject=plot.subject,
            column_label=info.column_label,
            column_start=plot.column_axis.start,
            column_step=plot.column_axis.step,
            row_label=info.row_label,
            row_start=plot.row_axis.start,
            row_step=plot.row_axis.step,
            value_label=info.value_label,
            categories=tuple(info.categories),
        )
        metadata = pmt.dict_add(metadata, AXES, _axes_pmt(axes))
    return pmt.cons(metadata, (pmt.init_c32vector if info.complex else pmt.init_f32vector)(len(values), values))


def from_pdu(pdu: Any) -> tuple[Axes, Any]:
    """The axes, and the values as rows. A PDU without axes is one curve over its index."""
    values = np.asarray(pmt.to_python(pmt.cdr(pdu)))
    given = pmt.to_python(entry(pdu, AXES)) or {"columns": len(values)}
    axes = Axes(**{field.name: given[field.name] for field in fields(Axes) if field.name in given})
    return axes, values.reshape(-1, axes.columns)


def is_pdu(message: Any) -> bool:
    return bool(pmt.is_pair(message) and pmt.is_uniform_vector(pmt.cdr(message)) and pmt.length(pmt.cdr(message)))


def entry(pdu: Any, *keys: Any) -> Any:
    """What the metadata holds under a path of keys, or PMT_NIL."""
    value = pmt.car(pdu)
    for key in keys:
        value = pmt.dict_ref(value, key, pmt.PMT_NIL) if pmt.is_dict(value) else pmt.PMT_NIL
    return value


def _kind(info: Any) -> str:
    if info.points:
        return "constellation" if info.name == "constellation" else "points"
    return "picture" if info.raster else "curves"


@lru_cache(maxsize=256)
def _axes_pmt(axes: Axes) -> Any:
    return pmt.to_pmt(asdict(axes))
