# Made from proto/ by `make generate`. Do not edit.
id: cazac_psc_ssc_detector
label: PSC/SSC Detector
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: psc
  label: PSC
  dtype: raw
  default: '''frank'''
  options:
  - '''frank'''
  - '''golay'''
  - '''zadoff-chu'''
  option_labels:
  - frank
  - golay
  - zadoff-chu
- id: chip_rate
  label: Chip rate (Hz)
  dtype: real
  default: '960e3'
  category: Advanced
  hide: ${ 'none' if chip_rate != 960e3 else 'part' }
- id: repeated
  label: Frank times
  dtype: raw
  default: '''golay'''
  options:
  - '''golay'''
  - '''m'''
  - '''pn'''
  - '''none'''
  option_labels:
  - golay
  - m
  - pn
  - none
  category: Advanced
  hide: ${ 'none' if repeated != 'golay' else 'part' if (psc == 'frank') else 'all' }
- id: arrangement
  label: Golay arrangement
  dtype: raw
  default: '''concatenated'''
  options:
  - '''concatenated'''
  - '''repeated'''
  - '''single'''
  option_labels:
  - concatenated
  - repeated
  - single
  category: Advanced
  hide: ${ 'none' if arrangement != 'concatenated' else 'part' if (psc == 'golay') else 'all' }
- id: groups
  label: Cell groups
  dtype: int
  default: '1'
  options:
  - '1'
  - '2'
  - '4'
  option_labels:
  - '1'
  - '2'
  - '4'
  category: Advanced
  hide: ${ 'none' if groups != 1 else 'part' }
- id: ssc
  label: SSC
  dtype: raw
  default: '''pn'''
  options:
  - '''pn'''
  - '''cazac'''
  - '''golay'''
  option_labels:
  - pn
  - cazac
  - golay
  category: Advanced
  hide: ${ 'none' if ssc != 'pn' else 'part' }
- id: modulation
  label: SSC modulation
  dtype: raw
  default: '''qpsk'''
  options:
  - '''bpsk'''
  - '''qpsk'''
  - '''8psk'''
  option_labels:
  - bpsk
  - qpsk
  - 8psk
  category: Advanced
  hide: ${ 'none' if modulation != 'qpsk' else 'part' }
- id: mapping
  label: Mapping
  dtype: raw
  default: '''time'''
  options:
  - '''time'''
  - '''subcarriers'''
  option_labels:
  - time
  - subcarriers
  category: Advanced
  hide: ${ 'none' if mapping != 'time' else 'part' }
- id: prefix
  label: Cyclic prefix (chips)
  dtype: int
  default: '4'
  category: Advanced
  hide: ${ 'none' if prefix != 4 else 'part' }
- id: spacing
  label: Spacing
  dtype: raw
  default: '''even'''
  options:
  - '''even'''
  - '''uneven'''
  option_labels:
  - even
  - uneven
  category: Advanced
  hide: ${ 'none' if spacing != 'even' else 'part' }
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-6'
  category: Advanced
  hide: ${ 'none' if pfa != 1e-6 else 'part' }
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
  id: correlation
  optional: true
asserts:
- ${ 1200 <= rate <= 250000000 }
- ${ psc in ('frank', 'golay', 'zadoff-chu') }
- ${ 1000 <= chip_rate <= 100000000 }
- ${ repeated in ('golay', 'm', 'pn', 'none') }
- ${ arrangement in ('concatenated', 'repeated', 'single') }
- ${ groups in (1, 2, 4) }
- ${ ssc in ('pn', 'cazac', 'golay') }
- ${ modulation in ('bpsk', 'qpsk', '8psk') }
- ${ mapping in ('time', 'subcarriers') }
- ${ 0 <= prefix <= 32 }
- ${ spacing in ('even', 'uneven') }
- ${ 1e-15 <= pfa <= 0.1 }
- ${ 0 <= report_interval <= 3600 }
- ${ 0 <= lost_after <= 3600 }
- ${ rate >= 1.2 * chip_rate }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.psc_ssc_detector(
        rate=${rate},
        psc=${psc},
        chip_rate=${chip_rate},
        repeated=${repeated},
        arrangement=${arrangement},
        groups=${groups},
        ssc=${ssc},
        modulation=${modulation},
        mapping=${mapping},
        prefix=${prefix},
        spacing=${spacing},
        pfa=${pfa},
        report_interval=${report_interval},
        lost_after=${lost_after},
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
  - 'try_set(**{''rate'': ${rate}, ''psc'': ${psc}, ''chip_rate'': ${chip_rate}, ''repeated'': ${repeated}, ''arrangement'':
    ${arrangement}, ''groups'': ${groups}, ''ssc'': ${ssc}, ''modulation'': ${modulation}, ''mapping'': ${mapping}, ''prefix'':
    ${prefix}, ''spacing'': ${spacing}, ''pfa'': ${pfa}, ''report_interval'': ${report_interval}, ''lost_after'': ${lost_after}})'
documentation: |
  Finds the ID, frame timing and frequency offset of all cells that send a PSC and SSC.

  Sample rate (rate): From 1.2 times the chip rate on. Takes 1200 to 250000000 S/s.
  PSC (psc): The primary code. zadoff-chu is not the patent's, and is there to compare. Takes frank, golay or zadoff-chu.
  Chip rate (chip_rate): The bandwidth. A frame has 9600 chips, and the offset must stay under 1/64 of this. Takes 1000 to 100000000 Hz.
  Frank times (repeated): The repeated sequence of 8 that multiplies the Frank sequence. Takes golay, m, pn or none.
  Golay arrangement (arrangement): For bit 1 and bit 0: A+B and B+A, A+A and B+B, or A and B of twice the length. Takes concatenated, repeated or single.
  Cell groups (groups): The cell ID modulo this selects the PSC, which keeps cells of equal timing apart. Takes 1, 2 or 4.
  SSC (ssc): The base sequences of the secondary code. Takes pn, cazac or golay.
  SSC modulation (modulation): A higher order needs fewer base sequences, and more signal. Takes bpsk, qpsk or 8psk.
  Mapping (mapping): A code is interpolated in time, or lies on 64 subcarriers. Takes time or subcarriers.
  Cyclic prefix (prefix): Before each code. Takes 0 to 32 chips.
  Spacing (spacing): The second burst comes at 50 % of the frame, or at 45 %. Takes even or uneven.
  False-alarm probability (pfa): The chance that 8 frames of noise give a cell. Takes 1e-15 to 0.1.
  Report interval (report_interval): The time between a cell's tracked events; 0 marks every frame. Takes 0 to 3600 s.
  Lost after (lost_after): How long a cell may go undetected. Takes 0 to 3600 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, state, cell_id, frame_start, cfo_hz, power_db, snr_db, bit.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'psc_ssc' on its sample.
  correlation: The PSC's correlation over a frame in 1920 points, against its mean, every 8 frames. QT GUI Plot draws it.
file_format: 1
