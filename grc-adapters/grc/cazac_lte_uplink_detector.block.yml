# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_uplink_detector
label: LTE Uplink Monitor
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: downlink
  label: Downlink input
  dtype: bool
  default: 'True'
  options:
  - 'False'
  - 'True'
- id: center_freq
  label: Uplink frequency (Hz)
  dtype: raw
  default: None
  hide: ${ 'none' if center_freq is not None or 'center_freq' in vars().get('unreadable_parameters', ()) else 'none' if (downlink)
    else 'all' }
- id: downlink_freq
  label: Downlink frequency (Hz)
  dtype: raw
  default: None
  hide: ${ 'none' if downlink_freq is not None or 'downlink_freq' in vars().get('unreadable_parameters', ()) else 'none' if
    (downlink) else 'all' }
- id: pci
  label: PCI
  dtype: raw
  default: None
- id: antennas
  label: Antennas
  dtype: int
  default: '1'
- id: max_cfo
  label: Max. offset (Hz)
  dtype: real
  default: '100e3'
  category: Advanced
  hide: ${ 'none' if max_cfo != 100e3 else 'part' }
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
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '2e-5'
  category: Advanced
  hide: ${ 'none' if pfa != 2e-5 else 'part' }
- id: prbs
  label: Bandwidth (PRB)
  dtype: raw
  default: None
  options:
  - None
  - '6'
  - '15'
  - '25'
  - '50'
  - '75'
  - '100'
  option_labels:
  - default
  - '6'
  - '15'
  - '25'
  - '50'
  - '75'
  - '100'
  category: Advanced
  hide: ${ 'none' if prbs is not None else 'part' }
- id: cp
  label: Cyclic prefix
  dtype: raw
  default: None
  options:
  - None
  - '''normal'''
  - '''extended'''
  option_labels:
  - default
  - normal
  - extended
  category: Advanced
  hide: ${ 'none' if cp is not None else 'part' }
- id: config_index
  label: Configuration index
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if config_index is not None else 'part' }
- id: root_sequence_index
  label: Root sequence index
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if root_sequence_index is not None else 'part' }
- id: zero_correlation_zone
  label: Zero-correlation zone
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if zero_correlation_zone is not None else 'part' }
- id: high_speed
  label: High speed
  dtype: raw
  default: None
  options:
  - None
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if high_speed is not None else 'part' }
- id: freq_offset
  label: PRACH offset (PRB)
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if freq_offset is not None else 'part' }
- id: group_hopping
  label: Group hopping
  dtype: raw
  default: None
  options:
  - None
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if group_hopping is not None else 'part' }
- id: sequence_hopping
  label: Sequence hopping
  dtype: raw
  default: None
  options:
  - None
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if sequence_hopping is not None else 'part' }
- id: group_assignment
  label: Group assignment
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if group_assignment is not None else 'part' }
- id: cyclic_shift
  label: Cyclic shift
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if cyclic_shift is not None else 'part' }
- id: delta_shift
  label: Delta shift
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if delta_shift is not None else 'part' }
- id: n_rb_cqi
  label: CQI blocks
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if n_rb_cqi is not None else 'part' }
- id: n_cs_an
  label: Mixed shifts
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if n_cs_an is not None else 'part' }
- id: n1_pucch_an
  label: First ACK resource
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if n1_pucch_an is not None else 'part' }
- id: bandwidth_config
  label: SRS bandwidth configuration
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if bandwidth_config is not None else 'part' }
- id: srs_subframe_config
  label: SRS subframes
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if srs_subframe_config is not None else 'part' }
- id: simultaneous_ack
  label: SRS with ACK
  dtype: raw
  default: None
  options:
  - None
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if simultaneous_ack is not None else 'part' }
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
  id: grid
  optional: true
- domain: message
  id: resource_grid
  optional: true
