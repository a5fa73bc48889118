# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_prach_source
label: LTE PRACH Source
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
  default: '6'
  options:
  - '6'
  - '15'
  - '25'
  - '50'
  - '75'
  - '100'
  option_labels:
  - '6'
  - '15'
  - '25'
  - '50'
  - '75'
  - '100'
- id: first_subframe
  label: First subframe
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if first_subframe != 0 else 'part' }
- id: config_index
  label: Configuration index
  dtype: int
  default: '3'
- id: root_sequence_index
  label: Root sequence index
  dtype: int
  default: '0'
  hide: ${ 'none' if root_sequence_index != 0 else 'none' if (not report) else 'all' }
- id: zero_correlation_zone
  label: Zero-correlation zone
  dtype: int
  default: '1'
  hide: ${ 'none' if zero_correlation_zone != 1 else 'none' if (not report) else 'all' }
- id: high_speed
  label: High speed
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: freq_offset
  label: Frequency offset (PRB)
  dtype: int
  default: '0'
- id: duplex
  label: Duplex
  dtype: raw
  default: '''fdd'''
  options:
  - '''fdd'''
  - '''tdd'''
  option_labels:
  - fdd
  - tdd
  category: Advanced
  hide: ${ 'none' if duplex != 'fdd' else 'part' }
- id: tdd_config
  label: TDD configuration
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if tdd_config != 1 else 'part' if (duplex == 'tdd') else 'all' }
- id: root_order
  label: Root order
  dtype: raw
  default: None
  options:
  - None
  - '''3gpp'''
  - '''pairs'''
  - '''doppler'''
  - '''doppler-pairs'''
  - '''inverse'''
  option_labels:
  - default
  - 3gpp
  - pairs
  - doppler
  - doppler-pairs
  - inverse
  category: Advanced
  hide: ${ 'none' if root_order is not None else 'part' }
- id: sequence_length
  label: Sequence length
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if sequence_length is not None else 'part' }
- id: report
  label: Root report
  dtype: string
  default: ''
  category: Advanced
  hide: ${ 'none' if report != '' else 'part' }
- id: report_encoding
  label: Report encoding
  dtype: raw
  default: None
  options:
  - None
  - '''list'''
  - '''start-count'''
  - '''pairs'''
  - '''power-of-two'''
  - '''prefix'''
  - '''preset'''
  - '''start-shifts'''
  - '''start-shift'''
  - '''start-radius'''
  option_labels:
  - default
  - list
  - start-count
  - pairs
  - power-of-two
  - prefix
  - preset
  - start-shifts
  - start-shift
  - start-radius
  category: Advanced
  hide: ${ 'none' if report_encoding is not None or 'report_encoding' in vars().get('unreadable_parameters', ()) else 'part'
    if (report) else 'all' }
- id: gcl_matrix
  label: GCL matrix
  dtype: raw
  default: '''dft'''
  options:
  - '''dft'''
  - '''hadamard'''
  option_labels:
  - dft
  - hadamard
  category: Advanced
  hide: ${ 'none' if gcl_matrix != 'dft' else 'part' }
- id: gcl_size
  label: GCL size
  dtype: int
  default: '4'
  category: Advanced
  hide: ${ 'none' if gcl_size != 4 else 'part' }
- id: gcl_row
  label: GCL row
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if gcl_row != 0 else 'part' }
- id: preamble
  label: Preamble
  dtype: int
  default: '0'
- id: delay_us
  label: Delay (us)
  dtype: real
  default: '0'
- id: freq_index
  label: Frequency index
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if freq_index != 0 else 'part' if (duplex == 'tdd') else 'all' }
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
- id: restricted_set
  label: Restricted set
  dtype: raw
  default: None
  options:
  - None
  - '''none'''
  - '''a'''
  - '''b'''
  option_labels:
  - default
  - none
  - a
  - b
  category: Advanced
  hide: ${ 'none' if restricted_set is not None else 'part' }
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
- ${ prbs in (6, 15, 25, 50, 75, 100) }
- ${ 0 <= first_subframe <= 10239 }
- ${ 0 <= config_index <= 63 }
- ${ 0 <= root_sequence_index <= 837 }
- ${ 0 <= zero_correlation_zone <= 15 }
- ${ 0 <= freq_offset <= 94 }
- ${ duplex in ('fdd', 'tdd') }
- ${ 0 <= tdd_config <= 6 }
- ${ root_order is None or root_order in ('3gpp', 'pairs', 'doppler', 'doppler-pairs', 'inverse') }
- ${ sequence_length is None or 3 <= sequence_length <= 839 }
- ${ report_encoding is None or report_encoding in ('list', 'start-count', 'pairs', 'power-of-two', 'prefix', 'preset', 'start-shifts',
  'start-shift', 'start-radius') }
