# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_pucch_source
label: NR PUCCH Source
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
- id: hopping_id
  label: Hopping ID
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if hopping_id is not None else 'part' }
- id: group_hopping
  label: Group hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if group_hopping != False else 'part' }
- id: format
  label: Format
  dtype: int
  default: '1'
  options:
  - '0'
  - '1'
  option_labels:
  - '0'
  - '1'
- id: start_prb
  label: Resource block
  dtype: int
  default: '0'
- id: second_hop_prb
  label: Second hop
  dtype: raw
  default: None
- id: start_symbol
  label: First symbol
  dtype: raw
  default: None
- id: symbols
  label: Symbols
  dtype: raw
  default: None
- id: cyclic_shift
  label: Cyclic shift
  dtype: int
  default: '0'
- id: occ
  label: Cover code
  dtype: int
  default: '0'
  hide: ${ 'none' if occ != 0 else 'none' if (format == 1) else 'all' }
- id: ack_bits
  label: ACK bits
  dtype: int
  default: '1'
- id: ack
  label: ACK
  dtype: string
  default: ''
  hide: ${ 'none' if ack != '' else 'none' if (ack_bits != 0) else 'all' }
- id: sr
  label: Scheduling request
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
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
- ${ hopping_id is None or 0 <= hopping_id <= 1023 }
- ${ format in (0, 1) }
- ${ 0 <= start_prb <= 274 }
- ${ second_hop_prb is None or 0 <= second_hop_prb <= 274 }
- ${ start_symbol is None or 0 <= start_symbol <= 13 }
- ${ symbols is None or 1 <= symbols <= 14 }
- ${ 0 <= cyclic_shift <= 11 }
- ${ 0 <= occ <= 6 }
- ${ 0 <= ack_bits <= 2 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ format == 1 or occ == 0 }
- ${ ack_bits > 0 or sr }
- ${ format == 0 or ack_bits == 0 or not sr }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.nr_pucch_source(
        rate=${rate},
        prbs=${prbs},
        scs=${scs},
        first_subframe=${first_subframe},
        pci=${pci},
        hopping_id=${hopping_id},
        group_hopping=${group_hopping},
        format=${format},
        start_prb=${start_prb},
        second_hop_prb=${second_hop_prb},
        start_symbol=${start_symbol},
        symbols=${symbols},
        cyclic_shift=${cyclic_shift},
        occ=${occ},
        ack_bits=${ack_bits},
        ack=${ack},
        sr=${sr},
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
    ''hopping_id'': ${hopping_id}, ''group_hopping'': ${group_hopping}, ''format'': ${format}, ''start_prb'': ${start_prb},
    ''second_hop_prb'': ${second_hop_prb}, ''start_symbol'': ${start_symbol}, ''symbols'': ${symbols}, ''cyclic_shift'': ${cyclic_shift},
    ''occ'': ${occ}, ''ack_bits'': ${ack_bits}, ''ack'': ${ack}, ''sr'': ${sr}, ''center_freq'': ${center_freq}, ''level'':
    ${level}, ''on_message'': ${on_message}, ''burst'': ${burst}, ''tx_time'': ${tx_time}})'
documentation: |
  Sends a user's 5G NR uplink control of format 0 or 1 in every slot, or in one for each message.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks. Takes 1 to 275 PRB.
  Spacing (scs): Of the carrier's subcarriers. Takes 15 or 30 kHz.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  PCI (pci): The physical cell ID. Takes 0 to 1007.
  Hopping ID (hopping_id): hoppingId, which chooses the base sequences and the hopping of the shifts. Takes 0 to 1023.
  Group hopping (group_hopping): pucch-GroupHopping is enable. The other two values give the same signal.
  Format (format): Format 0 has its bits in the cyclic shift, and format 1 in the phase. Takes 0 or 1.
  Resource block (start_prb): startingPRB. Takes 0 to 274.
  Second hop (second_hop_prb): secondHopPRB. Takes 0 to 274.
  First symbol (start_symbol): startingSymbolIndex. Takes 0 to 13.
  Symbols (symbols): nrofSymbols: 1 or 2 in format 0, and 4 to 14 in format 1. Takes 1 to 14.
  Cyclic shift (cyclic_shift): initialCyclicShift. Takes 0 to 11.
  Cover code (occ): timeDomainOCC of format 1. Takes 0 to 6.
  ACK bits (ack_bits): With none, a transmission is a scheduling request. Takes 0 to 2.
  ACK (ack): A string of bits, b(0) first; 1 is ACK and 0 NACK.
  Scheduling request (sr): Send a positive scheduling request: alone, or in format 0 with the ACK bits.
  Carrier frequency (center_freq): Each symbol is rotated for it, as a terminal does (TS 38.211 5.4). Takes 0 to 1000000000000 Hz.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own cyclic_shift, occ, ack_bits, ack, sr, level.
file_format: 1
