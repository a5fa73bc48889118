"""A Qt widget that draws any plot port of a detector, with the axes that each PDU brings along.

Qt's Time Sink always labels its axis as time, and its Vector and Raster Sinks cannot follow a change of size.
"""

import threading
import time
from typing import Any, Optional, Union

import numpy as np
import pmt
from gnuradio import gr
from PyQt5 import QtCore

# It takes the binding of Qt that is loaded, so it comes after that.
import pyqtgraph

from ._exit import one_line
from ._plot_pdu import AXES, Axes, entry, from_pdu, is_pdu
from ._worker import block_logger

_NAME = "plot"
_REDRAW_MS = 100

# A picture this old is marked as such, and the curve of a user or a hop gives way to newer ones.
_STALE_S = 3

# Unless the range is given, the colours of a picture span at most this much under its peak.
_PICTURE_RANGE_DB = 60

_CONSTELLATION_RANGE = -1.6, 1.6

# The palette of Okabe and Ito, which the colour-blind can tell apart.
_COLOURS = "#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#000000"

_USER = pmt.intern("user")
_COLUMN_START = pmt.intern("column_start")


class _Canvas(pyqtgraph.PlotWidget):
    def __init__(self, title: str, limits: Optional[tuple[float, float]]) -> None:
        super().__init__(background="w")
        self._title = title
        self._limits = limits
        self._lock = threading.Lock()
        # The newest PDU of each user and each hop in frequency, with the time of its arrival.
        self._pdus: dict[tuple[str, str], tuple[float, Any]] = {}
        self._drawn_at = self._arrived_at = 0.0
        self._heading = title
        self._kind = ""
        self._curves: list[Any] = []
        self._names: list[str] = []
        self._image = pyqtgraph.ImageItem()
        self._plot = self.getPlotItem()
        self._bar: Any = None
        self._legend: Any = None
        for side in ("left", "bottom"):
            _blacken(self._plot.getAxis(side))
        self._plot.setContentsMargins(4, 2, 12, 2)
        self._plot.setTitle(title or "No data yet", color="k")
        self.setMinimumSize(240, 180)
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self.redraw)
        self._timer.start(_REDRAW_MS)

    def sizeHint(self) -> Any:
        return QtCore.QSize(400, 240)

    def take(self, pdu: Any) -> None:
        """May be called from any thread."""
        user = entry(pdu, _USER)
        key = ("", "") if pmt.is_null(user) else (str(user), str(entry(pdu, AXES, _COLUMN_START)))
        with self._lock:
            self._arrived_at = time.monotonic()
            self._pdus[key] = self._arrived_at, pdu

    def redraw(self) -> None:
        with self._lock:
            newest = self._arrived_at
            self._pdus = {key: held for key, held in self._pdus.items() if newest - held[0] < _STALE_S}
            pdus = [(user, pdu) for (user, _), (_, pdu) in sorted(self._pdus.items())]
        if not pdus:
            return
        if newest > self._drawn_at:
            self._drawn_at = newest
            self._draw([(user, *from_pdu(pdu)) for user, pdu in pdus])
        age_s = time.monotonic() - newest
        heading = self._heading + (f" ({age_s:.0f} s old)" if age_s > _STALE_S else "")
        if heading != self._plot.titleLabel.text:
            self._plot.setTitle(heading, color="k", size="10pt")
            # A long title would push the axes out of a narrow widget.
            self._plot.titleLabel.setMinimumWidth(1)

    def _draw(self, plots: list[tuple[str, Axes, Any]]) -> None:
        _, axes, rows = plots[0]
        self._heading = ": ".join(part for part in (self._title or axes.title, axes.subject) if part)
        if axes.kind != self._kind:
            self._lay_out(axes)
        if axes.kind == "picture":
            self._draw_picture(axes, rows)
        elif axes.kind == "curves":
            self._draw_curves(plots)
        else:
            style = dict(pen=None, symbol="o", symbolSize=3, symbolPen=None, symbolBrush=_COLOURS[0])
            style = style if axes.kind == "constellation" else dict(pen=_COLOURS[0])
            self._curve(0).setData(rows[0].real, rows[0].imag, **style)

    def _lay_out(self, axes: Axes) -> None:
        self._kind = axes.kind
        self._plot.clear()
        self._curves.clear()
        picture = axes.kind == "picture"
        self._plot.setLabel("bottom", axes.row_label if picture else axes.column_label, color="k")
        self._plot.setLabel("left", axes.column_label if picture else axes.value_label, color="k")
        self._plot.showGrid(x=not picture, y=not picture, alpha=0.15)
        self._plot.setAspectLocked(axes.kind == "constellation")
        if picture:
            self._plot.addItem(self._image)
            self._plot.getViewBox().setDefaultPadding(0)
            self._explain_colours(axes)
        elif axes.kind == "constellation":
            limits = self._limits or _CONSTELLATION_RANGE
            self._plot.setRange(xRange=limits, yRange=limits, padding=0)
        elif self._limits:
            self._plot.setYRange(*self._limits, padding=0.02)

    def _explain_colours(self, axes: Axes) -> None:
        if axes.categories:
            colours = ["w", *_COLOURS][:len(axes.categories)]
            self._image.setLookupTable(np.array([pyqtgraph.mkColor(colour).getRgb() for colour in colours], np.uint8))
            self._name_colours(list(axes.categories[1:]))
        elif self._bar is None:
            self._bar = pyqtgraph.ColorBarItem(width=12, interactive=False)
            self._bar.setColorMap(pyqtgraph.colormap.get("viridis"))
            self._bar.setImageItem(self._image, insert_in=self._plot)
            _blacken(self._bar.getAxis("right"))
            self._bar.getAxis("right").setLabel(axes.value_label, color="k")

    def _draw_picture(self, axes: Axes, rows: Any) -> None:
        self._image.setImage(rows, autoLevels=False, levels=(-0.5, len(axes.categories) - 0.5), autoDownsample=False)
        self._image.setRect(
            QtCore.QRectF(
                axes.row_start - axes.row_step / 2,
                axes.column_start - axes.column_step / 2,
                axes.row_step * len(rows),
                axes.column_step * axes.columns,
            )
        )
        if not axes.categories:
            top = 5 * np.ceil(rows.max() / 5)
            bottom = np.clip(5 * np.floor(np.percentile(rows, 10) / 5), top - _PICTURE_RANGE_DB, top - 5)
            self._bar.setLevels(self._limits or (bottom, top))
        # Rows that are few are symbols, which have whole numbers.
        self._plot.getAxis("bottom").setTickSpacing(*((1, 1) if len(rows) < 10 else (None, None)))

    def _draw_curves(self, plots: list[tuple[str, Axes, Any]]) -> None:
        lines = [line for plot in plots for line in _lines(*plot)]
        names = list(dict.fromkeys(name for name, _, _ in lines))
        for n, (name, x, y) in enumerate(lines):
            self._curve(n).setData(x, y, pen=_COLOURS[names.index(name) % len(_COLOURS)])
        while len(self._curves) > len(lines):
            self._plot.removeItem(self._curves.pop())
        self._name_colours(names if len(names) > 1 else [])

    def _name_colours(self, names: list[str]) -> None:
        """The legend lies beside the plot, where it covers nothing."""
        if names == self._names:
            return
        self._names = names
        if self._legend is None:
            self._legend = pyqtgraph.LegendItem(labelTextColor="k", frame=False)
            self._plot.layout.addItem(self._legend, 2, 4)
        self._legend.clear()
        for n, name in enumerate(names):
            pen = pyqtgraph.mkPen(_COLOURS[n % len(_COLOURS)], width=5)
            self._legend.addItem(pyqtgraph.PlotDataItem(pen=pen), name)

    def _curve(self, index: int) -> Any:
        if index == len(self._curves):
            self._curves.append(self._plot.plot())
        return self._curves[index]


