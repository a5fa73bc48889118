# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_srs_detector
label: NR SRS Detector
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
- id: users
  label: Users
  dtype: int_vector
  default: '[]'
- id: zone_shifts
  label: Zone (shifts)
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if zone_shifts != 1 else 'part' }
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
- id: ssb_freq
  label: SSB frequency (Hz)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if ssb_freq is not None or 'ssb_freq' in vars().get('unreadable_parameters', ()) else 'part' if (downlink)
    else 'all' }
- id: ssb_pattern
  label: SSB pattern
  dtype: raw
  default: None
  options:
  - None
  - '''a'''
  - '''b'''
  - '''c'''
  option_labels:
  - default
  - a
  - b
  - c
  category: Advanced
  hide: ${ 'none' if ssb_pattern is not None or 'ssb_pattern' in vars().get('unreadable_parameters', ()) else 'part' if (downlink)
    else 'all' }
- id: ta_offset
  label: Timing advance offset (Tc)
  dtype: int
  default: '0'
  options:
  - '0'
  - '25600'
  - '39936'
  option_labels:
  - '0'
  - '25600'
  - '39936'
  category: Advanced
  hide: ${ 'none' if ta_offset != 0 else 'part' if (downlink) else 'all' }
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
- ${ all(0 <= x <= 11 for x in users) }
- ${ 1 <= zone_shifts <= 6 }
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ -1e15 <= start_sample <= 1e15 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ -500 <= clock_ppm <= 500 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ ssb_freq is None or 1000000 <= ssb_freq <= 24250000000 }
- ${ ssb_pattern is None or ssb_pattern in ('a', 'b', 'c') }
- ${ ta_offset in (0, 25600, 39936) }
- ${ not (search and downlink) }
- ${ not (group_hopping and sequence_hopping) }
- ${ comb < comb_size }
- ${ comb_size == 4 or cyclic_shift < 8 }
- ${ repetition <= symbols }
- ${ offset_slots < period_slots }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [max_cfo, downlink_freq, ssb_freq, ssb_pattern]
    if not each._param.is_valid()] %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.nr_srs_detector(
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
        users=${users},
        zone_shifts=${zone_shifts},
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
        ssb_freq=${ssb_freq},
        ssb_pattern=${ssb_pattern},
        ta_offset=${ta_offset},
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
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''scs'': ${scs}, ''first_subframe'': ${first_subframe}, ''pci'': ${pci},
    ''sequence_id'': ${sequence_id}, ''group_hopping'': ${group_hopping}, ''sequence_hopping'': ${sequence_hopping}, ''bandwidth_config'':
    ${bandwidth_config}, ''srs_bandwidth'': ${srs_bandwidth}, ''hopping_bandwidth'': ${hopping_bandwidth}, ''freq_position'':
    ${freq_position}, ''freq_shift'': ${freq_shift}, ''comb_size'': ${comb_size}, ''comb'': ${comb}, ''cyclic_shift'': ${cyclic_shift},
    ''start_symbol'': ${start_symbol}, ''symbols'': ${symbols}, ''repetition'': ${repetition}, ''period_slots'': ${period_slots},
    ''offset_slots'': ${offset_slots}, ''users'': ${users}, ''zone_shifts'': ${zone_shifts}, ''pfa'': ${pfa}, ''estimates'':
    ${estimates}, ''search'': ${search}, ''max_cfo'': ${max_cfo}, ''start_sample'': ${start_sample}, ''cfo'': ${cfo}, ''clock_ppm'':
    ${clock_ppm}, ''center_freq'': ${center_freq}, ''downlink_freq'': ${downlink_freq}, ''ssb_freq'': ${ssb_freq}, ''ssb_pattern'':
    ${ssb_pattern}, ''ta_offset'': ${ta_offset}})'
documentation: |
  Finds the users of a 5G NR sounding reference signal, and estimates their channels.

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
  Users (users): Several users' cyclic shifts to watch, instead of the one. Takes 0 to 11.
  Zone (zone_shifts): How many cyclic shifts one user's delays may span, up to half of all. Raise it for long echoes, if all users of the comb lie at least so far apart. Takes 1 to 6 shifts.
  Antennas (antennas): Inputs that share their clock. Takes 1 to 8.
  False-alarm probability (pfa): The chance that a silent user is reported in one slot, or in one hop. Takes 1e-15 to 0.5.
  Estimates in events (estimates): Put the channel estimate into each event.
  Search (search): Acquire timing, slot number and frequency offset from the signal itself, and track them.
  Max. offset (max_cfo): How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz.
  Start sample (start_sample): Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15.
  Frequency offset (cfo): The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz.
  Clock error (clock_ppm): Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm.
  Downlink input (downlink): Take frame number, timing, clock and offset from the cell's downlink, on one more input.
  Uplink frequency (center_freq): The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz.
  Downlink frequency (downlink_freq): The centre of the downlink's input. Takes 1 to 1000000000000 Hz.
  SSB frequency (ssb_freq): Where to look for the SSB in the downlink. Takes 1000000 to 24250000000 Hz.
  SSB pattern (ssb_pattern): The case of TS 38.213 4.1. A wrong one of b and c moves the timing by whole symbols. Takes a, b or c.
  Timing advance offset (ta_offset): With a downlink, how much earlier the uplink's frames start: n-TimingAdvanceOffset. A real cell has 25600 unless its SIB1 says otherwise; our sources have 0. Takes 0, 25600 or 39936 Tc.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, subframe, slot, symbol, user, start_prb, delay_us, snr_db, power_db, channel, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'nr_srs' on its sample.
  channel: Each event's channel estimate: every subcarrier of one antenna, then of the next. QT GUI Plot draws it.
  gain: The magnitude of the same, in dBFS. QT GUI Plot draws it.
  impulse_response: The same estimate under a Hann window, over the delays of the user's zone. A path's peak is its power in dBFS. QT GUI Plot draws it.
file_format: 1
