"""A Qt widget that lists the events of any detector."""

from typing import Any, Iterator

import numpy as np
import pmt
from gnuradio import gr
from PyQt5 import QtCore, QtGui, QtWidgets

from . import _schema


def _columns(descriptor: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for field in descriptor.fields:
        info = _schema.option(field, "field")
        if field.message_type:
            yield from _columns(field.message_type, prefix + field.name + ".")
        elif not info.advanced:
            yield prefix + field.name, info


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
    if isinstance(value, np.ndarray):
        return " ".join(_text(item, decimals) for item in value.tolist())
    return f"{value:.{decimals}f}" if isinstance(value, float) else str(value)


class _Table(QtWidgets.QTableWidget):
    arrived = QtCore.pyqtSignal(object)

    def __init__(self, key: str, rows: int) -> None:
        super().__init__()
        self._key = key
        self._max_rows = rows
        self._keys: list[Any] = []
        self._columns: list[tuple[str, Any]] = []
        self.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.verticalHeader().hide()
        self.arrived.connect(self._show)

    def _show(self, event: dict[str, Any]) -> None:
        if not self._columns:
            self._lay_out(event)
        values = dict(_flatten(event), rx_freq=event.get("rx_freq", float("nan")) / 1e6)
        key = values.get(self._key)
        row = self._row(None if key is None else (key, event.get("rx_freq"), event.get("ssb_freq_hz")))
        for column, (name, info) in enumerate(self._columns):
            item = QtWidgets.QTableWidgetItem(_text(values.get(name, ""), info.decimals))
            item.setTextAlignment(QtCore.Qt.AlignmentFlag.AlignCenter)
            if values.get("state") == "lost":
                item.setForeground(QtGui.QColor("gray"))
            self.setItem(row, column, item)

    def _lay_out(self, event: dict[str, Any]) -> None:
        kinds = [block.event.DESCRIPTOR for block in _schema.BLOCKS if block.event]
        kind = min(kinds, key=lambda other: len(set(other.fields_by_name) ^ set(event)))
        self._columns = list(_columns(kind))
        if "rx_freq" in event:
            self._columns.insert(0, ("rx_freq", _schema.message("FieldInfo")(label="Tuned to", unit="MHz", decimals=3)))
        self.setColumnCount(len(self._columns))
        self.setHorizontalHeaderLabels([i.label + (f" ({i.unit})" if i.unit else "") for _, i in self._columns])

    def _row(self, key: Any) -> int:
        if key is not None and key in self._keys:
            return self._keys.index(key)
        if len(self._keys) == self._max_rows:
            self._keys.pop()
            self.removeRow(len(self._keys))
        self._keys.insert(0, key)
        self.insertRow(0)
        return 0


class event_table(gr.basic_block):
    """Shows events, newest first. Events with the same value in the field `key` share a row."""

    def __init__(self, key: str = "pci", rows: int = 100) -> None:
        if rows < 1:
            raise ValueError(f"rows must be 1 or more, got {rows}")
        gr.basic_block.__init__(self, "event_table", [], [])
        self._table = _Table(key, rows)
        self.message_port_register_in(pmt.intern("events"))
        self.set_msg_handler(pmt.intern("events"), self.handle_event)

    def qwidget(self) -> Any:
        return self._table

    def handle_event(self, message: Any) -> None:
        event = pmt.to_python(message)
        if isinstance(event, dict) and event.get("state") != "gap" and not _is_lock(event):
            self._table.arrived.emit(event)
