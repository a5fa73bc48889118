# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_srs_source
label: NR SRS Source
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: prbs
  label: Bandwidth (PRB)
  dtype: int
  default: '25'
- id: scs
  label: Spacing (kHz)
  dtype: int
  default: '15'
  options:
  - '15'
  - '30'
  option_labels:
  - '15'
  - '30'
- id: first_subframe
  label: First subframe
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if first_subframe != 0 else 'part' }
- id: pci
  label: PCI
  dtype: raw
  default: None
- id: sequence_id
  label: Sequence ID
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if sequence_id is not None else 'part' }
- id: group_hopping
  label: Group hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if group_hopping != False else 'part' }
- id: sequence_hopping
  label: Sequence hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if sequence_hopping != False else 'part' }
- id: bandwidth_config
  label: Bandwidth configuration
  dtype: int
  default: '0'
- id: srs_bandwidth
  label: SRS bandwidth
  dtype: int
  default: '0'
- id: hopping_bandwidth
  label: Hopping bandwidth
  dtype: int
  default: '3'
  hide: ${ 'none' if hopping_bandwidth != 3 else 'none' if (srs_bandwidth != 0) else 'all' }
- id: freq_position
  label: Frequency position
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if freq_position != 0 else 'part' }
- id: freq_shift
  label: Frequency shift (PRB)
  dtype: int
  default: '0'
- id: comb_size
  label: Comb size
  dtype: int
  default: '2'
  options:
  - '2'
  - '4'
  option_labels:
  - '2'
  - '4'
- id: comb
  label: Comb offset
  dtype: int
  default: '0'
- id: cyclic_shift
  label: Cyclic shift
  dtype: int
  default: '0'
- id: start_symbol
  label: First symbol
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if start_symbol is not None else 'part' }
- id: symbols
  label: Symbols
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
- id: repetition
  label: Repetition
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
  hide: ${ 'none' if repetition != 1 else 'part' if (symbols != 1) else 'all' }
- id: period_slots
  label: Period (slots)
  dtype: int
  default: '1'
  options:
  - '1'
  - '2'
  - '4'
  - '5'
  - '8'
  - '10'
  - '16'
  - '20'
  - '32'
  - '40'
  - '64'
  - '80'
  - '160'
  - '320'
  - '640'
  - '1280'
  - '2560'
  option_labels:
  - '1'
  - '2'
  - '4'
  - '5'
  - '8'
  - '10'
  - '16'
  - '20'
  - '32'
  - '40'
  - '64'
  - '80'
  - '160'
  - '320'
  - '640'
  - '1280'
  - '2560'
- id: offset_slots
  label: Offset (slots)
  dtype: int
  default: '0'
  hide: ${ 'none' if offset_slots != 0 else 'none' if (period_slots != 1) else 'all' }
- id: center_freq
  label: Carrier frequency (Hz)
  dtype: raw
  default: None
- id: level
  label: Level (dBFS)
  dtype: real
  default: '-15'
