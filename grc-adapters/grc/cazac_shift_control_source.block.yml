# Made from proto/ by `make generate`. Do not edit.
id: cazac_shift_control_source
label: Shift Control Source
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
- id: cell_id
  label: Cell ID
  dtype: int
  default: '0'
- id: payload
  label: Payload
  dtype: raw
  default: '''ack-cqi'''
  options:
  - '''ack'''
  - '''cqi'''
  - '''ack-cqi'''
  option_labels:
  - ack
  - cqi
  - ack-cqi
- id: hopping
  label: Hopping
  dtype: raw
  default: '''cell-pattern'''
  options:
  - '''none'''
  - '''step'''
  - '''random'''
  - '''base-pattern'''
  - '''cell-pattern'''
  option_labels:
  - none
  - step
  - random
  - base-pattern
  - cell-pattern
- id: hop_interval
  label: Hop interval
  dtype: raw
  default: '''symbol'''
  options:
  - '''symbol'''
  - '''slot'''
  option_labels:
  - symbol
  - slot
  category: Advanced
  hide: ${ 'none' if hop_interval != 'symbol' else 'part' }
- id: step
  label: Step
  dtype: int
  default: '1'
  hide: ${ 'none' if step != 1 else 'none' if (hopping == 'step') else 'all' }
- id: base
  label: Base sequence
  dtype: raw
  default: '''zadoff-chu'''
  options:
  - '''zadoff-chu'''
  - '''pn'''
  option_labels:
  - zadoff-chu
  - pn
  category: Advanced
  hide: ${ 'none' if base != 'zadoff-chu' else 'part' }
- id: ack_offset
  label: ACK power offset (dB)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if ack_offset != 0 else 'part' }
- id: cqi_offset
  label: CQI power offset (dB)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if cqi_offset != 0 else 'part' }
- id: ack_cqi_offset
  label: ACK and CQI power offset (dB)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if ack_cqi_offset != 0 else 'part' }
- id: user
  label: User
  dtype: int
  default: '0'
- id: ack
  label: ACK
  dtype: string
  default: ''
- id: cqi
  label: CQI
  dtype: string
  default: ''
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
- id: users
  label: Users
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(users) != '[]' else 'part' }
- id: ack_users
  label: Users with ACK
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(ack_users) != '[]' else 'part' }
- id: cqi_users
  label: Users with CQI
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(cqi_users) != '[]' else 'part' }
- id: ack_cqi_users
  label: Users with both
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(ack_cqi_users) != '[]' else 'part' }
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
- ${ 0 <= cell_id <= 503 }
- ${ payload in ('ack', 'cqi', 'ack-cqi') }
- ${ hopping in ('none', 'step', 'random', 'base-pattern', 'cell-pattern') }
- ${ hop_interval in ('symbol', 'slot') }
- ${ 1 <= step <= 11 }
- ${ base in ('zadoff-chu', 'pn') }
- ${ -12 <= ack_offset <= 6 }
- ${ -12 <= cqi_offset <= 6 }
- ${ -12 <= ack_cqi_offset <= 6 }
- ${ 0 <= user <= 1199 }
- ${ -120 <= level <= -10 }
- ${ tx_time is None or 0 <= tx_time <= 10000000000 }
- ${ all(0 <= x <= 1199 for x in users) }
- ${ all(0 <= x <= 1199 for x in ack_users) }
- ${ all(0 <= x <= 1199 for x in cqi_users) }
- ${ all(0 <= x <= 1199 for x in ack_cqi_users) }
- ${ user < 12 * prbs }
templates:
  imports: from gnuradio import cazac
  make: |-
    cazac.shift_control_source(
        rate=${rate},
        prbs=${prbs},
        first_subframe=${first_subframe},
        cell_id=${cell_id},
        payload=${payload},
        hopping=${hopping},
        hop_interval=${hop_interval},
        step=${step},
        base=${base},
        ack_offset=${ack_offset},
        cqi_offset=${cqi_offset},
        ack_cqi_offset=${ack_cqi_offset},
        user=${user},
        ack=${ack},
        cqi=${cqi},
        level=${level},
        on_message=${on_message},
        burst=${burst},
        skip_silence=${skip_silence},
        tx_time=${tx_time},
        users=${users},
        ack_users=${ack_users},
        cqi_users=${cqi_users},
        ack_cqi_users=${ack_cqi_users},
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
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''first_subframe'': ${first_subframe}, ''cell_id'': ${cell_id}, ''payload'':
    ${payload}, ''hopping'': ${hopping}, ''hop_interval'': ${hop_interval}, ''step'': ${step}, ''base'': ${base}, ''ack_offset'':
    ${ack_offset}, ''cqi_offset'': ${cqi_offset}, ''ack_cqi_offset'': ${ack_cqi_offset}, ''user'': ${user}, ''ack'': ${ack},
    ''cqi'': ${cqi}, ''level'': ${level}, ''on_message'': ${on_message}, ''burst'': ${burst}, ''tx_time'': ${tx_time}, ''users'':
    ${users}, ''ack_users'': ${ack_users}, ''cqi_users'': ${cqi_users}, ''ack_cqi_users'': ${ack_cqi_users}})'
