# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_pucch_source
label: LTE PUCCH Source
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
- id: format
  label: Format
  dtype: raw
  default: '''1a'''
  options:
  - '''1'''
  - '''1a'''
  - '''1b'''
  - '''2'''
  - '''2a'''
  - '''2b'''
  option_labels:
  - '1'
  - 1a
  - 1b
  - '2'
  - 2a
  - 2b
- id: resource
  label: Resource
  dtype: int
  default: '0'
- id: delta_shift
  label: Delta shift
  dtype: int
  default: '2'
- id: n_cs_an
  label: Mixed shifts
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if n_cs_an != 0 else 'part' }
- id: n_rb_cqi
  label: CQI blocks
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if n_rb_cqi != 0 else 'part' }
- id: rnti
  label: RNTI
  dtype: int
  default: '1'
  hide: ${ 'none' if rnti != 1 else 'none' if (format in ('2', '2a', '2b')) else 'all' }
- id: shortened
  label: Shortened
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if shortened != False else 'part' }
- id: srs_subframe_config
  label: SRS subframes
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if srs_subframe_config != 0 else 'part' if (shortened) else 'all' }
- id: ack
  label: ACK
  dtype: string
  default: ''
  hide: ${ 'none' if ack != '' else 'none' if (format not in ('1', '2')) else 'all' }
- id: cqi
  label: CQI
  dtype: string
  default: ''
  hide: ${ 'none' if cqi != '' else 'none' if (format in ('2', '2a', '2b')) else 'all' }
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
- id: base_sequences
  label: Base sequences
  dtype: file_open
  default: ''
  category: Advanced
  hide: ${ 'none' if base_sequences != '' else 'part' }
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
- ${ format in ('1', '1a', '1b', '2', '2a', '2b') }
- ${ 0 <= resource <= 3599 }
- ${ 1 <= delta_shift <= 3 }
- ${ 0 <= n_cs_an <= 7 }
- ${ 0 <= n_rb_cqi <= 98 }
- ${ 0 <= rnti <= 65535 }
- ${ 0 <= srs_subframe_config <= 14 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ duplex in ('fdd', 'tdd') }
- ${ 0 <= tdd_config <= 6 }
- ${ n_cs_an % delta_shift == 0 }
- ${ cp == 'normal' or format not in ('2a', '2b') }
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
    %>cazac.lte_pucch_source(
        rate=${rate},
        prbs=${prbs},
        first_subframe=${first_subframe},
        pci=${pci},
        cp=${cp},
        group_hopping=${group_hopping},
        format=${format},
        resource=${resource},
        delta_shift=${delta_shift},
        n_cs_an=${n_cs_an},
        n_rb_cqi=${n_rb_cqi},
        rnti=${rnti},
        shortened=${shortened},
        srs_subframe_config=${srs_subframe_config},
        ack=${ack},
        cqi=${cqi},
        level=${level},
        on_message=${on_message},
        burst=${burst},
        skip_silence=${skip_silence},
        tx_time=${tx_time},
        duplex=${duplex},
        tdd_config=${tdd_config},
        base_sequences=${file_or_list(base_sequences)},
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
    %>try_set(**{'rate': ${rate}, 'prbs': ${prbs}, 'first_subframe': ${first_subframe}, 'pci': ${pci}, 'cp': ${cp}, 'group_hopping': ${group_hopping}, 'format': ${format}, 'resource': ${resource}, 'delta_shift': ${delta_shift}, 'n_cs_an': ${n_cs_an}, 'n_rb_cqi': ${n_rb_cqi}, 'rnti': ${rnti}, 'shortened': ${shortened}, 'srs_subframe_config': ${srs_subframe_config}, 'ack': ${ack}, 'cqi': ${cqi}, 'level': ${level}, 'on_message': ${on_message}, 'burst': ${burst}, 'tx_time': ${tx_time}, 'duplex': ${duplex}, 'tdd_config': ${tdd_config}, 'base_sequences': ${file_or_list(base_sequences)}})
documentation: |
  Sends a user's uplink control in every uplink subframe, or in one for each message.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  PCI (pci): The physical cell ID. Takes 0 to 503.
  Cyclic prefix (cp): Seven or six symbols a slot. Takes normal or extended.
  Group hopping (group_hopping): groupHoppingEnabled.
  Format (format): 1 is a scheduling request, and 2 holds CQI; a and b add one or two ACK bits. Takes 1, 1a, 1b, 2, 2a or 2b.
  Resource (resource): n_PUCCH of that format. Takes 0 to 3599.
  Delta shift (delta_shift): deltaPUCCH-Shift. Takes 1 to 3.
  Mixed shifts (n_cs_an): nCS-AN: the shifts of format 1 in the mixed resource block. Takes 0 to 7.
  CQI blocks (n_rb_cqi): nRB-CQI: the resource blocks of format 2 alone. Takes 0 to 98.
  RNTI (rnti): It scrambles format 2. Takes 0 to 65535.
  Shortened (shortened): ackNackSRS-SimultaneousTransmission: format 1 leaves the last symbol of SRS subframes free.
  SRS subframes (srs_subframe_config): srs-SubframeConfig. In FDD 0 is every subframe, and TDD has 0 to 13. Takes 0 to 14.
  ACK (ack): A string of bits; 1 is ACK and 0 NACK.
  CQI (cqi): A string of bits: 1 to 13 in PUCCH, and 8 in the patent's channel.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.
  Duplex (duplex): The frame structure. In TDD, only the uplink subframes hold PUCCH. Takes fdd or tdd.
  TDD configuration (tdd_config): subframeAssignment: the uplink-downlink configuration. Takes 0 to 6.
  Base sequences (base_sequences): A set of length 12, such as one from `cazac design`, to take the place of the standard's 30 groups.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own resource, rnti, ack, cqi, level.
file_format: 1