- ${ gcl_matrix in ('dft', 'hadamard') }
- ${ 1 <= gcl_size <= 4096 }
- ${ 0 <= gcl_row <= 4095 }
- ${ 0 <= preamble <= 63 }
- ${ -100 <= delay_us <= 800 }
- ${ 0 <= freq_index <= 5 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ restricted_set is None or restricted_set in ('none', 'a', 'b') }
- ${ freq_offset <= prbs - 6 }
- ${ not high_speed or zero_correlation_zone <= 14 }
- ${ restricted_set != 'a' or zero_correlation_zone <= 14 }
- ${ restricted_set != 'b' or zero_correlation_zone <= 12 }
- ${ duplex == 'tdd' or config_index not in (30, 46, 60, 61, 62) }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [report_encoding] if not each._param.is_valid()]
    %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.lte_prach_source(
        rate=${rate},
        prbs=${prbs},
        first_subframe=${first_subframe},
        config_index=${config_index},
        root_sequence_index=${root_sequence_index},
        zero_correlation_zone=${zero_correlation_zone},
        high_speed=${high_speed},
        freq_offset=${freq_offset},
        duplex=${duplex},
        tdd_config=${tdd_config},
        root_order=${root_order},
        sequence_length=${sequence_length},
        report=${report},
        report_encoding=${report_encoding},
        gcl_matrix=${gcl_matrix},
        gcl_size=${gcl_size},
        gcl_row=${gcl_row},
        preamble=${preamble},
        delay_us=${delay_us},
        freq_index=${freq_index},
        level=${level},
        on_message=${on_message},
        burst=${burst},
        skip_silence=${skip_silence},
        tx_time=${tx_time},
        restricted_set=${restricted_set},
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
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''first_subframe'': ${first_subframe}, ''config_index'': ${config_index},
    ''root_sequence_index'': ${root_sequence_index}, ''zero_correlation_zone'': ${zero_correlation_zone}, ''high_speed'':
    ${high_speed}, ''freq_offset'': ${freq_offset}, ''duplex'': ${duplex}, ''tdd_config'': ${tdd_config}, ''root_order'':
    ${root_order}, ''sequence_length'': ${sequence_length}, ''report'': ${report}, ''report_encoding'': ${report_encoding},
    ''gcl_matrix'': ${gcl_matrix}, ''gcl_size'': ${gcl_size}, ''gcl_row'': ${gcl_row}, ''preamble'': ${preamble}, ''delay_us'':
    ${delay_us}, ''freq_index'': ${freq_index}, ''level'': ${level}, ''on_message'': ${on_message}, ''burst'': ${burst}, ''tx_time'':
    ${tx_time}, ''restricted_set'': ${restricted_set}})'
documentation: |
  Sends a random-access preamble in every occasion, or once for each message.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  Configuration index (config_index): prach-ConfigIndex: the format, and the subframes with an occasion. Takes 0 to 63.
  Root sequence index (root_sequence_index): rootSequenceIndex: the first entry of the root table; up to 137 in format 4. Takes 0 to 837.
  Zero-correlation zone (zero_correlation_zone): zeroCorrelationZoneConfig; up to 14 in set A, 12 in set B, and 6 in format 4. Takes 0 to 15.
  High speed (high_speed): highSpeedFlag: the restricted set of type A.
  Frequency offset (freq_offset): prach-FreqOffset: the lowest of its six resource blocks. Takes 0 to 94 PRB.
  Duplex (duplex): The frame structure. Takes fdd or tdd.
  TDD configuration (tdd_config): subframeAssignment: the uplink-downlink configuration. Takes 0 to 6.
  Root order (root_order): The root table. All but 3gpp are the patent's, and not LTE. Takes 3gpp, pairs, doppler, doppler-pairs or inverse.
  Sequence length (sequence_length): A shorter prime, for the patent's root orders. Takes 3 to 839.
  Root report (report): Bits from `cazac plan report`. They take the place of the root index and the zone.
  Report encoding (report_encoding): How to read the report. Takes list, start-count, pairs, power-of-two, prefix, preset, start-shifts, start-shift or start-radius.
  GCL matrix (gcl_matrix): A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard.
  GCL size (gcl_size): The size of that matrix. Takes 1 to 4096.
  GCL row (gcl_row): Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095.
  Preamble (preamble): Which of the cell's preambles. Takes 0 to 63.
  Delay (delay_us): How late it comes: 6.67 us for each kilometre to the terminal. Takes -100 to 800 us.
  Frequency index (freq_index): Which of the TDD occasions that lie side by side. Takes 0 to 5.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.
  Restricted set (restricted_set): Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own preamble, delay_us, level.
file_format: 1
