id: cazac_recording
label: Recording
category: '[cazac]'
flags: [python]
parameters:
- id: file
  label: File
  dtype: file_open
- id: sample_type
  label: Sample type
  dtype: string
  default: ''
  options: ['', cf32, cs16, cs8, cu8, cf64, cs24, cs32, cu16, cu32]
  option_labels: [From the file, cf32, cs16, cs8, cu8, cf64, cs24, cs32, cu16, cu32]
  hide: ${ 'none' if sample_type else 'part' }
- id: rate
  label: Rate if unstated (S/s)
  dtype: real
  default: '0'
  hide: ${ 'none' if rate else 'part' }
- id: center_freq
  label: Centre if unstated (Hz)
  dtype: real
  default: '0'
  hide: ${ 'none' if center_freq else 'part' }
- id: channels
  label: Channels
  dtype: int
  default: '1'
  hide: part
- id: repeat
  label: Repeat
  dtype: bool
  default: 'False'
  options: ['False', 'True']
  option_labels: ['No', 'Yes']
- id: start
  label: Start (s)
  dtype: real
  default: '0'
  hide: ${ 'none' if start else 'part' }
- id: seconds
  label: Duration (s)
  dtype: real
  default: '0'
  hide: ${ 'none' if seconds else 'part' }
- id: variable
  label: Variable
  dtype: string
  hide: ${ 'none' if variable else 'part' }
- id: offset
  label: Offset (samples)
  category: Advanced
  dtype: int
  default: '0'
  hide: ${ 'none' if offset else 'part' }
- id: length
  label: Length (samples)
  category: Advanced
  dtype: int
  default: '0'
  hide: ${ 'none' if length else 'part' }
- id: skip_bytes
  label: Skip (bytes)
  category: Advanced
  dtype: int
  default: '0'
  hide: ${ 'none' if skip_bytes else 'part' }
- id: swap_iq
  label: Swap I and Q
  category: Advanced
  dtype: bool
  default: 'False'
  options: ['False', 'True']
  option_labels: ['No', 'Yes']
  hide: ${ 'none' if swap_iq else 'part' }
- id: begin_tag
  label: Begin tag
  category: Advanced
  dtype: string
  hide: ${ 'none' if begin_tag else 'part' }
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ channels }
asserts:
- ${ 1 <= channels <= 64 }
- ${ min(rate, center_freq, start, seconds, offset, length, skip_bytes) >= 0 }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.recording(
        ${file},
        sample_type=${sample_type},
        rate=${rate},
        center_freq=${center_freq},
        channels=${channels},
        repeat=${repeat},
        start=${start},
        seconds=${seconds},
        offset=${offset},
        length=${length},
        skip_bytes=${skip_bytes},
        variable=${variable},
        swap_iq=${swap_iq},
        begin_tag=${begin_tag},
        exit_on_error=True)
  callbacks:
  - try_open(${file})
documentation: |
  Plays a file of this machine: raw samples, SigMF, WAV, NumPy, MATLAB, text, SDRangel's or a File Meta Sink's. The
  tags rx_rate and rx_freq are on the first sample, and again at each retune. Like File Source, it does not throttle.

  Sample type: for raw samples. It wins over the extension. Without either, they are taken as cf32.
  Rate, Centre: for a file that states none. With 0, such a file gets no tag.
  Channels: the number of outputs, which take the file's first channels.
  Start, Duration: the part to play. A duration of 0 plays to the end. Offset and Length do the same in samples.
  Variable: that of a MAT-file, or two variables or columns, as in I,Q.
  Skip: passes over a header, and reads the rest as raw samples.
  Begin tag: the key of a tag on the first sample of each pass. Its value counts the passes from 0.
file_format: 1
