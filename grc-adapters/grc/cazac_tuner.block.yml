id: cazac_tuner
label: Radio Tuner
category: '[cazac]'
flags: [python]
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: freq
  label: Frequency (Hz)
  dtype: real
  default: '806e6'
- id: settle
  label: Settle (s)
  dtype: real
  default: '0.1'
inputs:
- domain: stream
  dtype: complex
outputs:
- domain: stream
  dtype: complex
- domain: message
  id: tune
asserts:
- ${ freq > 0 and settle >= 0 }
templates:
  imports: from gnuradio import cazac
  make: cazac.tuner(rate=${rate}, freq=${freq}, settle=${settle}, exit_on_error='${id}')
  callbacks:
  - try_set_freq(${freq})
documentation: |
  Retunes a radio so that a detector never takes the old channel's samples for the new one. Put it between the radio
  and the detector, and wire tune to the radio's command port. Give the variable frequency to this block, and any
  constant one to the radio.

  Settle: for how long the old channel's samples still come after the radio has confirmed the new one. They become
  zeros, as do those before the confirmation.

  Each channel starts with an rx_freq tag, so a detector searches it anew and names it in its events.
file_format: 1
