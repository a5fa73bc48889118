id: cazac_event_table
label: QT GUI Event Table
category: '[cazac]'
flags: [python, need_qt_gui]
parameters:
- id: key
  label: One row for each
  dtype: string
  default: pci
- id: rows
  label: Rows
  dtype: int
  default: '100'
  hide: part
- id: transposed
  label: Events as columns
  dtype: bool
  default: 'False'
  hide: part
- id: gui_hint
  label: GUI Hint
  dtype: gui_hint
  hide: part
inputs:
- domain: message
  id: events
asserts:
- ${ rows >= 1 }
templates:
  imports: from gnuradio import cazac
  make: |-
    <% win = 'self._%s_win' % id %>cazac.event_table(key=${key}, rows=${rows}, transposed=${transposed}, exit_on_error='${id}')
    ${win} = self.${id}.qwidget()
    ${gui_hint() % win}
documentation: |
  Lists the events of any cazac detector, newest first. Lost cells turn grey.

  One row for each: the name of an event field. Events that agree in it share a row, so pci gives a list of cells.
  Leave it empty for one row an event.
  Events as columns: turns the table, which suits events with many fields, such as a cell with its SIB2.
file_format: 1
