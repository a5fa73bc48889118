# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_prach_detector
label: NR PRACH Detector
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
- id: search
  label: Search
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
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
  id: profile
  optional: true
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
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ -1e15 <= start_sample <= 1e15 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ -500 <= clock_ppm <= 500 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ pci is None or 0 <= pci <= 1007 }
- ${ ssb_freq is None or 1000000 <= ssb_freq <= 24250000000 }
- ${ ssb_pattern is None or ssb_pattern in ('a', 'b', 'c') }
- ${ ta_offset in (0, 25600, 39936) }
- ${ not (search and downlink) }
- ${ config_index < (87 if duplex == 'fdd' else 67) or (restricted_set == 'none' and root_sequence_index <= 137) }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [prach_scs, max_cfo, downlink_freq, pci, ssb_freq,
    ssb_pattern] if not each._param.is_valid()] %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.nr_prach_detector(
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
        search=${search},
        antennas=${antennas},
        pfa=${pfa},
        max_cfo=${max_cfo},
        start_sample=${start_sample},
        cfo=${cfo},
        clock_ppm=${clock_ppm},
        downlink=${downlink},
        center_freq=${center_freq},
        downlink_freq=${downlink_freq},
        pci=${pci},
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
  - 'try_set(**{''rate'': ${rate}, ''prbs'': ${prbs}, ''scs'': ${scs}, ''first_subframe'': ${first_subframe}, ''duplex'':
    ${duplex}, ''config_index'': ${config_index}, ''prach_scs'': ${prach_scs}, ''root_sequence_index'': ${root_sequence_index},
    ''zero_correlation_zone'': ${zero_correlation_zone}, ''restricted_set'': ${restricted_set}, ''freq_offset'': ${freq_offset},
    ''fdm'': ${fdm}, ''search'': ${search}, ''pfa'': ${pfa}, ''max_cfo'': ${max_cfo}, ''start_sample'': ${start_sample}, ''cfo'':
    ${cfo}, ''clock_ppm'': ${clock_ppm}, ''center_freq'': ${center_freq}, ''downlink_freq'': ${downlink_freq}, ''pci'': ${pci},
    ''ssb_freq'': ${ssb_freq}, ''ssb_pattern'': ${ssb_pattern}, ''ta_offset'': ${ta_offset}})'
documentation: |
  Reports every random-access preamble in all occasions of a cell, with its delay and SNR.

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
  Search (search): Find bursts anywhere in time and within max_cfo, in a stream whose frame timing is unknown.
  Antennas (antennas): Inputs that share their clock. Takes 1 to 8.
  False-alarm probability (pfa): The chance of any detection in one occasion of noise; in a search, in one millisecond. Takes 1e-15 to 0.5.
  Max. offset (max_cfo): How far off frequency the signal may be, in a search or on a downlink. A search for preambles looks for the offset, and tells of its lock, only if this is given. Takes 0 to 200000 Hz.
  Start sample (start_sample): Where first_subframe starts, with any fraction; subframes count from here. With a downlink, the sample at which that input starts. Takes -1e15 to 1e15.
  Frequency offset (cfo): The received frequency minus the expected one, as the cell search reports it. A search looks around it, and with a downlink it is added. Takes -100000000 to 100000000 Hz.
  Clock error (clock_ppm): Positive if the sample clock is fast, as the cell search reports it. Takes -500 to 500 ppm.
  Downlink input (downlink): Take frame number, timing, clock and offset from the cell's downlink, on one more input.
  Uplink frequency (center_freq): The downlink's offset is scaled by this over downlink_freq. In NR it is the carrier frequency of the phase term too. Takes 0 to 1000000000000 Hz.
  Downlink frequency (downlink_freq): The centre of the downlink's input. Takes 1 to 1000000000000 Hz.
  PCI (pci): The cell to follow on the downlink. Takes 0 to 1007.
  SSB frequency (ssb_freq): Where to look for the SSB in the downlink. Takes 1000000 to 24250000000 Hz.
  SSB pattern (ssb_pattern): The case of TS 38.213 4.1. A wrong one of b and c moves the timing by whole symbols. Takes a, b or c.
  Timing advance offset (ta_offset): With a downlink, how much earlier the uplink's frames start: n-TimingAdvanceOffset. A real cell has 25600 unless its SIB1 says otherwise; our sources have 0. Takes 0, 25600 or 39936 Tc.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, subframe, time_index, freq_index, preamble, root, delay_us, timing_advance, snr_db, cfo_hz, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'nr_prach' on its sample.
  profile: The zones of the 64 preambles one after another, 16 points each, in dB over the mean. Each point is the highest of a subframe's occasions; at most every 50 ms, and not in a search. QT GUI Plot draws it.
file_format: 1
