# Made from proto/ by `make generate`. Do not edit.
id: cazac_nr_pucch_detector
label: NR PUCCH Detector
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
- id: cyclic_shifts
  label: Cyclic shifts
  dtype: int_vector
  default: '[]'
- id: occs
  label: Cover codes
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(occs) != '[]' else 'part' if (format == 1) else 'all' }
- id: sr_occasion
  label: SR occasion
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
  id: constellation
  optional: true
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
- ${ all(0 <= x <= 11 for x in cyclic_shifts) }
- ${ all(0 <= x <= 6 for x in occs) }
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_delay_us is None or 0 <= max_delay_us <= 16 }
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
- ${ format == 1 or occ == 0 }
- ${ format == 0 or ack_bits == 0 or not sr_occasion }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [max_cfo, downlink_freq, ssb_freq, ssb_pattern]
    if not each._param.is_valid()] %>${ '; unreadable_parameters = ' + repr(keys) if keys else '' }
  make: |-
    cazac.nr_pucch_detector(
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
        cyclic_shifts=${cyclic_shifts},
        occs=${occs},
        sr_occasion=${sr_occasion},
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
    ''hopping_id'': ${hopping_id}, ''group_hopping'': ${group_hopping}, ''format'': ${format}, ''start_prb'': ${start_prb},
    ''second_hop_prb'': ${second_hop_prb}, ''start_symbol'': ${start_symbol}, ''symbols'': ${symbols}, ''cyclic_shift'': ${cyclic_shift},
    ''occ'': ${occ}, ''ack_bits'': ${ack_bits}, ''cyclic_shifts'': ${cyclic_shifts}, ''occs'': ${occs}, ''sr_occasion'': ${sr_occasion},
    ''pfa'': ${pfa}, ''max_delay_us'': ${max_delay_us}, ''search'': ${search}, ''max_cfo'': ${max_cfo}, ''start_sample'':
    ${start_sample}, ''cfo'': ${cfo}, ''clock_ppm'': ${clock_ppm}, ''center_freq'': ${center_freq}, ''downlink_freq'': ${downlink_freq},
    ''ssb_freq'': ${ssb_freq}, ''ssb_pattern'': ${ssb_pattern}, ''ta_offset'': ${ta_offset}})'
documentation: |
  Tells silence from a transmission on 5G NR PUCCH resources of format 0 or 1, and decodes ACK bits and scheduling requests.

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
  Cyclic shifts (cyclic_shifts): Those of several users to watch, instead of the one. Takes 0 to 11.
  Cover codes (occs): One for each of those users, instead of the one. Takes 0 to 6.
  SR occasion (sr_occasion): A scheduling request may come, so format 0 also tries the shifts that carry one. No ACK bits imply it.
  Antennas (antennas): Inputs that share their clock. Takes 1 to 8.
  False-alarm probability (pfa): The chance that one silent user is reported in one slot. Takes 1e-15 to 0.5.
  Max. delay (max_delay_us): Delays are searched over one cyclic shift (5.6 or 2.8 us) up to this, or from 0. Beyond one, the next lower shift must be unused. Takes 0 to 16 us.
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
  events: dicts with sample, subframe, slot, cyclic_shift, occ, ack, sr, delay_us, snr_db, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'nr_pucch' on its sample.
  constellation: The equalised data symbols of all decoded users, without their covers: up to 2048 of them for every 100 subframes. Format 0 and a scheduling request alone have none. QT GUI Plot draws it.
file_format: 1