documentation: |
  Sends a user's control on hopping cyclic shifts: the design of ES 2 712 089, from which LTE's PUCCH grew.

  Sample rate (rate): Any rate that reaches the signal. The stream is centred on the carrier. Takes 1000000 to 250000000 S/s.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subframe (first_subframe): The subframe that starts at sample 0, or at a detector's start_sample: ten times its frame number, plus 0 to 9. A downlink overrides it. Takes 0 to 10239.
  Cell ID (cell_id): It selects the base sequence and the hopping patterns. Takes 0 to 503.
  Payload (payload): Two ACK bits as in fig. 6A; or as in fig. 6B eight CQI bits, alone or with them. Takes ack, cqi or ack-cqi.
  Hopping (hopping): How a user's shift changes: base-pattern is eq. 5, and cell-pattern eq. 6. Takes none, step, random, base-pattern or cell-pattern.
  Hop interval (hop_interval): How often it changes. Takes symbol or slot.
  Step (step): For the hopping step. Takes 1 to 11.
  Base sequence (base): There are four of Zadoff-Chu, and a PN one for each cell. Takes zadoff-chu or pn.
  ACK power offset (ack_offset): Of the data symbols of payload ack, against the reference symbols. Takes -12 to 6 dB.
  CQI power offset (cqi_offset): The same for payload cqi. Takes -12 to 6 dB.
  ACK and CQI power offset (ack_cqi_offset): The same for payload ack-cqi. Takes -12 to 6 dB.
  User (user): Its downlink resource: 12 times its uplink block, plus its hopping pattern. Takes 0 to 1199.
  ACK (ack): A string of bits; 1 is ACK and 0 NACK.
  CQI (cqi): A string of bits: 1 to 13 in PUCCH, and 8 in the patent's channel.
  Level (level): The mean power while it sends. Takes -120 to -10 dBFS.
  Send on message (on_message): Send once for each message on cmd, instead of at every chance.
  Burst tags (burst): Tag each burst with tx_sob, tx_eob and packet_len. A sink that reads length tags needs skip_silence.
  Skip silence (skip_silence): Give only the bursts, with their tags, for a sink whose length tag is packet_len.
  Start time (tx_time): The radio's time at sample 0. Each burst then has its tags, and its own time as tx_time. Takes 0 to 10000000000 s.
  Users (users): Several users that share the level, instead of the one. ACK and CQI then hold the bits of each user that has any, in turn. Takes 0 to 1199.
  Users with ACK (ack_users): These have payload ack, whatever the others have. Takes 0 to 1199.
  Users with CQI (cqi_users): These have payload cqi. Takes 0 to 1199.
  Users with both (ack_cqi_users): These have payload ack-cqi. Takes 0 to 1199.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  With Send on message, each message is one transmission, with its own payload, user, ack, cqi, level, users, ack_users, cqi_users, ack_cqi_users.
file_format: 1
