# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_prach_source
label: NR PRACH Source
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
- id: config_index
  label: Configuration index
  dtype: int
  default: '16'
- id: prach_scs
  label: PRACH spacing (kHz)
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
  hide: ${ 'none' if prach_scs is not None or 'prach_scs' in vars().get('unreadable_parameters', ()) else 'none' if (config_index
    not in range(87 if duplex == 'fdd' else 67)) else 'all' }
- id: root_sequence_index
  label: Root sequence index
  dtype: int
  default: '0'
- id: zero_correlation_zone
  label: Zero-correlation zone
  dtype: int
  default: '1'
- id: restricted_set
  label: Restricted set
  dtype: raw
  default: '''none'''
  options:
  - '''none'''
  - '''a'''
  - '''b'''
  option_labels:
  - none
  - a
  - b
  hide: ${ 'none' if restricted_set != 'none' else 'none' if (config_index in range(87 if duplex == 'fdd' else 67)) else 'all'
    }
- id: freq_offset
  label: Frequency offset (PRB)
  dtype: int
  default: '0'
- id: fdm
  label: Occasions in frequency
  dtype: int
  default: '1'
  options:
  - '1'
  - '2'
  - '4'
  - '8'
  option_labels:
  - '1'
  - '2'
  - '4'
  - '8'
- id: preamble
  label: Preamble
  dtype: int
  default: '0'
- id: time_index
  label: Time index
  dtype: int
  default: '0'
- id: freq_index
  label: Frequency index
  dtype: int
  default: '0'
  hide: ${ 'none' if freq_index != 0 else 'none' if (fdm != 1) else 'all' }
- id: delay_us
  label: Delay (us)
  dtype: real
  default: '0'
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
- ${ duplex in ('fdd', 'tdd') }
- ${ 0 <= config_index <= 255 }
- ${ prach_scs is None or prach_scs in (15, 30) }
- ${ 0 <= root_sequence_index <= 837 }
- ${ 0 <= zero_correlation_zone <= 15 }
- ${ restricted_set in ('none', 'a', 'b') }
- ${ 0 <= freq_offset <= 274 }
- ${ fdm in (1, 2, 4, 8) }
- ${ 0 <= preamble <= 63 }
- ${ 0 <= time_index <= 13 }
- ${ 0 <= freq_index <= 7 }
- ${ -100 <= delay_us <= 800 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ freq_index < fdm }
- ${ config_index < (87 if duplex == 'fdd' else 67) or (restricted_set == 'none' and root_sequence_index <= 137) }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [prach_scs] if not each._param.is_valid()] %>${
    '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.nr_prach_source(
        rate=${rate},
        prbs=${prbs},
        scs=${scs},
        first_subframe=${first_subframe},
        duplex=${duplex},
        config_index=${config_index},
        prach_scs=${prach_scs},
        root_sequence_index=${root_sequence_index},
        zero_correlation_zone=${zero_correlation_zone},
        restricted_set=${restricted_set},
        freq_offset=${freq_offset},
        fdm=${fdm},
        preamble=${preamble},
        time_index=${time_index},
        freq_index=${freq_index},
        delay_us=${delay_us},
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
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''scs'': ${scs}, ''first_subframe'': ${first_subframe}, ''duplex'':
    ${duplex}, ''config_index'': ${config_index}, ''prach_scs'': ${prach_scs}, ''root_sequence_index'': ${root_sequence_index},
    ''zero_correlation_zone'': ${zero_correlation_zone}, ''restricted_set'': ${restricted_set}, ''freq_offset'': ${freq_offset},
    ''fdm'': ${fdm}, ''preamble'': ${preamble}, ''time_index'': ${time_index}, ''freq_index'': ${freq_index}, ''delay_us'':
    ${delay_us}, ''level'': ${level}, ''on_message'': ${on_message}, ''burst'': ${burst}, ''tx_time'': ${tx_time}})'
documentation: |
  Sends a random-access preamble in one occasion of every PRACH subframe, or once for each message.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks. Takes 1 to 275 PRB.
  Spacing (scs): Of the carrier's subcarriers. Takes 15 or 30 kHz.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  Duplex (duplex): Chooses the table of occasions: fdd for paired spectrum, and tdd for unpaired. Takes fdd or tdd.
  Configuration index (config_index): prach-ConfigurationIndex: the format, and when its occasions are. Takes 0 to 255.
  PRACH spacing (prach_scs): msg1-SubcarrierSpacing. The formats 0 to 3 ignore it. Takes 15 or 30 kHz.
  Root sequence index (root_sequence_index): prach-RootSequenceIndex: the first entry of the root table; up to 137 in the formats A1 to C2. Takes 0 to 837.
  Zero-correlation zone (zero_correlation_zone): zeroCorrelationZoneConfig. A restricted set may end at 12, 13 or 14. Takes 0 to 15.
  Restricted set (restricted_set): restrictedSetConfig, for the formats 0 to 3. Set a bears a Doppler shift of one subcarrier, and set b of two. Takes none, a or b.
  Frequency offset (freq_offset): msg1-FrequencyStart: the lowest resource block of the occasions. Takes 0 to 274 PRB.
  Occasions in frequency (fdm): msg1-FDM: how many lie side by side. Takes 1, 2, 4 or 8.
  Preamble (preamble): Which of the cell's preambles. Takes 0 to 63.
  Time index (time_index): Which occasion of the subframe. With two PRACH slots, the count runs on through the second. Takes 0 to 13.
  Frequency index (freq_index): Which of the occasions that lie side by side. Takes 0 to 7.
  Delay (delay_us): How late it comes: 6.67 us for each kilometre to the terminal. Takes -100 to 800 us.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own preamble, time_index, freq_index, delay_us, level.
file_format: 1