- id: on_message
  label: Send on message
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: burst
  label: Burst tags
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if burst != False else 'part' }
- id: skip_silence
  label: Skip silence
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if skip_silence != False else 'part' }
- id: tx_time
  label: Start time (s)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if tx_time is not None else 'part' }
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
- ${ 1000000 <= rate <= 250000000 }
- ${ 1 <= prbs <= 275 }
- ${ scs in (15, 30) }
- ${ 0 <= first_subframe <= 10239 }
- ${ pci is None or 0 <= pci <= 1007 }
- ${ sequence_id is None or 0 <= sequence_id <= 1023 }
- ${ 0 <= bandwidth_config <= 63 }
- ${ 0 <= srs_bandwidth <= 3 }
- ${ 0 <= hopping_bandwidth <= 3 }
- ${ 0 <= freq_position <= 67 }
- ${ 0 <= freq_shift <= 268 }
- ${ comb_size in (2, 4) }
- ${ 0 <= comb <= 3 }
- ${ 0 <= cyclic_shift <= 11 }
- ${ start_symbol is None or 8 <= start_symbol <= 13 }
- ${ symbols in (1, 2, 4) }
- ${ repetition in (1, 2, 4) }
- ${ period_slots in (1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 160, 320, 640, 1280, 2560) }
- ${ 0 <= offset_slots <= 2559 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ not (group_hopping and sequence_hopping) }
- ${ comb < comb_size }
- ${ comb_size == 4 or cyclic_shift < 8 }
- ${ repetition <= symbols }
- ${ offset_slots < period_slots }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.nr_srs_source(
        rate=${rate},
        prbs=${prbs},
        scs=${scs},
        first_subframe=${first_subframe},
        pci=${pci},
        sequence_id=${sequence_id},
        group_hopping=${group_hopping},
        sequence_hopping=${sequence_hopping},
        bandwidth_config=${bandwidth_config},
        srs_bandwidth=${srs_bandwidth},
        hopping_bandwidth=${hopping_bandwidth},
        freq_position=${freq_position},
        freq_shift=${freq_shift},
        comb_size=${comb_size},
        comb=${comb},
        cyclic_shift=${cyclic_shift},
        start_symbol=${start_symbol},
        symbols=${symbols},
        repetition=${repetition},
        period_slots=${period_slots},
        offset_slots=${offset_slots},
        center_freq=${center_freq},
        level=${level},
        on_message=${on_message},
        burst=${burst},
        skip_silence=${skip_silence},
        tx_time=${tx_time},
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
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''scs'': ${scs}, ''first_subframe'': ${first_subframe}, ''pci'': ${pci},
    ''sequence_id'': ${sequence_id}, ''group_hopping'': ${group_hopping}, ''sequence_hopping'': ${sequence_hopping}, ''bandwidth_config'':
    ${bandwidth_config}, ''srs_bandwidth'': ${srs_bandwidth}, ''hopping_bandwidth'': ${hopping_bandwidth}, ''freq_position'':
    ${freq_position}, ''freq_shift'': ${freq_shift}, ''comb_size'': ${comb_size}, ''comb'': ${comb}, ''cyclic_shift'': ${cyclic_shift},
    ''start_symbol'': ${start_symbol}, ''symbols'': ${symbols}, ''repetition'': ${repetition}, ''period_slots'': ${period_slots},
    ''offset_slots'': ${offset_slots}, ''center_freq'': ${center_freq}, ''level'': ${level}, ''on_message'': ${on_message},
    ''burst'': ${burst}, ''tx_time'': ${tx_time}})'
documentation: |
  Sends a user's periodic 5G NR sounding reference signal.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks. Takes 1 to 275 PRB.
  Spacing (scs): Of the carrier's subcarriers. Takes 15 or 30 kHz.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  PCI (pci): The physical cell ID. Takes 0 to 1007.
  Sequence ID (sequence_id): sequenceId, which chooses the base sequences. Takes 0 to 1023.
  Group hopping (group_hopping): groupOrSequenceHopping is groupHopping.
  Sequence hopping (sequence_hopping): groupOrSequenceHopping is sequenceHopping; it acts from 72 subcarriers on.
  Bandwidth configuration (bandwidth_config): c-SRS: the whole band, from 4 to 272 resource blocks, and its parts. Takes 0 to 63.
  SRS bandwidth (srs_bandwidth): b-SRS; 0 is the whole band. Takes 0 to 3.
  Hopping bandwidth (hopping_bandwidth): b-hop; it hops if this is less than the SRS bandwidth. Takes 0 to 3.
  Frequency position (freq_position): freqDomainPosition. Takes 0 to 67.
  Frequency shift (freq_shift): freqDomainShift: where the whole band starts, from the carrier's lower edge. Takes 0 to 268 PRB.
  Comb size (comb_size): transmissionComb: the step between its subcarriers. Takes 2 or 4.
  Comb offset (comb): combOffset, which is less than the comb size. Takes 0 to 3.
  Cyclic shift (cyclic_shift): The user's cyclicShift: up to 7 on a comb of 2, and 11 on a comb of 4. Takes 0 to 11.
  First symbol (start_symbol): 13 minus startPosition. Takes 8 to 13.
  Symbols (symbols): nrofSymbols. Takes 1, 2 or 4.
  Repetition (repetition): repetitionFactor: the symbols that pass before each hop in frequency. Takes 1, 2 or 4.
  Period (period_slots): The period of periodicityAndOffset. Takes 1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 160, 320, 640, 1280 or 2560 slots.
  Offset (offset_slots): Its offset, which is less than the period. Takes 0 to 2559 slots.
  Carrier frequency (center_freq): Each symbol is rotated for it, as a terminal does (TS 38.211 5.4). Takes 0 to 1000000000000 Hz.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own cyclic_shift, level.
file_format: 1
