# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_cell_source
label: LTE Cell Source
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: pci
  label: PCI
  dtype: int
  default: '0'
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
- id: ports
  label: Antenna ports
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
- id: load
  label: Load
  dtype: real
  default: '0'
- id: level
  label: Level (dBFS)
  dtype: real
  default: '-15'
- id: split_ports
  label: Split ports
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if split_ports != False else 'part' }
- id: sfn
  label: First frame number
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if sfn != 0 else 'part' }
- id: phich_duration
  label: PHICH duration
  dtype: raw
  default: '''normal'''
  options:
  - '''normal'''
  - '''extended'''
  option_labels:
  - normal
  - extended
  category: Advanced
  hide: ${ 'none' if phich_duration != 'normal' else 'part' }
- id: phich_resources
  label: PHICH resources
  dtype: raw
  default: '''1'''
  options:
  - '''1/6'''
  - '''1/2'''
  - '''1'''
  - '''2'''
  option_labels:
  - 1/6
  - 1/2
  - '1'
  - '2'
  category: Advanced
  hide: ${ 'none' if phich_resources != '1' else 'part' }
- id: tdd_config
  label: TDD configuration
  dtype: int
  default: '1'
  hide: ${ 'none' if tdd_config != 1 else 'none' if (duplex == 'tdd') else 'all' }
- id: special_subframe
  label: Special subframe
  dtype: int
  default: '7'
  hide: ${ 'none' if special_subframe != 7 else 'none' if (duplex == 'tdd') else 'all' }
- id: seed
  label: Seed
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if seed != 0 else 'part' }
- id: sib
  label: System information
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: plmns
  label: Networks
  dtype: string
  default: 001-01
  category: Advanced
  hide: ${ 'none' if plmns != '001-01' else 'part' if (sib) else 'all' }
- id: tac
  label: TAC
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if tac != 1 else 'part' if (sib) else 'all' }
- id: cell_identity
  label: Cell identity
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if cell_identity != 1 else 'part' if (sib) else 'all' }
- id: barred
  label: Barred
  dtype: bool
  default: 'True'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if barred != True else 'part' if (sib) else 'all' }
- id: band
  label: Band
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if band is not None or 'band' in vars().get('unreadable_parameters', ()) else 'part' if (sib) else 'all'
    }
- id: config_index
  label: PRACH configuration
  dtype: int
  default: '3'
  category: Advanced
  hide: ${ 'none' if config_index != 3 else 'part' if (sib) else 'all' }
- id: root_sequence_index
  label: Root sequence index
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if root_sequence_index != 0 else 'part' if (sib) else 'all' }
- id: zero_correlation_zone
  label: Zero-correlation zone
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if zero_correlation_zone != 1 else 'part' if (sib) else 'all' }
- id: high_speed
  label: High speed
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if high_speed != False else 'part' if (sib) else 'all' }
- id: freq_offset
  label: PRACH offset (PRB)
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if freq_offset != 0 else 'part' if (sib) else 'all' }
- id: group_hopping
  label: Group hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if group_hopping != False else 'part' if (sib) else 'all' }
- id: sequence_hopping
  label: Sequence hopping
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if sequence_hopping != False else 'part' if (sib) else 'all' }
- id: group_assignment
  label: Group assignment
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if group_assignment != 0 else 'part' if (sib) else 'all' }
- id: cyclic_shift
  label: DMRS cyclic shift
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if cyclic_shift != 0 else 'part' if (sib) else 'all' }
- id: delta_shift
  label: Delta shift
  dtype: int
  default: '2'
  category: Advanced
  hide: ${ 'none' if delta_shift != 2 else 'part' if (sib) else 'all' }
- id: n_rb_cqi
  label: CQI blocks
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if n_rb_cqi != 0 else 'part' if (sib) else 'all' }
- id: n_cs_an
  label: Mixed shifts
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if n_cs_an != 0 else 'part' if (sib) else 'all' }
- id: n1_pucch_an
  label: First ACK resource
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if n1_pucch_an != 0 else 'part' if (sib) else 'all' }
- id: bandwidth_config
  label: SRS bandwidth configuration
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if bandwidth_config is not None or 'bandwidth_config' in vars().get('unreadable_parameters', ()) else 'part'
    if (sib) else 'all' }
- id: srs_subframe_config
  label: SRS subframes
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if srs_subframe_config != 0 else 'part' if (sib) and (bandwidth_config is not None) else 'all' }
- id: simultaneous_ack
  label: SRS with ACK
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if simultaneous_ack != False else 'part' if (sib) and (bandwidth_config is not None) else 'all' }
- id: max_up_pts
  label: Max. UpPTS
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if max_up_pts != False else 'part' if (sib) and (bandwidth_config is not None) else 'all' }
- id: uplink_cp
  label: Uplink prefix
  dtype: raw
  default: '''normal'''
  options:
  - '''normal'''
  - '''extended'''
  option_labels:
  - normal
  - extended
  category: Advanced
  hide: ${ 'none' if uplink_cp != 'normal' else 'part' if (sib) else 'all' }
