"""A Qt widget that lists the events of any detector."""

from typing import Any, Iterator, Union

import numpy as np
import pmt
from gnuradio import gr
from PyQt5 import QtCore, QtGui, QtWidgets

from cazac import _schema
from cazac._schema import is_list

from ._exit import one_line

# However little room the window has, the table keeps that of so many events.
_LEAST_EVENTS = 4

# Half the width of the narrowest LTE carrier.
_SAME_CARRIER_HZ = 700e3


def _columns(descriptor: Any, absent: set[str], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for field in descriptor.fields:
        info = _schema.option(field, "field")
        if field.message_type:
            if not is_list(_schema.message(descriptor.name), field) and field.name not in absent:
                yield from _columns(field.message_type, set(), prefix + field.name + ".")
        elif not info.advanced:
            yield prefix + field.name, info


def _absent_groups(descriptor: Any, event: dict[str, Any]) -> set[str]:
    """Groups that only some settings give, such as a cell's SIB1. They get columns once an event has them."""
    infos = {field.name: _schema.option(field, "field") for field in descriptor.fields}
    return {name for name, info in infos.items() if (info.advanced or info.if_present) and name not in event}


def _flatten(event: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in event.items():
        if isinstance(value, dict):
            yield from _flatten(value, prefix + name + ".")
        else:
            yield prefix + name, value


# Cells have a state too, and the detections of a search an ambiguity.
def _is_lock(event: dict[str, Any]) -> bool:
    return "state" in event and "ambiguous" in event


def _text(value: Any, decimals: int) -> str:
    if isinstance(value, (np.ndarray, list, tuple)):
        return " ".join(_text(item, decimals) for item in np.asarray(value).tolist())
    # Adding 0.0 takes the sign from a zero.
    return f"{round(value, decimals) + 0.0:.{decimals}f}" if isinstance(value, float) else str(value)


class _Table(QtWidgets.QTableWidget):
    arrived = QtCore.pyqtSignal(object)

    def __init__(self, key: str, rows: int, transposed: bool) -> None:
        super().__init__()
        self._key = key
        self._max_rows = rows
        self._transposed = transposed
        self._keys: list[Any] = []
        self._events: list[dict[str, Any]] = []
        self._carriers_hz: list[float] = []
        self._longest: dict[int, str] = {}
        self._kind: Any = None
        self._absent: set[str] = set()
        self._columns: list[tuple[str, Any]] = []
        self.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.setWordWrap(False)
        (self.horizontalHeader() if transposed else self.verticalHeader()).hide()
        height = self.fontMetrics().height() + (0 if transposed else 4)
        self.verticalHeader().setMinimumSectionSize(height)
        self.verticalHeader().setDefaultSectionSize(height)
        self.setMinimumSize(18 * height if transposed else 0, (_LEAST_EVENTS + 2) * height)
        self.arrived.connect(self._show)

    def sizeHint(self) -> Any:
        return self.minimumSize().expandedTo(QtCore.QSize(super().sizeHint().width(), 0))

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        """No column is narrower than its longest text so far. If they do not fit, the table scrolls."""
        metrics = self.fontMetrics()
        texts = [self._longest.get(0 if self._transposed else column, "") for column in range(self.columnCount())]
        needed = [metrics.horizontalAdvance(text) + metrics.height() * 2 // 3 for text in texts]
        spare = max(0, self.viewport().width() - sum(needed)) // max(1, len(needed))
        for column, width in enumerate(needed):
            self.setColumnWidth(column, width + spare)

    def _make_room(self, column: int, text: str) -> None:
        if len(text) > len(self._longest.get(column, "")):
            self._longest[column] = text
            self._share_width()

    def _show(self, event: dict[str, Any]) -> None:
        if self._kind is None or not self._absent.isdisjoint(event):
            self._lay_out(event)
        key = dict(_flatten(event)).get(self._key)
        place = event.get("rx_freq"), event.get("ssb_freq_hz"), self._carrier(event)
        row = self._row(None if key is None else (key, *place))
        self._events[row] = event
        self._fill(row)

    def _carrier(self, event: dict[str, Any]) -> Any:
        """Names the carrier of a survey's cell, whose frequency moves a little as the crystal's error is learned."""
        if "technology" not in event:
            return None
        hz = event.get("freq_hz", event["offset_hz"])
        known = next((other for other in self._carriers_hz if abs(other - hz) < _SAME_CARRIER_HZ), None)
        if known is None:
            self._carriers_hz.append(hz)
        return event["technology"], hz if known is None else known

    def _fill(self, row: int) -> None:
        event = self._events[row]
        values = dict(_flatten(event), rx_freq=event.get("rx_freq", float("nan")) / 1e6)
        for column, (name, info) in enumerate(self._columns):
            item = QtWidgets.QTableWidgetItem(_text(values.get(name, ""), info.decimals))
            item.setTextAlignment(QtCore.Qt.AlignmentFlag.AlignCenter)
            if values.get("state") == "lost":
                item.setForeground(QtGui.QColor("gray"))
            self._make_room(0 if self._transposed else column, item.text())
            self.setItem(*((column, row) if self._transposed else (row, column)), item)

    def _lay_out(self, event: dict[str, Any]) -> None:
        if self._kind is None:
            kinds = [block.event.DESCRIPTOR for block in _schema.BLOCKS if block.event]
            self._kind = min(kinds, key=lambda kind: (len(set(event) - set(kind.fields_by_name)), len(kind.fields)))
            self._absent = _absent_groups(self._kind, event)
        self._absent -= set(event)
        self._columns = list(_columns(self._kind, self._absent))
        if "rx_freq" in event:
            self._columns.insert(0, ("rx_freq", _schema.message("FieldInfo")(label="Tuned to", unit="MHz", decimals=3)))
        labels = [info.label + (f" ({info.unit})" if info.unit else "") for _, info in self._columns]
        if self._transposed:
            self.setRowCount(len(labels))
            self.setVerticalHeaderLabels(labels)
        else:
            self.setColumnCount(len(labels))
            self.setHorizontalHeaderLabels(labels)
            self._longest.clear()
            for column, label in enumerate(labels):
                self._make_room(column, label)
        for row in range(len(self._events)):
            self._fill(row)

    def _row(self, key: Any) -> int:
        if key is not None and key in self._keys:
            return self._keys.index(key)
        if len(self._keys) == self._max_rows:
            self._keys.pop()
            self._events.pop()
            (self.removeColumn if self._transposed else self.removeRow)(len(self._keys))
        self._keys.insert(0, key)
        self._events.insert(0, {})
        (self.insertColumn if self._transposed else self.insertRow)(0)
        if self._transposed:
            self._share_width()
        return 0


class event_table(gr.basic_block):
    """Shows events, newest first. Events with the same value in the field `key` share a row.

    With `transposed` each event is a column, which suits events with many fields.
    """

    def __init__(
        self, key: str = "pci", rows: int = 100, transposed: bool = False, *, exit_on_error: Union[bool, str] = False
    ) -> None:
        with one_line(exit_on_error, "event_table"):
            if rows < 1:
                raise ValueError(f"rows must be 1 or more, got {rows}")
        gr.basic_block.__init__(self, "event_table", [], [])
        self._table = _Table(key, rows, transposed)
        self.message_port_register_in(pmt.intern("events"))
        self.set_msg_handler(pmt.intern("events"), self.handle_event)

    def qwidget(self) -> Any:
        return self._table

    def handle_event(self, message: Any) -> None:
        event = pmt.to_python(message)
        if isinstance(event, dict) and event.get("state") != "gap" and not _is_lock(event):
            self._table.arrived.emit(event)
