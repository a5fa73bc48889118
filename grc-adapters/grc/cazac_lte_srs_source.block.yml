# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_srs_source
label: LTE SRS Source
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
- id: pci
  label: PCI
  dtype: raw
  default: None
- id: cp
  label: Cyclic prefix
  dtype: raw
  default: '''normal'''
  options:
  - '''normal'''
  - '''extended'''
  option_labels:
  - normal
  - extended
  category: Advanced
  hide: ${ 'none' if cp != 'normal' else 'part' }
- id: group_hopping
  label: Group hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: bandwidth_config
  label: Bandwidth configuration
  dtype: int
  default: '7'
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
- id: config_index
  label: Configuration index
  dtype: int
  default: '0'
- id: comb
  label: Comb
  dtype: int
  default: '0'
- id: cyclic_shift
  label: Cyclic shift
  dtype: int
  default: '0'
- id: sequence_hopping
  label: Sequence hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if sequence_hopping != False else 'part' }
- id: group_assignment
  label: Group assignment
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if group_assignment != 0 else 'part' }
- id: base_sequences
  label: Base sequences
  dtype: file_open
  default: ''
  category: Advanced
  hide: ${ 'none' if base_sequences != '' else 'part' }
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
- id: special_subframe
  label: Special subframe
  dtype: int
  default: '7'
  category: Advanced
  hide: ${ 'none' if special_subframe != 7 else 'part' if (duplex == 'tdd') else 'all' }
- id: max_up_pts
  label: Max. UpPTS
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if max_up_pts != False else 'part' if (duplex == 'tdd') else 'all' }
- id: prach_config_index
  label: PRACH configuration index
  dtype: int
  default: '3'
  category: Advanced
  hide: ${ 'none' if prach_config_index != 3 else 'part' if (duplex == 'tdd' and max_up_pts) else 'all' }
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
- ${ pci is None or 0 <= pci <= 503 }
- ${ cp in ('normal', 'extended') }
- ${ 0 <= bandwidth_config <= 7 }
- ${ 0 <= srs_bandwidth <= 3 }
- ${ 0 <= hopping_bandwidth <= 3 }
- ${ 0 <= freq_position <= 23 }
- ${ 0 <= config_index <= 644 }
- ${ 0 <= comb <= 1 }
- ${ 0 <= cyclic_shift <= 7 }
- ${ 0 <= group_assignment <= 29 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ duplex in ('fdd', 'tdd') }
- ${ 0 <= tdd_config <= 6 }
- ${ 0 <= special_subframe <= 9 }
- ${ 0 <= prach_config_index <= 63 }
- ${ duplex == 'tdd' or config_index <= 636 }
- ${ duplex == 'fdd' or cp == 'normal' or special_subframe <= 7 }
templates:
  imports: from gnuradio import cazac
  make: |-
    <%
    def file_or_list(argument):
        try:
            text = argument._param.get_value()
            if compile(text, '', 'eval').co_names and len(argument._param.parent_flowgraph.evaluate(text)):
                return '(' + text + ')'
        except Exception:
            pass
        return argument
    %>cazac.lte_srs_source(
        rate=${rate},
        prbs=${prbs},
        first_subframe=${first_subframe},
        pci=${pci},
        cp=${cp},
        group_hopping=${group_hopping},
        bandwidth_config=${bandwidth_config},
        srs_bandwidth=${srs_bandwidth},
        hopping_bandwidth=${hopping_bandwidth},
        freq_position=${freq_position},
        config_index=${config_index},
        comb=${comb},
        cyclic_shift=${cyclic_shift},
        sequence_hopping=${sequence_hopping},
        group_assignment=${group_assignment},
        base_sequences=${file_or_list(base_sequences)},
        level=${level},
        on_message=${on_message},
        burst=${burst},
        skip_silence=${skip_silence},
        tx_time=${tx_time},
        duplex=${duplex},
        tdd_config=${tdd_config},
        special_subframe=${special_subframe},
        max_up_pts=${max_up_pts},
        prach_config_index=${prach_config_index},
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
  - |-
    <%
    def file_or_list(argument):
        try:
            text = argument._param.get_value()
            if compile(text, '', 'eval').co_names and len(argument._param.parent_flowgraph.evaluate(text)):
                return '(' + text + ')'
        except Exception:
            pass
        return argument
    %>try_set(**{'rate': ${rate}, 'prbs': ${prbs}, 'first_subframe': ${first_subframe}, 'pci': ${pci}, 'cp': ${cp}, 'group_hopping': ${group_hopping}, 'bandwidth_config': ${bandwidth_config}, 'srs_bandwidth': ${srs_bandwidth}, 'hopping_bandwidth': ${hopping_bandwidth}, 'freq_position': ${freq_position}, 'config_index': ${config_index}, 'comb': ${comb}, 'cyclic_shift': ${cyclic_shift}, 'sequence_hopping': ${sequence_hopping}, 'group_assignment': ${group_assignment}, 'base_sequences': ${file_or_list(base_sequences)}, 'level': ${level}, 'on_message': ${on_message}, 'burst': ${burst}, 'tx_time': ${tx_time}, 'duplex': ${duplex}, 'tdd_config': ${tdd_config}, 'special_subframe': ${special_subframe}, 'max_up_pts': ${max_up_pts}, 'prach_config_index': ${prach_config_index}})
documentation: |
  Sends a user's periodic sounding reference signal.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  PCI (pci): The physical cell ID. Takes 0 to 503.
  Cyclic prefix (cp): Seven or six symbols a slot. Takes normal or extended.
  Group hopping (group_hopping): groupHoppingEnabled.
  Bandwidth configuration (bandwidth_config): srs-BandwidthConfig. Takes 0 to 7.
  SRS bandwidth (srs_bandwidth): srs-Bandwidth; 0 is the widest. Takes 0 to 3.
  Hopping bandwidth (hopping_bandwidth): srs-HoppingBandwidth; it hops if this is less than the SRS bandwidth. Takes 0 to 3.
  Frequency position (freq_position): freqDomainPosition. Takes 0 to 23.
  Configuration index (config_index): srs-ConfigIndex: the period, from 2 to 320 ms, and the offset; up to 636 in FDD. Takes 0 to 644.
  Comb (comb): transmissionComb. Takes 0 to 1.
  Cyclic shift (cyclic_shift): The user's cyclicShift. Takes 0 to 7.
  Sequence hopping (sequence_hopping): sequenceHoppingEnabled; it acts from 72 subcarriers on, without group hopping.
  Group assignment (group_assignment): groupAssignmentPUSCH. Takes 0 to 29.
  Base sequences (base_sequences): A set, such as one from `cazac design`, to take the place of the standard's 30 groups.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.
  Duplex (duplex): The frame structure. Takes fdd or tdd.
  TDD configuration (tdd_config): subframeAssignment: the uplink-downlink configuration. Takes 0 to 6.
  Special subframe (special_subframe): The TDD special subframe configuration, which gives UpPTS one or two symbols; up to 7 with the extended prefix. Takes 0 to 9.
  Max. UpPTS (max_up_pts): srs-MaxUpPts: in UpPTS, the band is the widest that fits beside the PRACH.
  PRACH configuration index (prach_config_index): prach-ConfigIndex, for max_up_pts. From 48 on, preambles take a part of UpPTS. Takes 0 to 63.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own cyclic_shift, level.
file_format: 1
