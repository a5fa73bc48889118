id: cazac_plot
label: QT GUI Plot
category: '[cazac]'
flags: [python, need_qt_gui]
parameters:
- id: title
  label: Title
  dtype: string
  hide: ${ 'none' if title else 'part' }
- id: minimum
  label: Minimum
  dtype: raw
  default: None
  hide: ${ 'part' if minimum is None else 'none' }
- id: maximum
  label: Maximum
  dtype: raw
  default: None
  hide: ${ 'part' if maximum is None else 'none' }
- id: gui_hint
  label: GUI Hint
  dtype: gui_hint
  hide: part
inputs:
- domain: message
  id: in
asserts:
- ${ minimum is None and maximum is None or minimum < maximum }
templates:
  imports: from gnuradio import cazac
  make: |-
    <% win = 'self._%s_win' % id %>cazac.plot(title=${title}, minimum=${minimum}, maximum=${maximum}, exit_on_error='${id}')
    ${win} = self.${id}.qwidget()
    ${gui_hint() % win}
documentation: |
  Draws one plot port of any cazac detector: curves, a constellation or a resource grid. The axes and their units come
  with the data, so they follow the detector's parameters.

  Title: leave it empty for the port's own.
  Minimum, Maximum: the range of the values, or of the colours in a picture. With None it follows the data.

  Drag to pan, and turn the mouse wheel to zoom. The button A in the corner shows everything again.
file_format: 1
