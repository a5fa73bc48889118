# Made from proto/ by `make generate`. Do not edit.
id: cazac_shift_control_detector
label: Shift Control Detector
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
- id: blocks
  label: Blocks
  dtype: int_vector
  default: '[0]'
- id: antennas
  label: Antennas
  dtype: int
  default: '1'
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '0.01'
  category: Advanced
  hide: ${ 'none' if pfa != 0.01 else 'part' }
- id: max_delay_us
  label: Max. delay (us)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if max_delay_us is not None else 'part' }
- id: search
  label: Search
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: max_cfo
  label: Max. offset (Hz)
  dtype: raw
  default: None
  hide: ${ 'none' if max_cfo is not None or 'max_cfo' in vars().get('unreadable_parameters', ()) else 'none' if (search or
    downlink) else 'all' }
- id: start_sample
  label: Start sample
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if start_sample != 0 else 'part' }
- id: cfo
  label: Frequency offset (Hz)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if cfo != 0 else 'part' }
- id: clock_ppm
  label: Clock error (ppm)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if clock_ppm != 0 else 'part' if (not downlink) else 'all' }
- id: downlink
  label: Downlink input
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: center_freq
  label: Uplink frequency (Hz)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if center_freq is not None else 'part' }
- id: downlink_freq
  label: Downlink frequency (Hz)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if downlink_freq is not None or 'downlink_freq' in vars().get('unreadable_parameters', ()) else 'part' if
    (downlink) else 'all' }
- id: pci
  label: PCI
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if pci is not None or 'pci' in vars().get('unreadable_parameters', ()) else 'part' if (downlink) else 'all'
    }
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
- id: print_events
  label: Print events
  dtype: bool
  default: 'True'
  hide: part
  options:
  - 'False'
  - 'True'
- id: passthrough
  label: Pass-through output
  dtype: bool
  default: 'False'
  hide: part
  options:
  - 'False'
  - 'True'
- id: overflow
  label: When it falls behind
  dtype: string
  default: wait
  category: Server
  hide: part
  options:
  - wait
  - drop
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
  multiplicity: ${ antennas }
- domain: message
  id: cmd
  optional: true
- label: downlink
  domain: stream
  dtype: complex
  hide: ${ not downlink }
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ antennas + downlink }
  hide: ${ not passthrough }
- domain: message
  id: events
  optional: true
- domain: message
  id: constellation
  optional: true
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
- ${ all(0 <= x <= 99 for x in blocks) }
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_delay_us is None or 0 <= max_delay_us <= 16 }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ -1e15 <= start_sample <= 1e15 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ -500 <= clock_ppm <= 500 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ pci is None or 0 <= pci <= 503 }
- ${ all(0 <= x <= 1199 for x in ack_users) }
- ${ all(0 <= x <= 1199 for x in cqi_users) }
- ${ all(0 <= x <= 1199 for x in ack_cqi_users) }
- ${ not (search and downlink) }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [max_cfo, downlink_freq, pci] if not each._param.is_valid()]
    %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.shift_control_detector(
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
        blocks=${blocks},
        antennas=${antennas},
        pfa=${pfa},
        max_delay_us=${max_delay_us},
        search=${search},
        max_cfo=${max_cfo},
        start_sample=${start_sample},
        cfo=${cfo},
        clock_ppm=${clock_ppm},
        downlink=${downlink},
        center_freq=${center_freq},
        downlink_freq=${downlink_freq},
        pci=${pci},
        ack_users=${ack_users},
        cqi_users=${cqi_users},
        ack_cqi_users=${ack_cqi_users},
        print_events=${print_events} and '${id}',
        passthrough=${passthrough},
        overflow=${overflow},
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
    ${ack_offset}, ''cqi_offset'': ${cqi_offset}, ''ack_cqi_offset'': ${ack_cqi_offset}, ''blocks'': ${blocks}, ''pfa'': ${pfa},
    ''max_delay_us'': ${max_delay_us}, ''search'': ${search}, ''max_cfo'': ${max_cfo}, ''start_sample'': ${start_sample},
    ''cfo'': ${cfo}, ''clock_ppm'': ${clock_ppm}, ''center_freq'': ${center_freq}, ''downlink_freq'': ${downlink_freq}, ''pci'':
    ${pci}, ''ack_users'': ${ack_users}, ''cqi_users'': ${cqi_users}, ''ack_cqi_users'': ${ack_cqi_users}})'
documentation: |
  Decodes the 12 users of each block of the control channel of ES 2 712 089.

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
  Blocks (blocks): The uplink blocks to decode. Takes 0 to 99.
  Antennas (antennas): Inputs that share their clock. Takes 1 to 8.
  False-alarm probability (pfa): The chance that one silent user is reported in one subframe. Takes 1e-15 to 0.5.
  Max. delay (max_delay_us): Delays are searched over the 5.4 us up to this, or from 0. Beyond 5.4, the next cyclic shift must be unused. Takes 0 to 16 us.
  Search (search): Acquire timing, slot number and frequency offset from the signal itself, and track them.
  Max. offset (max_cfo): How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz.
  Start sample (start_sample): Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15.
  Frequency offset (cfo): The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz.
  Clock error (clock_ppm): Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm.
  Downlink input (downlink): Take frame number, timing, clock and offset from the cell's downlink, on one more input.
  Uplink frequency (center_freq): The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz.
  Downlink frequency (downlink_freq): The centre of the downlink's input. Takes 1 to 1000000000000 Hz.
  PCI (pci): The cell to follow on the downlink. Takes 0 to 503.
  Users with ACK (ack_users): These have payload ack, whatever the others have. Takes 0 to 1199.
  Users with CQI (cqi_users): These have payload cqi. Takes 0 to 1199.
  Users with both (ack_cqi_users): These have payload ack-cqi. Takes 0 to 1199.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, subframe, user, ack, cqi, delay_us, snr_db, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'shift_control' on its sample.
  constellation: The equalised data symbols of all decoded users, without their covers and scrambling: up to 2048 of them for every 100 subframes. QT GUI Plot draws it.
file_format: 1
