# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_dmrs_detector
label: LTE DMRS Detector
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
- id: users
  label: Users
  dtype: int_vector
  default: '[]'
- id: antennas
  label: Antennas
  dtype: int
  default: '1'
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-3'
  category: Advanced
  hide: ${ 'none' if pfa != 1e-3 else 'part' }
- id: estimates
  label: Estimates in events
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if estimates != False else 'part' }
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
  id: channel
  optional: true
- domain: message
  id: gain
  optional: true
- domain: message
  id: impulse_response
  optional: true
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
- ${ all(0 <= x <= 7 for x in users) }
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ -1e15 <= start_sample <= 1e15 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ -500 <= clock_ppm <= 500 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ not (search and downlink) }
- ${ start_prb + length_prbs <= prbs }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [max_cfo, downlink_freq] if not each._param.is_valid()]
    %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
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
    %>cazac.lte_dmrs_detector(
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
        users=${users},
        antennas=${antennas},
        pfa=${pfa},
        estimates=${estimates},
        search=${search},
        max_cfo=${max_cfo},
        start_sample=${start_sample},
        cfo=${cfo},
        clock_ppm=${clock_ppm},
        downlink=${downlink},
        center_freq=${center_freq},
        downlink_freq=${downlink_freq},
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
    %>try_set(**{'rate': ${rate}, 'prbs': ${prbs}, 'first_subframe': ${first_subframe}, 'pci': ${pci}, 'cp': ${cp}, 'group_hopping': ${group_hopping}, 'start_prb': ${start_prb}, 'length_prbs': ${length_prbs}, 'cyclic_shift': ${cyclic_shift}, 'dci_shift': ${dci_shift}, 'sequence_hopping': ${sequence_hopping}, 'group_assignment': ${group_assignment}, 'base_sequences': ${file_or_list(base_sequences)}, 'users': ${users}, 'pfa': ${pfa}, 'estimates': ${estimates}, 'search': ${search}, 'max_cfo': ${max_cfo}, 'start_sample': ${start_sample}, 'cfo': ${cfo}, 'clock_ppm': ${clock_ppm}, 'center_freq': ${center_freq}, 'downlink_freq': ${downlink_freq}})
documentation: |
  Finds the users of a PUSCH allocation by their reference signal, and estimates their channels.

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
  Users (users): Several users' cyclic shifts to watch, instead of the one. Takes 0 to 7.
  Antennas (antennas): Inputs that share their clock. Takes 1 to 8.
  False-alarm probability (pfa): The chance that a silent user is reported in one subframe. Takes 1e-15 to 0.5.
  Estimates in events (estimates): Put the channel estimate into each event.
  Search (search): Acquire timing, slot number and frequency offset from the signal itself, and track them.
  Max. offset (max_cfo): How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz.
  Start sample (start_sample): Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15.
  Frequency offset (cfo): The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz.
  Clock error (clock_ppm): Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm.
  Downlink input (downlink): Take frame number, timing, clock and offset from the cell's downlink, on one more input.
  Uplink frequency (center_freq): The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz.
  Downlink frequency (downlink_freq): The centre of the downlink's input. Takes 1 to 1000000000000 Hz.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, subframe, user, start_prb, delay_us, snr_db, power_db, cfo_hz, channel, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'lte_dmrs' on its sample.
  channel: Each event's channel estimate: every subcarrier of one antenna, then of the next. QT GUI Plot draws it.
  gain: The magnitude of the same, in dBFS. QT GUI Plot draws it.
  impulse_response: The same estimate under a Hann window, over the delays of the user's zone. A path's peak is its power in dBFS. QT GUI Plot draws it.
file_format: 1
