# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_ssb_source
label: NR SSB Source
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: pci
  label: PCI
  dtype: int
  default: '0'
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
- id: center_freq
  label: Centre (Hz)
  dtype: raw
  default: None
- id: ssb_freq
  label: SSB frequency (Hz)
  dtype: raw
  default: None
- id: bitmap
  label: Burst bitmap
  dtype: string
  default: '10000000'
- id: period
  label: Period (ms)
  dtype: int
  default: '20'
  options:
  - '5'
  - '10'
  - '20'
  - '40'
  - '80'
  - '160'
  option_labels:
  - '5'
  - '10'
  - '20'
  - '40'
  - '80'
  - '160'
- id: level
  label: Level (dBFS)
  dtype: real
  default: '-15'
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
- id: beam_gains
  label: Beam gains (dB)
  dtype: real_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(beam_gains) != '[]' else 'part' }
- id: phase_term
  label: Phase term
  dtype: bool
  default: 'True'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if phase_term != True else 'part' }
- id: sfn
  label: SFN
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if sfn != 0 else 'part' }
- id: half_frame
  label: Half frame
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if half_frame != 0 else 'part' }
- id: scs_common
  label: Common spacing (kHz)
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
  category: Advanced
  hide: ${ 'none' if scs_common is not None else 'part' }
- id: k_ssb
  label: k_SSB
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if k_ssb != 0 else 'part' }
- id: dmrs_position
  label: DMRS position
  dtype: int
  default: '2'
  category: Advanced
  hide: ${ 'none' if dmrs_position != 2 else 'part' }
- id: coreset0
  label: CORESET 0
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if coreset0 != 0 else 'part' }
- id: search_space0
  label: Search space 0
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if search_space0 != 0 else 'part' }
- id: barred
  label: Barred
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if barred != False else 'part' }
- id: reselection
  label: Reselection
  dtype: bool
  default: 'True'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if reselection != True else 'part' }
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
- ${ 3840000 <= rate <= 250000000 }
- ${ 0 <= pci <= 1007 }
- ${ scs is None or scs in (15, 30) }
- ${ center_freq is None or 1000000 <= center_freq <= 24250000000 }
- ${ ssb_freq is None or 1000000 <= ssb_freq <= 24250000000 }
- ${ period in (5, 10, 20, 40, 80, 160) }
- ${ -120 <= level <= -12 }
- ${ pattern is None or pattern in ('a', 'b', 'c') }
- ${ all(-100 <= x <= 0 for x in beam_gains) }
- ${ 0 <= sfn <= 1023 }
- ${ 0 <= half_frame <= 1 }
- ${ scs_common is None or scs_common in (15, 30) }
- ${ 0 <= k_ssb <= 31 }
- ${ 2 <= dmrs_position <= 3 }
- ${ 0 <= coreset0 <= 15 }
- ${ 0 <= search_space0 <= 15 }
- ${ len(bitmap) in (4, 8) and not bitmap.strip('01') }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.nr_ssb_source(
        rate=${rate},
        pci=${pci},
        scs=${scs},
        center_freq=${center_freq},
        ssb_freq=${ssb_freq},
        bitmap=${bitmap},
        period=${period},
        level=${level},
        pattern=${pattern},
        beam_gains=${beam_gains},
        phase_term=${phase_term},
        sfn=${sfn},
        half_frame=${half_frame},
        scs_common=${scs_common},
        k_ssb=${k_ssb},
        dmrs_position=${dmrs_position},
        coreset0=${coreset0},
        search_space0=${search_space0},
        barred=${barred},
        reselection=${reselection},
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
  - 'try_set(**{''rate'': ${rate}, ''pci'': ${pci}, ''scs'': ${scs}, ''center_freq'': ${center_freq}, ''ssb_freq'': ${ssb_freq},
    ''bitmap'': ${bitmap}, ''period'': ${period}, ''level'': ${level}, ''pattern'': ${pattern}, ''beam_gains'': ${beam_gains},
    ''phase_term'': ${phase_term}, ''sfn'': ${sfn}, ''half_frame'': ${half_frame}, ''scs_common'': ${scs_common}, ''k_ssb'':
    ${k_ssb}, ''dmrs_position'': ${dmrs_position}, ''coreset0'': ${coreset0}, ''search_space0'': ${search_space0}, ''barred'':
    ${barred}, ''reselection'': ${reselection}})'
documentation: |
  Sends the SS/PBCH blocks of a 5G NR cell: PSS, SSS, and the PBCH with a running frame number.

  Sample rate (rate): Any rate that holds the SSB. Takes 3840000 to 250000000 S/s.
  PCI (pci): The physical cell ID. Takes 0 to 1007.
  Spacing (scs): Of the SSB's subcarriers. Takes 15 or 30 kHz.
  Centre (center_freq): The frequency that the stream is centred on. Takes 1000000 to 24250000000 Hz.
  SSB frequency (ssb_freq): That of its subcarrier 120. Takes 1000000 to 24250000000 Hz.
  Burst bitmap (bitmap): ssb-PositionsInBurst: four or eight of 0 and 1, from index 0 on.
  Period (period): From one burst to the next. Takes 5, 10, 20, 40, 80 or 160 ms.
  Level (level): The power of a symbol with all 240 subcarriers. Takes -120 to -12 dBFS.
  Pattern (pattern): The case of TS 38.213 4.1: a at 15 kHz, b or c at 30. Takes a, b or c.
  Beam gains (beam_gains): For each SSB index, from 0 on. Takes -100 to 0 dB.
  Phase term (phase_term): Rotate the phase of each symbol for center_freq, as TS 38.211 5.4 asks.
  SFN (sfn): The frame that starts at sample 0, and holds the first burst. Takes 0 to 1023.
  Half frame (half_frame): The half of that frame. Takes 0 to 1.
  Common spacing (scs_common): subCarrierSpacingCommon. Takes 15 or 30 kHz.
  k_SSB (k_ssb): The subcarrier offset that the MIB states. Takes 0 to 31.
  DMRS position (dmrs_position): dmrs-TypeA-Position. Takes 2 to 3.
  CORESET 0 (coreset0): controlResourceSetZero. Takes 0 to 15.
  Search space 0 (search_space0): searchSpaceZero. Takes 0 to 15.
  Barred (barred): cellBarred.
  Reselection (reselection): Whether intraFreqReselection is allowed.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
file_format: 1
