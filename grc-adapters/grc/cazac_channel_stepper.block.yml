id: cazac_channel_stepper
label: LTE Channel Stepper
category: '[cazac]'
flags: [python]
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: earfcns
  label: EARFCNs
  dtype: raw
  default: cazac.band_earfcns(20)
- id: dwell
  label: Dwell (s)
  dtype: real
  default: '0.1'
- id: settle
  label: Settle (s)
  dtype: real
  default: '0.1'
- id: repeat
  label: Repeat
  dtype: bool
  default: 'False'
inputs:
- domain: stream
  dtype: complex
outputs:
- domain: stream
  dtype: complex
- domain: message
  id: tune
asserts:
- ${ dwell > 0 and settle >= 0 }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.channel_stepper(
        rate=${rate}, earfcns=${earfcns}, dwell=${dwell}, settle=${settle}, repeat=${repeat}, exit_on_error='${id}')
documentation: |
  Steps a radio through downlink channels. Put it between the radio and a detector, and wire tune to the radio's
  command port.

  EARFCNs: a list or a range; cazac.band_earfcns(20) gives a whole band.
  Dwell: how long to listen on each.
  Settle: for how long the old channel's samples still come after the radio has confirmed the new one. They become
  zeros, as do those before the confirmation.
  Repeat: without it, the stream ends after the last channel.

  Each channel starts with an rx_freq tag, so a detector searches it anew and names it in its events.
file_format: 1
