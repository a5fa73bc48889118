# Made from proto/ by `make generate`. Do not edit.
id: cazac_psc_ssc_source
label: PSC/SSC Source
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
- id: cell_id
  label: Cell ID
  dtype: int
  default: '0'
- id: bit
  label: Bit
  dtype: int
  default: '0'
  hide: ${ 'none' if bit != 0 else 'none' if (psc == 'golay') else 'all' }
- id: level
  label: Level (dBFS)
  dtype: real
  default: '-15'
- id: add_to_input
  label: Add to an input
  dtype: bool
  default: 'False'
  hide: part
  options:
  - 'False'
  - 'True'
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
  hide: ${ not add_to_input }
- domain: message
  id: cmd
  optional: true
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ 1 }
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
- ${ 0 <= cell_id <= 503 }
- ${ 0 <= bit <= 1 }
- ${ -120 <= level <= -10 }
- ${ rate >= 1.2 * chip_rate }
- ${ psc == 'golay' or bit == 0 }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.psc_ssc_source(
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
        cell_id=${cell_id},
        bit=${bit},
        level=${level},
        add_to_input=${add_to_input},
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
    ${prefix}, ''spacing'': ${spacing}, ''cell_id'': ${cell_id}, ''bit'': ${bit}, ''level'': ${level}})'
documentation: |
  Sends a preamble with a cell ID twice a frame: the design of ES 2 384 657, which is not LTE's PSS and SSS.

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
  Cell ID (cell_id): What the SSC tells. Takes 0 to 503.
  Bit (bit): What the order of the Golay codes tells. Takes 0 to 1.
  Level (level): The power of a burst. Takes -120 to -10 dBFS.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
file_format: 1