def _lines(user: str, axes: Axes, rows: Any) -> list[tuple[str, Any, Any]]:
    """The name, x and y of each line."""
    x = axes.column_start + axes.column_step * np.arange(axes.columns)
    lines = []
    for n, row in enumerate(rows):
        names = ["User " + user if user else "", f"{axes.row_label} {n}" if len(rows) > 1 else ""]
        for part, y in (("I", row.real), ("Q", row.imag)) if np.iscomplexobj(row) else (("", row),):
            lines.append((", ".join(filter(None, [*names, part])), x, y))
    return lines


def _blacken(axis: Any) -> None:
    axis.setPen("k")
    axis.setTextPen("k")
    # The labels hold the units, so the numbers must not be scaled.
    axis.enableAutoSIPrefix(False)


class plot(gr.basic_block):
    """Draws the PDUs of one plot port: curves, a constellation or a picture.

    title: takes the place of the port's own.
    minimum, maximum: the range of the values. Without them it follows the data.
    """

    def __init__(
        self,
        title: str = "",
        minimum: Optional[float] = None,
        maximum: Optional[float] = None,
        *,
        exit_on_error: Union[bool, str] = False,
    ) -> None:
        limits = None if minimum is None or maximum is None else (minimum, maximum)
        with one_line(exit_on_error, _NAME):
            if (minimum, maximum) != (None, None) and not (limits and limits[0] < limits[1]):
                raise ValueError(f"minimum must be less than maximum, or both None; got {minimum} and {maximum}")
        gr.basic_block.__init__(self, _NAME, [], [])
        self._canvas = _Canvas(title, limits)
        self._warned = False
        self.message_port_register_in(pmt.intern("in"))
        self.set_msg_handler(pmt.intern("in"), self.handle_pdu)

    def qwidget(self) -> Any:
        return self._canvas

    def handle_pdu(self, message: Any) -> None:
        if is_pdu(message):
            self._canvas.take(message)
        elif not self._warned:
            self._warned = True
            block_logger(_NAME).warning("it gets messages that are no PDUs. Wire a plot port to it, and not events.")
