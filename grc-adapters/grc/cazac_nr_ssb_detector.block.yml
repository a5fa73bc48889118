# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_ssb_detector
label: NR Cell Search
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
- id: ssb_freq
  label: SSB frequency (Hz)
  dtype: raw
  default: None
- id: scs
  label: Spacing (kHz)
  dtype: raw
  default: None
  options:
  - None
  - '15'
  - '30'
  option_labels:
  - default
  - '15'
  - '30'
- id: max_cfo
  label: Max. offset (Hz)
  dtype: raw
  default: None
- id: pattern
  label: Pattern
  dtype: raw
  default: None
  options:
  - None
  - '''a'''
  - '''b'''
  - '''c'''
  option_labels:
  - default
  - a
  - b
  - c
  category: Advanced
  hide: ${ 'none' if pattern is not None else 'part' }
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-5'
  category: Advanced
  hide: ${ 'none' if pfa != 1e-5 else 'part' }
- id: search_interval
  label: Search interval (s)
  dtype: real
  default: '2'
  category: Advanced
  hide: ${ 'none' if search_interval != 2 else 'part' }
- id: report_interval
  label: Report interval (s)
  dtype: real
  default: '1'
  category: Advanced
  hide: ${ 'none' if report_interval != 1 else 'part' }
- id: lost_after
  label: Lost after (s)
  dtype: real
  default: '0.4'
  category: Advanced
  hide: ${ 'none' if lost_after != 0.4 else 'part' }
- id: pci
  label: PCI
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if pci is not None else 'part' }
- id: offset
  label: SSB at (Hz)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if offset is not None else 'part' }
- id: antennas
  label: Antennas
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if antennas != 1 else 'part' }
- id: integration
  label: Integration (s)
  dtype: real
  default: '0.02'
  category: Advanced
  hide: ${ 'none' if integration != 0.02 else 'part' }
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
  multiplicity: ${ antennas }
- domain: message
  id: cmd
  optional: true
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ antennas }
  hide: ${ not passthrough }
- domain: message
  id: events
  optional: true
- domain: message
  id: constellation
  optional: true
- domain: message
  id: resource_grid
  optional: true
asserts:
- ${ 3840000 <= rate <= 250000000 }
- ${ center_freq is None or 1000000 <= center_freq <= 24250000000 }
- ${ ssb_freq is None or 1000000 <= ssb_freq <= 24250000000 }
- ${ scs is None or scs in (15, 30) }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ pattern is None or pattern in ('a', 'b', 'c') }
- ${ 1e-15 <= pfa <= 0.1 }
- ${ 0 <= search_interval <= 3600 }
- ${ 0 <= report_interval <= 3600 }
- ${ 0 <= lost_after <= 3600 }
- ${ pci is None or 0 <= pci <= 1007 }
- ${ offset is None or -125000000 <= offset <= 125000000 }
- ${ 1 <= antennas <= 4 }
- ${ 0.02 <= integration <= 0.16 }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.nr_ssb_detector(
        rate=${rate},
        center_freq=${center_freq},
        ssb_freq=${ssb_freq},
        scs=${scs},
        max_cfo=${max_cfo},
        pattern=${pattern},
        pfa=${pfa},
        search_interval=${search_interval},
        report_interval=${report_interval},
        lost_after=${lost_after},
        pci=${pci},
        offset=${offset},
        antennas=${antennas},
        integration=${integration},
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
  - 'try_set(**{''rate'': ${rate}, ''center_freq'': ${center_freq}, ''ssb_freq'': ${ssb_freq}, ''scs'': ${scs}, ''max_cfo'':
    ${max_cfo}, ''pattern'': ${pattern}, ''pfa'': ${pfa}, ''search_interval'': ${search_interval}, ''report_interval'': ${report_interval},
    ''lost_after'': ${lost_after}, ''pci'': ${pci}, ''offset'': ${offset}, ''integration'': ${integration}})'
documentation: |
  Finds the 5G NR cells in a stream, with their beams and their MIB.

  Sample rate (rate): The input's rate. Takes 3840000 to 250000000 S/s.
  Centre (center_freq): The frequency that the stream is centred on. Takes 1000000 to 24250000000 Hz.
  SSB frequency (ssb_freq): Where to look. Takes 1000000 to 24250000000 Hz.
  Spacing (scs): Of the SSB's subcarriers. Takes 15 or 30 kHz.
  Max. offset (max_cfo): How far either way to search for the carrier. The time of a search grows with it. Takes 0 to 200000 Hz.
  Pattern (pattern): The case of TS 38.213 4.1. Whether it is b or c changes only frame_start. Takes a, b or c.
  False-alarm probability (pfa): The most chance that one second of noise reports a cell. Takes 1e-15 to 0.1.
  Search interval (search_interval): While cells are received, how often the other frequencies and spacings are searched; 0 for always. Takes 0 to 3600 s.
  Report interval (report_interval): The time between a cell's tracked events; 0 marks every frame. Takes 0 to 3600 s.
  Lost after (lost_after): How long a cell may go undetected. Takes 0 to 3600 s.
  PCI (pci): The only cell to report. Stronger ones are still subtracted. Takes 0 to 1007.
  SSB at (offset): The SSB's centre less the stream's, such as offset_hz of a scan, in place of ssb_freq. max_cfo and cfo_hz count from there. Takes -125000000 to 125000000 Hz.
  Antennas (antennas): Inputs that share their clock and oscillator. Takes 1 to 4.
  Integration (integration): The time over which bursts are combined to find weaker cells, in steps of 0.02. Events come that much later. Takes 0.02 to 0.16 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, state, pci, ssb_freq_hz, gscn, scs, pattern, ssb_index, beams, beam_power_db, frame_start, cfo_hz, snr_db, mib.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'nr_ssb' on its sample.
  constellation: The 432 equalised PBCH symbols of the strongest reported SSB, at most every 80 ms. QT GUI Plot draws it.
  resource_grid: The power in dBFS of each resource element of that SSB, in four rows of 240 subcarriers. QT GUI Plot draws it.
file_format: 1
