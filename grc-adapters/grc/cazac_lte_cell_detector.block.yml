# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_cell_detector
label: LTE Cell Search
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: max_cfo
  label: Max. offset (Hz)
  dtype: real
  default: '100e3'
- id: antennas
  label: Antennas
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if antennas != 1 else 'part' }
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-6'
  category: Advanced
  hide: ${ 'none' if pfa != 1e-6 else 'part' }
- id: search_interval
  label: Search interval (s)
  dtype: real
  default: '0.4'
  category: Advanced
  hide: ${ 'none' if search_interval != 0.4 else 'part' }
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
- id: sib
  label: System information
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: pci
  label: PCI
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if pci is not None else 'part' }
- id: offset
  label: Carrier at (Hz)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if offset != 0 else 'part' }
- id: integration
  label: Integration (s)
  dtype: real
  default: '0.08'
  category: Advanced
  hide: ${ 'none' if integration != 0.08 else 'part' }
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
  id: correlation
  optional: true
- domain: message
  id: constellation
  optional: true
- domain: message
  id: resource_grid
  optional: true
asserts:
- ${ 1000000 <= rate <= 250000000 }
- ${ 0 <= max_cfo <= 400000 }
- ${ 1 <= antennas <= 4 }
- ${ 1e-15 <= pfa <= 0.1 }
- ${ 0 <= search_interval <= 3600 }
- ${ 0.01 <= report_interval <= 3600 }
- ${ 0 <= lost_after <= 3600 }
- ${ pci is None or 0 <= pci <= 503 }
- ${ -125000000 <= offset <= 125000000 }
- ${ 0.08 <= integration <= 0.64 }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.lte_cell_detector(
        rate=${rate},
        max_cfo=${max_cfo},
        antennas=${antennas},
        pfa=${pfa},
        search_interval=${search_interval},
        report_interval=${report_interval},
        lost_after=${lost_after},
        sib=${sib},
        pci=${pci},
        offset=${offset},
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
  - 'try_set(**{''rate'': ${rate}, ''max_cfo'': ${max_cfo}, ''pfa'': ${pfa}, ''search_interval'': ${search_interval}, ''report_interval'':
    ${report_interval}, ''lost_after'': ${lost_after}, ''pci'': ${pci}, ''offset'': ${offset}, ''integration'': ${integration}})'
documentation: |
  Finds and follows all LTE cells on one carrier of its input, and decodes their MIB.

  Sample rate (rate): The input's rate. Takes 1000000 to 250000000 S/s.
  Max. offset (max_cfo): How far either way to search for the carrier. The time of a search grows with it. Takes 0 to 400000 Hz.
  Antennas (antennas): Inputs that share their clock and oscillator. Takes 1 to 4.
  False-alarm probability (pfa): The chance that one search of noise reports a cell. Takes 1e-15 to 0.1.
  Search interval (search_interval): How often to look for more cells while all known ones are received; 0 for always. Offsets far from the strongest cell's are searched up to eight times more rarely. Takes 0 to 3600 s.
  Report interval (report_interval): The time between a cell's tracked events; 0.01 marks every frame. Takes 0.01 to 3600 s.
  Lost after (lost_after): How long a cell may go undetected. Takes 0 to 3600 s.
  System information (sib): Also decode SIB1 and SIB2 of each cell whose whole carrier the rate covers.
  PCI (pci): The only cell to report. Stronger ones are still subtracted. Takes 0 to 503.
  Carrier at (offset): The carrier's centre less the stream's, such as offset_hz of a scan. max_cfo and cfo_hz count from there. Takes -125000000 to 125000000 Hz.
  Integration (integration): The time that one search takes in, in steps of 0.08. More finds weaker cells, and events come that much later. Takes 0.08 to 0.64 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, state, pci, duplex, cp, frame_start, cfo_hz, clock_ppm, power_db, snr_db, mib, sib1, sib2, si_messages.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'lte_cell' on its sample.
  correlation: The PSS match (0 to 1) over 5 ms in 1920 points, at the strongest cell's offset, once in each integration time. QT GUI Plot draws it.
  constellation: The equalised PBCH symbols of one frame in each integration time, of the strongest reported cell once its MIB is known. QT GUI Plot draws it.
  resource_grid: The power in dBFS of each resource element of that frame, in rows of the 72 central subcarriers. QT GUI Plot draws it.
file_format: 1
