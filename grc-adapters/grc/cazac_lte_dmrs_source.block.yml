# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_dmrs_source
label: LTE DMRS Source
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
- id: start_prb
  label: First PRB
  dtype: int
  default: '0'
- id: length_prbs
  label: Length (PRB)
  dtype: int
  default: '6'
- id: cyclic_shift
  label: Cell's cyclic shift
  dtype: int
  default: '0'
- id: dci_shift
  label: User's cyclic shift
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
- ${ 0 <= start_prb <= 99 }
- ${ 1 <= length_prbs <= 100 }
- ${ 0 <= cyclic_shift <= 7 }
- ${ 0 <= dci_shift <= 7 }
- ${ 0 <= group_assignment <= 29 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ start_prb + length_prbs <= prbs }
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
    %>cazac.lte_dmrs_source(
        rate=${rate},
        prbs=${prbs},
        first_subframe=${first_subframe},
        pci=${pci},
        cp=${cp},
        group_hopping=${group_hopping},
        start_prb=${start_prb},
        length_prbs=${length_prbs},
        cyclic_shift=${cyclic_shift},
        dci_shift=${dci_shift},
        sequence_hopping=${sequence_hopping},
        group_assignment=${group_assignment},
        base_sequences=${file_or_list(base_sequences)},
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
    %>try_set(**{'rate': ${rate}, 'prbs': ${prbs}, 'first_subframe': ${first_subframe}, 'pci': ${pci}, 'cp': ${cp}, 'group_hopping': ${group_hopping}, 'start_prb': ${start_prb}, 'length_prbs': ${length_prbs}, 'cyclic_shift': ${cyclic_shift}, 'dci_shift': ${dci_shift}, 'sequence_hopping': ${sequence_hopping}, 'group_assignment': ${group_assignment}, 'base_sequences': ${file_or_list(base_sequences)}, 'level': ${level}, 'on_message': ${on_message}, 'burst': ${burst}, 'tx_time': ${tx_time}})
documentation: |
  Sends the demodulation reference signal of a PUSCH allocation, without its data.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  PCI (pci): The physical cell ID. Takes 0 to 503.
  Cyclic prefix (cp): Seven or six symbols a slot. Takes normal or extended.
  Group hopping (group_hopping): groupHoppingEnabled.
  First PRB (start_prb): Where the allocation starts. Takes 0 to 99.
  Length (length_prbs): The allocation's size. Takes 1 to 100 PRB.
  Cell's cyclic shift (cyclic_shift): cyclicShift of SIB2. Takes 0 to 7.
  User's cyclic shift (dci_shift): The cyclic shift field of the user's DCI. Takes 0 to 7.
  Sequence hopping (sequence_hopping): sequenceHoppingEnabled; it acts from 72 subcarriers on, without group hopping.
  Group assignment (group_assignment): groupAssignmentPUSCH. Takes 0 to 29.
  Base sequences (base_sequences): A set, such as one from `cazac design`, to take the place of the standard's 30 groups.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own dci_shift, level.
file_format: 1
