# Made from proto/ by `make generate`. Do not edit.
id: cazac_lte_pucch_detector
label: LTE PUCCH Detector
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
- id: resources
  label: Resources
  dtype: int_vector
  default: '[]'
- id: rntis
  label: RNTIs
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(rntis) != '[]' else 'part' if (format in ('2', '2a', '2b')) else 'all' }
- id: cqi_bits
  label: CQI bits
  dtype: int
  default: '4'
  hide: ${ 'none' if cqi_bits != 4 else 'none' if (format in ('2', '2a', '2b')) else 'all' }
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
- ${ pci is None or 0 <= pci <= 503 }
- ${ cp in ('normal', 'extended') }
- ${ format in ('1', '1a', '1b', '2', '2a', '2b') }
- ${ 0 <= resource <= 3599 }
- ${ 1 <= delta_shift <= 3 }
- ${ 0 <= n_cs_an <= 7 }
- ${ 0 <= n_rb_cqi <= 98 }
- ${ 0 <= rnti <= 65535 }
- ${ 0 <= srs_subframe_config <= 14 }
- ${ all(0 <= x <= 3599 for x in resources) }
- ${ all(0 <= x <= 65535 for x in rntis) }
- ${ 1 <= cqi_bits <= 13 }
- ${ 1 <= antennas <= 8 }
- ${ 1e-15 <= pfa <= 0.5 }
- ${ max_delay_us is None or 0 <= max_delay_us <= 16 }
- ${ max_cfo is None or 0 <= max_cfo <= 200000 }
- ${ -1e15 <= start_sample <= 1e15 }
- ${ -100000000 <= cfo <= 100000000 }
- ${ -500 <= clock_ppm <= 500 }
- ${ center_freq is None or 0 <= center_freq <= 1000000000000 }
- ${ downlink_freq is None or 1 <= downlink_freq <= 1000000000000 }
- ${ duplex in ('fdd', 'tdd') }
- ${ 0 <= tdd_config <= 6 }
- ${ not (search and downlink) }
- ${ n_cs_an % delta_shift == 0 }
- ${ cp == 'normal' or format not in ('2a', '2b') }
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
    %>cazac.lte_pucch_detector(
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
        resources=${resources},
        rntis=${rntis},
        cqi_bits=${cqi_bits},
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
        duplex=${duplex},
        tdd_config=${tdd_config},
        base_sequences=${file_or_list(base_sequences)},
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
    %>try_set(**{'rate': ${rate}, 'prbs': ${prbs}, 'first_subframe': ${first_subframe}, 'pci': ${pci}, 'cp': ${cp}, 'group_hopping': ${group_hopping}, 'format': ${format}, 'resource': ${resource}, 'delta_shift': ${delta_shift}, 'n_cs_an': ${n_cs_an}, 'n_rb_cqi': ${n_rb_cqi}, 'rnti': ${rnti}, 'shortened': ${shortened}, 'srs_subframe_config': ${srs_subframe_config}, 'resources': ${resources}, 'rntis': ${rntis}, 'cqi_bits': ${cqi_bits}, 'pfa': ${pfa}, 'max_delay_us': ${max_delay_us}, 'search': ${search}, 'max_cfo': ${max_cfo}, 'start_sample': ${start_sample}, 'cfo': ${cfo}, 'clock_ppm': ${clock_ppm}, 'center_freq': ${center_freq}, 'downlink_freq': ${downlink_freq}, 'duplex': ${duplex}, 'tdd_config': ${tdd_config}, 'base_sequences': ${file_or_list(base_sequences)}})
documentation: |
  Tells silence from a transmission on PUCCH resources, and decodes ACK and CQI.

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
  Resources (resources): Several resources to watch, instead of the one. Takes 0 to 3599.
  RNTIs (rntis): One for each of those resources, instead of the one. Takes 0 to 65535.
  CQI bits (cqi_bits): The size of the CQI in format 2. Takes 1 to 13.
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
  Duplex (duplex): The frame structure. In TDD, only the uplink subframes hold PUCCH. Takes fdd or tdd.
  TDD configuration (tdd_config): subframeAssignment: the uplink-downlink configuration. Takes 0 to 6.
  Base sequences (base_sequences): A set of length 12, such as one from `cazac design`, to take the place of the standard's 30 groups.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, subframe, resource, ack, cqi, delay_us, snr_db, ambiguous.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  With Search or a downlink, events with state locked, tracked and lost tell of the lock.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'lte_pucch' on its sample.
  constellation: The equalised data symbols of all decoded users, without their covers and scrambling: up to 2048 of them for every 100 subframes. Format 1 has none. QT GUI Plot draws it.
file_format: 1
