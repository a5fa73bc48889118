# Made from proto/ by `make generate`. Do not edit.
id: cazac_cell_survey_detector
label: Cell Survey
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: center_freq
  label: Centre (Hz)
  dtype: raw
  default: None
- id: band
  label: Band
  dtype: string
  default: ''
- id: from_freq
  label: From (Hz)
  dtype: raw
  default: None
- id: to_freq
  label: To (Hz)
  dtype: raw
  default: None
- id: technology
  label: Technology
  dtype: raw
  default: None
  options:
  - None
  - '''lte'''
  - '''nr'''
  option_labels:
  - default
  - lte
  - nr
- id: dwell
  label: Dwell (s)
  dtype: real
  default: '0.08'
  category: Advanced
  hide: ${ 'none' if dwell != 0.08 else 'part' if (band or from_freq or to_freq) else 'all' }
- id: settle
  label: Settling time (s)
  dtype: real
  default: '0.1'
  category: Advanced
  hide: ${ 'none' if settle != 0.1 else 'part' if (band or from_freq or to_freq) else 'all' }
- id: search_interval
  label: Search interval (s)
  dtype: real
  default: '2'
  category: Advanced
  hide: ${ 'none' if search_interval != 2 else 'part' }
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-4'
  category: Advanced
  hide: ${ 'none' if pfa != 1e-4 else 'part' }
- id: ssb_period
  label: SSB period (ms)
  dtype: int
  default: '20'
  options:
  - '20'
  - '40'
  - '80'
  - '160'
  option_labels:
  - '20'
  - '40'
  - '80'
  - '160'
  category: Advanced
  hide: ${ 'none' if ssb_period != 20 else 'part' }
- id: print_events
  label: Print events
  dtype: bool
  default: 'True'
  hide: part
  options:
  - 'False'
  - 'True'
- id: passthrough
  label: Pass-through output
  dtype: bool
  default: 'False'
  hide: part
  options:
  - 'False'
  - 'True'
- id: overflow
  label: When it falls behind
  dtype: string
  default: wait
  category: Server
  hide: part
  options:
  - wait
  - drop
- id: server
  label: Server (host:port)
  dtype: string
  default: ''
  category: Server
  hide: part
- id: transport
  label: Transport
  dtype: string
  default: auto
  category: Server
  hide: part
  options:
  - auto
  - zmq
  - grpc
- id: wire_format
  label: Wire format
  dtype: string
  default: cf32
  category: Server
  hide: part
  options:
  - cf32
  - cs16
- id: retry
  label: Reconnect for (s)
  dtype: real
  default: '60'
  category: Server
  hide: part
- id: tls_ca
  label: TLS authority file
  dtype: file_open
  default: ''
  category: Server
  hide: part
- id: token_file
  label: Token file
  dtype: file_open
  default: ''
  category: Server
  hide: part
- id: client_cert
  label: Client certificate file
  dtype: file_open
  default: ''
  category: Server
  hide: part
- id: client_key
  label: Client key file
  dtype: file_open
  default: ''
  category: Server
  hide: part
inputs:
- domain: stream
  dtype: complex
  multiplicity: ${ 1 }
- domain: message
  id: cmd
  optional: true
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ 1 }
  hide: ${ not passthrough }
- domain: message
  id: events
  optional: true
- domain: message
  id: spectrum
  optional: true
- domain: message
  id: panorama
  optional: true
- domain: message
  id: tune
  optional: ${ not (band or from_freq or to_freq) }
asserts:
- ${ 1000000 <= rate <= 250000000 }
- ${ center_freq is None or 1000000 <= center_freq <= 24250000000 }
- ${ from_freq is None or 1000000 <= from_freq <= 24250000000 }
- ${ to_freq is None or 1000000 <= to_freq <= 24250000000 }
- ${ technology is None or technology in ('lte', 'nr') }
- ${ 0.02 <= dwell <= 10 }
- ${ 0 <= settle <= 10 }
- ${ 0 <= search_interval <= 3600 }
- ${ 1e-12 <= pfa <= 0.1 }
- ${ ssb_period in (20, 40, 80, 160) }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.cell_survey_detector(
        rate=${rate},
        center_freq=${center_freq},
        band=${band},
        from_freq=${from_freq},
        to_freq=${to_freq},
        technology=${technology},
        dwell=${dwell},
        settle=${settle},
        search_interval=${search_interval},
        pfa=${pfa},
        ssb_period=${ssb_period},
        print_events=${print_events} and '${id}',
        passthrough=${passthrough},
        overflow=${overflow},
        server=${server},
        transport=${transport},
        wire_format=${wire_format},
        retry=${retry},
        tls_ca=${tls_ca},
        token_file=${token_file},
        client_cert=${client_cert},
        client_key=${client_key},
        exit_on_error='${id}')
  callbacks:
  - 'try_set(**{''center_freq'': ${center_freq}})'
documentation: |
  Lists every LTE and NR cell in a stream, wherever it lies. With a band or a range, it steps a radio through that.

  Sample rate (rate): The input's rate. NR needs 3.84 MS/s at a spacing of 15 kHz, and 7.68 MS/s at 30 kHz. Takes 1000000 to 250000000 S/s.
  Centre (center_freq): The frequency that the stream is centred on. It gives each cell its frequency, band and channel. Takes 1000000 to 24250000000 Hz.
  Band (band): Step the radio through the downlink of this band, such as 20 or n78.
  From (from_freq): Step the radio through the carriers from this frequency on. Takes 1000000 to 24250000000 Hz.
  To (to_freq): Step the radio through the carriers up to this frequency. Takes 1000000 to 24250000000 Hz.
  Technology (technology): Search for this one alone, which takes less time. Takes lte or nr.
  Dwell (dwell): How long to listen at each step of the radio. Takes 0.02 to 10 s.
  Settling time (settle): How much signal to leave out after each step, for the radio's buffers and its synthesiser. Takes 0 to 10 s.
  Search interval (search_interval): How often the whole stream is searched for more carriers; 0 for always. Known carriers are followed all the time. Takes 0 to 3600 s.
  False-alarm probability (pfa): The most chance that one search of the whole stream reports a cell in noise. Takes 1e-12 to 0.1.
  SSB period (ssb_period): The longest period of NR's bursts that is sure to be found. A terminal assumes 20 ms; more takes longer. Takes 20, 40, 80 or 160 ms.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, state, technology, pci, offset_hz, freq_hz, band, earfcn, gscn, duplex, scs, mib, power_db, snr_db, sib1, alias, center_freq_hz, crystal_ppm, other_bands.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'cell_survey' on its sample.
  tune: with any of band, from_freq, to_freq, wire it to the radio's commands. The flowgraph ends with the scan.
  spectrum: The power in dBFS of 1024 equal parts of the stream, from its lowest frequency up, at each search. QT GUI Plot draws it.
  panorama: The same for the part that counts, as points: the real part is the frequency in MHz, or the offset if no centre is known, and the imaginary part the power. QT GUI Plot draws it.
file_format: 1