- id: uplink_earfcn
  label: Uplink EARFCN
  dtype: raw
  default: None
  category: Advanced
  hide: ${ 'none' if uplink_earfcn is not None or 'uplink_earfcn' in vars().get('unreadable_parameters', ()) else 'part' if
    (sib) else 'all' }
- id: uplink_prbs
  label: Uplink bandwidth (PRB)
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
  hide: ${ 'none' if uplink_prbs is not None or 'uplink_prbs' in vars().get('unreadable_parameters', ()) else 'part' if (sib)
    else 'all' }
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
  multiplicity: ${ ports if split_ports else 1 }
  hide: ${ not add_to_input }
- domain: message
  id: cmd
  optional: true
outputs:
- domain: stream
  dtype: complex
  multiplicity: ${ ports if split_ports else 1 }
asserts:
- ${ 1000000 <= rate <= 250000000 }
- ${ 0 <= pci <= 503 }
- ${ prbs in (6, 15, 25, 50, 75, 100) }
- ${ duplex in ('fdd', 'tdd') }
- ${ cp in ('normal', 'extended') }
- ${ ports in (1, 2, 4) }
- ${ 0 <= load <= 1 }
- ${ -120 <= level <= -12 }
- ${ 0 <= sfn <= 1023 }
- ${ phich_duration in ('normal', 'extended') }
- ${ phich_resources in ('1/6', '1/2', '1', '2') }
- ${ 0 <= tdd_config <= 6 }
- ${ 0 <= special_subframe <= 9 }
- ${ 0 <= tac <= 65535 }
- ${ 0 <= cell_identity <= 268435455 }
- ${ band is None or 1 <= band <= 256 }
- ${ 0 <= config_index <= 63 }
- ${ 0 <= root_sequence_index <= 837 }
- ${ 0 <= zero_correlation_zone <= 15 }
- ${ 0 <= freq_offset <= 94 }
- ${ 0 <= group_assignment <= 29 }
- ${ 0 <= cyclic_shift <= 7 }
- ${ 1 <= delta_shift <= 3 }
- ${ 0 <= n_rb_cqi <= 98 }
- ${ 0 <= n_cs_an <= 7 }
- ${ 0 <= n1_pucch_an <= 2047 }
- ${ bandwidth_config is None or 0 <= bandwidth_config <= 7 }
- ${ 0 <= srs_subframe_config <= 14 }
- ${ uplink_cp in ('normal', 'extended') }
- ${ uplink_earfcn is None or 0 <= uplink_earfcn <= 262143 }
- ${ uplink_prbs is None or uplink_prbs in (6, 15, 25, 50, 75, 100) }
- ${ duplex == 'fdd' or cp == 'normal' or special_subframe <= 7 }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [band, bandwidth_config, uplink_earfcn, uplink_prbs]
    if not each._param.is_valid()] %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.lte_cell_source(
        rate=${rate},
        pci=${pci},
        prbs=${prbs},
        duplex=${duplex},
        cp=${cp},
        ports=${ports},
        load=${load},
        level=${level},
        split_ports=${split_ports},
        sfn=${sfn},
        phich_duration=${phich_duration},
        phich_resources=${phich_resources},
        tdd_config=${tdd_config},
        special_subframe=${special_subframe},
        seed=${seed},
        sib=${sib},
        plmns=${plmns},
        tac=${tac},
        cell_identity=${cell_identity},
        barred=${barred},
        band=${band},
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
        max_up_pts=${max_up_pts},
        uplink_cp=${uplink_cp},
        uplink_earfcn=${uplink_earfcn},
        uplink_prbs=${uplink_prbs},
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
  - 'try_set(**{''rate'': ${rate}, ''pci'': ${pci}, ''prbs'': ${prbs}, ''duplex'': ${duplex}, ''cp'': ${cp}, ''ports'': ${ports},
    ''load'': ${load}, ''level'': ${level}, ''sfn'': ${sfn}, ''phich_duration'': ${phich_duration}, ''phich_resources'': ${phich_resources},
    ''tdd_config'': ${tdd_config}, ''special_subframe'': ${special_subframe}, ''seed'': ${seed}, ''sib'': ${sib}, ''plmns'':
    ${plmns}, ''tac'': ${tac}, ''cell_identity'': ${cell_identity}, ''barred'': ${barred}, ''band'': ${band}, ''config_index'':
    ${config_index}, ''root_sequence_index'': ${root_sequence_index}, ''zero_correlation_zone'': ${zero_correlation_zone},
    ''high_speed'': ${high_speed}, ''freq_offset'': ${freq_offset}, ''group_hopping'': ${group_hopping}, ''sequence_hopping'':
    ${sequence_hopping}, ''group_assignment'': ${group_assignment}, ''cyclic_shift'': ${cyclic_shift}, ''delta_shift'': ${delta_shift},
    ''n_rb_cqi'': ${n_rb_cqi}, ''n_cs_an'': ${n_cs_an}, ''n1_pucch_an'': ${n1_pucch_an}, ''bandwidth_config'': ${bandwidth_config},
    ''srs_subframe_config'': ${srs_subframe_config}, ''simultaneous_ack'': ${simultaneous_ack}, ''max_up_pts'': ${max_up_pts},
    ''uplink_cp'': ${uplink_cp}, ''uplink_earfcn'': ${uplink_earfcn}, ''uplink_prbs'': ${uplink_prbs}})'