asserts:
- ${ 1000000 <= rate <= 250000000 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ pci is None or 0 <= pci <= 503 }
- ${ 1 <= antennas <= 8 }
- ${ 0 <= max_cfo <= 200000 }
- ${ -250000000 <= start_sample <= 250000000 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ 1e-15 <= pfa <= 0.1 }
- ${ prbs is None or prbs in (6, 15, 25, 50, 75, 100) }
- ${ cp is None or cp in ('normal', 'extended') }
- ${ config_index is None or 0 <= config_index <= 63 }
- ${ root_sequence_index is None or 0 <= root_sequence_index <= 837 }
- ${ zero_correlation_zone is None or 0 <= zero_correlation_zone <= 15 }
- ${ freq_offset is None or 0 <= freq_offset <= 94 }
- ${ group_assignment is None or 0 <= group_assignment <= 29 }
- ${ cyclic_shift is None or 0 <= cyclic_shift <= 7 }
- ${ delta_shift is None or 1 <= delta_shift <= 3 }
- ${ n_rb_cqi is None or 0 <= n_rb_cqi <= 98 }
- ${ n_cs_an is None or 0 <= n_cs_an <= 7 }
- ${ n1_pucch_an is None or 0 <= n1_pucch_an <= 2047 }
- ${ bandwidth_config is None or 0 <= bandwidth_config <= 7 }
- ${ srs_subframe_config is None or 0 <= srs_subframe_config <= 14 }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [center_freq, downlink_freq] if not each._param.is_valid()]
    %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.lte_uplink_detector(
        rate=${rate},
        downlink=${downlink},
        center_freq=${center_freq},
        downlink_freq=${downlink_freq},
        pci=${pci},
        antennas=${antennas},
        max_cfo=${max_cfo},
        start_sample=${start_sample},
        cfo=${cfo},
        pfa=${pfa},
        prbs=${prbs},
        cp=${cp},
        config_index=${config_index},
        root_sequence_index=${root_sequence_index},
        zero_correlation_zone=${zero_correlation_zone},
        high_speed=${high_speed},
        freq_offset=${freq_offset},
        group_hopping=${group_hopping},
        sequence_hopping=${sequence_hopping},
        group_assignment=${group_assignment},
        cyclic_shift=${cyclic_shift},
        delta_shift=${delta_shift},
        n_rb_cqi=${n_rb_cqi},
        n_cs_an=${n_cs_an},
        n1_pucch_an=${n1_pucch_an},
        bandwidth_config=${bandwidth_config},
        srs_subframe_config=${srs_subframe_config},
        simultaneous_ack=${simultaneous_ack},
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
  - 'try_set(**{''rate'': ${rate}, ''center_freq'': ${center_freq}, ''downlink_freq'': ${downlink_freq}, ''pci'': ${pci},
    ''max_cfo'': ${max_cfo}, ''start_sample'': ${start_sample}, ''cfo'': ${cfo}, ''pfa'': ${pfa}, ''prbs'': ${prbs}, ''cp'':
    ${cp}, ''config_index'': ${config_index}, ''root_sequence_index'': ${root_sequence_index}, ''zero_correlation_zone'':
    ${zero_correlation_zone}, ''high_speed'': ${high_speed}, ''freq_offset'': ${freq_offset}, ''group_hopping'': ${group_hopping},
    ''sequence_hopping'': ${sequence_hopping}, ''group_assignment'': ${group_assignment}, ''cyclic_shift'': ${cyclic_shift},
    ''delta_shift'': ${delta_shift}, ''n_rb_cqi'': ${n_rb_cqi}, ''n_cs_an'': ${n_cs_an}, ''n1_pucch_an'': ${n1_pucch_an},
    ''bandwidth_config'': ${bandwidth_config}, ''srs_subframe_config'': ${srs_subframe_config}, ''simultaneous_ack'': ${simultaneous_ack}})'
documentation: |
  Reads a cell's SIB2 from its downlink, and reports every PRACH, DMRS, PUCCH and SRS on its uplink.

  Sample rate (rate): That of both directions. It must cover the whole carrier, on which each stream is centred. Takes 1000000 to 250000000 S/s.
  Downlink input (downlink): The downlink comes on one more input. In TDD, switch it off: the first input is then both.
  Uplink frequency (center_freq): The downlink's offset is scaled by this over downlink_freq. Takes 0 to 1000000000000 Hz.
  Downlink frequency (downlink_freq): The centre of the downlink's input. Takes 1 to 1000000000000 Hz.
  PCI (pci): The cell to follow. Takes 0 to 503.
  Antennas (antennas): Inputs of the uplink that share their clock. Takes 1 to 8.
  Max. offset (max_cfo): How far off frequency the downlink may be. Takes 0 to 200000 Hz.
  Start sample (start_sample): The uplink's sample at which the downlink's input starts. It moves every delay, with any fraction. Takes -250000000 to 250000000.
  Frequency offset (cfo): It is added to the offset that the downlink gives. Takes -100000000 to 100000000 Hz.
  False-alarm probability (pfa): The chance that one subframe of noise gives any event. Takes 1e-15 to 0.1.
  Bandwidth (prbs): ul-Bandwidth. Takes 6, 15, 25, 50, 75 or 100 PRB.
  Cyclic prefix (cp): ul-CyclicPrefixLength. Takes normal or extended.
  Configuration index (config_index): prach-ConfigIndex. Takes 0 to 63.
  Root sequence index (root_sequence_index): rootSequenceIndex. Takes 0 to 837.
  Zero-correlation zone (zero_correlation_zone): zeroCorrelationZoneConfig. Takes 0 to 15.
  High speed (high_speed): highSpeedFlag.
  PRACH offset (freq_offset): prach-FreqOffset. Takes 0 to 94 PRB.
  Group hopping (group_hopping): groupHoppingEnabled.
  Sequence hopping (sequence_hopping): sequenceHoppingEnabled.
  Group assignment (group_assignment): groupAssignmentPUSCH. Takes 0 to 29.
  Cyclic shift (cyclic_shift): cyclicShift of the PUSCH. Takes 0 to 7.
  Delta shift (delta_shift): deltaPUCCH-Shift. Takes 1 to 3.
  CQI blocks (n_rb_cqi): nRB-CQI. Takes 0 to 98.
  Mixed shifts (n_cs_an): nCS-AN. Takes 0 to 7.
  First ACK resource (n1_pucch_an): n1PUCCH-AN. Takes 0 to 2047.
  SRS bandwidth configuration (bandwidth_config): srs-BandwidthConfig. In a cell without SRS, give srs_subframe_config too. Takes 0 to 7.
  SRS subframes (srs_subframe_config): srs-SubframeConfig. Takes 0 to 14.
  SRS with ACK (simultaneous_ack): ackNackSRS-SimultaneousTransmission.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with channel, sample, sfn, subframe_number, delay_us, snr_db, preamble, start_prb, length_prbs, dci_shift, format, resource, ack, comb, user.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'lte_uplink' on its sample.
  grid: A picture of 100 subframes in rows of 300 values across the carrier: 1 is PRACH, 2 DMRS, 3 PUCCH and 4 SRS. QT GUI Plot draws it.
  resource_grid: The power in dBFS of each resource element in one frame of every ten, in rows of all subcarriers. QT GUI Plot draws it.
file_format: 1