documentation: |
  Sends an LTE downlink: PSS, SSS, CRS and PBCH with a running frame number, and random load if asked. A frame starts at sample 0.

  Sample rate (rate): A rate too low for the bandwidth gives the middle of the carrier. Takes 1000000 to 250000000 S/s.
  PCI (pci): The physical cell ID. Takes 0 to 503.
  Bandwidth (prbs): The carrier's resource blocks: 1.4, 3, 5, 10, 15 or 20 MHz. Takes 6, 15, 25, 50, 75 or 100 PRB.
  Duplex (duplex): The frame structure. In TDD the uplink part is silent. Takes fdd or tdd.
  Cyclic prefix (cp): Seven or six symbols a slot. Takes normal or extended.
  Antenna ports (ports): The ports with CRS and PBCH. Port 0 sends PSS and SSS. Takes 1, 2 or 4.
  Load (load): The share of resource blocks that carry random QPSK. Takes 0 to 1.
  Level (level): The power of the carrier at full load. Takes -120 to -12 dBFS.
  Split ports (split_ports): One stream for each port instead of their sum.
  First frame number (sfn): The system frame number at sample 0. Takes 0 to 1023.
  PHICH duration (phich_duration): As the MIB announces it. Takes normal or extended.
  PHICH resources (phich_resources): Ng, as the MIB announces it. Takes 1/6, 1/2, 1 or 2.
  TDD configuration (tdd_config): The uplink-downlink configuration. Takes 0 to 6.
  Special subframe (special_subframe): The TDD special subframe configuration; up to 7 with the extended prefix. Takes 0 to 9.
  Seed (seed): Selects the random load.
  System information (sib): Also send SIB1 and SIB2, with their PCFICH, PDCCH and PDSCH.
  Networks (plmns): SIB1: up to six networks as MCC-MNC, with commas between them. 001-01 is for tests.
  TAC (tac): SIB1: the tracking area code. Takes 0 to 65535.
  Cell identity (cell_identity): SIB1: cellIdentity. Takes 0 to 268435455.
  Barred (barred): SIB1: tells terminals to keep off the cell.
  Band (band): SIB1: the operating band. Takes 1 to 256.
  PRACH configuration (config_index): SIB2: prach-ConfigIndex. Takes 0 to 63.
  Root sequence index (root_sequence_index): SIB2: rootSequenceIndex. Takes 0 to 837.
  Zero-correlation zone (zero_correlation_zone): SIB2: zeroCorrelationZoneConfig. Takes 0 to 15.
  High speed (high_speed): SIB2: highSpeedFlag.
  PRACH offset (freq_offset): SIB2: prach-FreqOffset. Takes 0 to 94 PRB.
  Group hopping (group_hopping): SIB2: groupHoppingEnabled.
  Sequence hopping (sequence_hopping): SIB2: sequenceHoppingEnabled.
  Group assignment (group_assignment): SIB2: groupAssignmentPUSCH. Takes 0 to 29.
  DMRS cyclic shift (cyclic_shift): SIB2: cyclicShift. Takes 0 to 7.
  Delta shift (delta_shift): SIB2: deltaPUCCH-Shift. Takes 1 to 3.
  CQI blocks (n_rb_cqi): SIB2: nRB-CQI. Takes 0 to 98.
  Mixed shifts (n_cs_an): SIB2: nCS-AN. Takes 0 to 7.
  First ACK resource (n1_pucch_an): SIB2: n1PUCCH-AN. Takes 0 to 2047.
  SRS bandwidth configuration (bandwidth_config): SIB2: srs-BandwidthConfig. Takes 0 to 7.
  SRS subframes (srs_subframe_config): SIB2: srs-SubframeConfig, if there is a bandwidth_config. Takes 0 to 14.
  SRS with ACK (simultaneous_ack): SIB2: ackNackSRS-SimultaneousTransmission, if there is a bandwidth_config.
  Max. UpPTS (max_up_pts): SIB2: srs-MaxUpPts, if there is a bandwidth_config.
  Uplink prefix (uplink_cp): SIB2: ul-CyclicPrefixLength. Takes normal or extended.
  Uplink EARFCN (uplink_earfcn): SIB2: ul-CarrierFreq. Takes 0 to 262143.
  Uplink bandwidth (uplink_prbs): SIB2: ul-Bandwidth. Takes 6, 15, 25, 50, 75 or 100 PRB.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
file_format: 1
