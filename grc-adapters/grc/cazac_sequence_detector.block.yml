# Made from proto/ by `make generate`. Do not edit.
id: cazac_sequence_detector
label: Sequence Correlator
category: '[cazac]'
flags:
- python
parameters:
- id: rate
  label: Sample rate (S/s)
  dtype: real
  default: samp_rate
- id: mapping
  label: Mapping
  dtype: raw
  default: '''time'''
  options:
  - '''time'''
  - '''sc-fdma'''
  - '''ofdm'''
  option_labels:
  - time
  - sc-fdma
  - ofdm
- id: prbs
  label: Bandwidth (PRB)
  dtype: int
  default: '25'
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
  hide: ${ 'none' if prbs != 25 else 'none' if (mapping == 'sc-fdma') or any(map(bank.count, ('family', 'mapping', 'samples',
    'rule', 'allocation'))) else 'all' }
- id: start_subcarrier
  label: First subcarrier
  dtype: int
  default: '0'
  hide: ${ 'none' if start_subcarrier != 0 else 'none' if (mapping == 'sc-fdma') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: spacing
  label: Spacing
  dtype: int
  default: '1'
  category: Advanced
  hide: ${ 'none' if spacing != 1 else 'part' if (mapping != 'time' or family == 'group') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: family
  label: Family
  dtype: raw
  default: '''zadoff-chu'''
  options:
  - '''zadoff-chu'''
  - '''polynomial'''
  - '''qpsk-polynomial'''
  - '''gcl'''
  - '''product'''
  - '''frank'''
  - '''golay'''
  - '''m-sequence'''
  - '''gold'''
  - '''lte-base'''
  - '''group'''
  option_labels:
  - zadoff-chu
  - polynomial
  - qpsk-polynomial
  - gcl
  - product
  - frank
  - golay
  - m-sequence
  - gold
  - lte-base
  - group
  hide: ${ 'none' if family != 'zadoff-chu' else 'none' if (not samples) or any(map(bank.count, ('family', 'mapping', 'samples',
    'rule', 'allocation'))) else 'all' }
- id: length
  label: Length
  dtype: raw
  default: None
  hide: ${ 'none' if length is not None or 'length' in vars().get('unreadable_parameters', ()) else 'none' if (not samples)
    or any(map(bank.count, ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: root
  label: Root
  dtype: int
  default: '1'
  hide: ${ 'none' if root != 1 else 'none' if (not samples and family in ('zadoff-chu', 'gcl', 'frank')) or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: samples
  label: Own samples
  dtype: file_open
  default: ''
- id: fit
  label: Fit
  dtype: raw
  default: None
  options:
  - None
  - '''none'''
  - '''extend'''
  - '''truncate'''
  option_labels:
  - default
  - none
  - extend
  - truncate
  category: Advanced
  hide: ${ 'none' if fit is not None or 'fit' in vars().get('unreadable_parameters', ()) else 'part' if (not samples and family
    in ('zadoff-chu', 'gcl', 'polynomial', 'qpsk-polynomial', 'group')) or any(map(bank.count, ('family', 'mapping', 'samples',
    'rule', 'allocation'))) else 'all' }
- id: offset
  label: Offset
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if offset != 0 else 'part' if (not samples) or any(map(bank.count, ('family', 'mapping', 'samples', 'rule',
    'allocation'))) else 'all' }
- id: shift
  label: Cyclic shift
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if shift != 0 else 'part' if (not samples) or any(map(bank.count, ('family', 'mapping', 'samples', 'rule',
    'allocation'))) else 'all' }
- id: coefficients
  label: Coefficients
  dtype: string
  default: 0,8,8
  hide: ${ 'none' if coefficients != '0,8,8' else 'none' if (not samples and family in ('polynomial', 'qpsk-polynomial'))
    or any(map(bank.count, ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: weights
  label: Weights
  dtype: string
  default: ''
  category: Advanced
  hide: ${ 'none' if weights != '' else 'part' if (not samples and family in ('polynomial', 'qpsk-polynomial')) or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: granularity
  label: Granularity
  dtype: string
  default: ''
  category: Advanced
  hide: ${ 'none' if granularity != '' else 'part' if (not samples and family in ('polynomial', 'qpsk-polynomial')) or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: quantiser
  label: Quantiser
  dtype: raw
  default: None
  options:
  - None
  - '''none'''
  - '''nearest'''
  - '''down'''
  - '''up'''
  - '''sign'''
  - '''qam'''
  option_labels:
  - default
  - none
  - nearest
  - down
  - up
  - sign
  - qam
  category: Advanced
  hide: ${ 'none' if quantiser is not None or 'quantiser' in vars().get('unreadable_parameters', ()) else 'part' if (not samples
    and family in ('polynomial', 'qpsk-polynomial')) or any(map(bank.count, ('family', 'mapping', 'samples', 'rule', 'allocation')))
    else 'all' }
- id: levels
  label: Levels
  dtype: int
  default: '4'
  category: Advanced
  hide: ${ 'none' if levels != 4 else 'part' if (not samples and family in ('polynomial', 'qpsk-polynomial')) or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: gcl_matrix
  label: GCL matrix
  dtype: raw
  default: '''dft'''
  options:
  - '''dft'''
  - '''hadamard'''
  option_labels:
  - dft
  - hadamard
  hide: ${ 'none' if gcl_matrix != 'dft' else 'none' if (not samples and family == 'gcl') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: gcl_size
  label: GCL size
  dtype: int
  default: '4'
  hide: ${ 'none' if gcl_size != 4 else 'none' if (not samples and family == 'gcl') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: gcl_row
  label: GCL row
  dtype: int
  default: '0'
  hide: ${ 'none' if gcl_row != 0 else 'none' if (not samples and family == 'gcl') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: factors
  label: Factors
  dtype: int_vector
  default: '[4,37]'
  hide: ${ 'none' if str(factors) != '[4, 37]' else 'none' if (not samples and family == 'product') or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: roots
  label: Roots
  dtype: int_vector
  default: '[1,1]'
  hide: ${ 'none' if str(roots) != '[1, 1]' else 'none' if (not samples and family == 'product') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: member
  label: Member
  dtype: raw
  default: '''a'''
  options:
  - '''a'''
  - '''b'''
  option_labels:
  - a
  - b
  hide: ${ 'none' if member != 'a' else 'none' if (not samples and family == 'golay') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: delays
  label: Delays
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(delays) != '[]' else 'part' if (not samples and family == 'golay') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: signs
  label: Signs
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if signs != 0 else 'part' if (not samples and family == 'golay') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: taps
  label: Taps
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if taps != 0 else 'part' if (not samples and family == 'm-sequence') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: init
  label: Initial state
  dtype: int
  default: '1'
  hide: ${ 'none' if init != 1 else 'none' if (not samples and family in ('m-sequence', 'gold')) or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: group
  label: Group
  dtype: int
  default: '0'
  hide: ${ 'none' if group != 0 else 'none' if (not samples and family == 'lte-base') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: number
  label: Number
  dtype: int
  default: '0'
  hide: ${ 'none' if number != 0 else 'none' if (not samples and family == 'lte-base') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: lengths
  label: Group lengths
  dtype: int_vector
  default: '[]'
  hide: ${ 'none' if str(lengths) != '[]' else 'none' if (not samples and family == 'group') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: rule
  label: Group rule
  dtype: raw
  default: '''nearest'''
  options:
  - '''nearest'''
  - '''linear'''
  - '''comb'''
  - '''product'''
  option_labels:
  - nearest
  - linear
  - comb
  - product
  hide: ${ 'none' if rule != 'nearest' else 'none' if (not samples and family == 'group') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: cell_id
  label: Cell ID
  dtype: int
  default: '0'
  hide: ${ 'none' if cell_id != 0 else 'none' if (not samples and family == 'group') or any(map(bank.count, ('family', 'mapping',
    'samples', 'rule', 'allocation'))) else 'all' }
- id: allocation
  label: Group allocation
  dtype: raw
  default: '''static'''
  options:
  - '''static'''
  - '''hop-cell'''
  - '''hop-cell-group'''
  - '''mixed'''
  option_labels:
  - static
  - hop-cell
  - hop-cell-group
  - mixed
  category: Advanced
  hide: ${ 'none' if allocation != 'static' else 'part' if (not samples and family == 'group') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: threshold
  label: Hopping threshold
  dtype: int
  default: '144'
  category: Advanced
  hide: ${ 'none' if threshold != 144 else 'part' if (not samples and family == 'group' and allocation == 'mixed') or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: bank
  label: Bank
  dtype: string
  default: ''
- id: max_cfo
  label: Max. offset (Hz)
  dtype: real
  default: '0'
- id: pfa
  label: False-alarm probability
  dtype: real
  default: '1e-9'
- id: metric_output
  label: Metric output
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
- id: min_metric
  label: Min. metric
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if min_metric != 0 else 'part' }
- id: cfo
  label: Known offset (Hz)
  dtype: real
  default: '0'
  category: Advanced
  hide: ${ 'none' if cfo != 0 else 'part' }
- id: fft_size
  label: FFT size
  dtype: raw
  default: None
  hide: ${ 'none' if fft_size is not None or 'fft_size' in vars().get('unreadable_parameters', ()) else 'none' if (mapping
    == 'ofdm') or any(map(bank.count, ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: null_dc
  label: Null DC
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  hide: ${ 'none' if null_dc != False else 'none' if (mapping == 'ofdm') or any(map(bank.count, ('family', 'mapping', 'samples',
    'rule', 'allocation'))) else 'all' }
- id: prefix
  label: Cyclic prefix (samples)
  dtype: int
  default: '0'
  hide: ${ 'none' if prefix != 0 else 'none' if (mapping == 'ofdm') or any(map(bank.count, ('family', 'mapping', 'samples',
    'rule', 'allocation'))) else 'all' }
- id: spacings
  label: Group spacings
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(spacings) != '[]' else 'part' if (not samples and family == 'group') or any(map(bank.count, ('family',
    'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: multipliers
  label: Group multipliers
  dtype: int_vector
  default: '[]'
  category: Advanced
  hide: ${ 'none' if str(multipliers) != '[]' else 'part' if (not samples and family == 'group' and rule == 'linear') or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: delta
  label: Group delta
  dtype: int
  default: '0'
  category: Advanced
  hide: ${ 'none' if delta != 0 else 'part' if (not samples and family == 'group' and rule == 'linear') or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
- id: reuse
  label: Group reuse
  dtype: bool
  default: 'False'
  options:
  - 'False'
  - 'True'
  category: Advanced
  hide: ${ 'none' if reuse != False else 'part' if (not samples and family == 'group' and rule == 'linear') or any(map(bank.count,
    ('family', 'mapping', 'samples', 'rule', 'allocation'))) else 'all' }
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
  multiplicity: ${ 1 }
- domain: message
  id: cmd
  optional: true
outputs:
- domain: stream
  dtype: ${ 'complex' if passthrough else 'float' }
  multiplicity: ${ 1 }
  hide: ${ not (passthrough or metric_output) }
- label: metric
  domain: stream
  dtype: float
  hide: ${ not (passthrough and metric_output) }
- domain: message
  id: events
  optional: true
asserts:
- ${ 1 <= rate <= 250000000 }
- ${ mapping in ('time', 'sc-fdma', 'ofdm') }
- ${ prbs in (6, 15, 25, 50, 75, 100) }
- ${ 0 <= start_subcarrier <= 1199 }
- ${ 1 <= spacing <= 12 }
- ${ family in ('zadoff-chu', 'polynomial', 'qpsk-polynomial', 'gcl', 'product', 'frank', 'golay', 'm-sequence', 'gold', 'lte-base',
  'group') }
- ${ length is None or 2 <= length <= 1048576 }
- ${ 1 <= root <= 1048576 }
- ${ fit is None or fit in ('none', 'extend', 'truncate') }
- ${ 0 <= offset <= 1048576 }
- ${ quantiser is None or quantiser in ('none', 'nearest', 'down', 'up', 'sign', 'qam') }
- ${ 2 <= levels <= 65536 }
- ${ gcl_matrix in ('dft', 'hadamard') }
- ${ 1 <= gcl_size <= 4096 }
- ${ 0 <= gcl_row <= 4095 }
- ${ all(2 <= x <= 1048576 for x in factors) }
- ${ all(1 <= x <= 1048576 for x in roots) }
- ${ member in ('a', 'b') }
- ${ all(1 <= x <= 524288 for x in delays) }
- ${ 0 <= signs <= 1048575 }
- ${ 0 <= taps <= 1048575 }
- ${ 0 <= init <= 2147483647 }
- ${ 0 <= group <= 29 }
- ${ 0 <= number <= 1 }
- ${ all(3 <= x <= 4096 for x in lengths) }
- ${ rule in ('nearest', 'linear', 'comb', 'product') }
- ${ 0 <= cell_id <= 1000000 }
- ${ allocation in ('static', 'hop-cell', 'hop-cell-group', 'mixed') }
- ${ 0 <= threshold <= 4096 }
- ${ 0 <= max_cfo <= 125000000 }
- ${ 1e-30 <= pfa <= 0.1 }
- ${ 0 <= min_metric <= 1 }
- ${ -125000000 <= cfo <= 125000000 }
- ${ fft_size is None or 2 <= fft_size <= 1048576 }
- ${ 0 <= prefix <= 1048576 }
- ${ all(1 <= x <= 12 for x in spacings) }
- ${ all(-2147483647 <= x <= 2147483647 for x in multipliers) }
- ${ -2147483647 <= delta <= 2147483647 }
templates:
  imports: from gnuradio import cazac<% keys = [each._param.key for each in [length, fit, quantiser, fft_size] if not each._param.is_valid()]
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
    %>cazac.sequence_detector(
        rate=${rate},
        mapping=${mapping},
        prbs=${prbs},
        start_subcarrier=${start_subcarrier},
        spacing=${spacing},
        family=${family},
        length=${length},
        root=${root},
        samples=${file_or_list(samples)},
        fit=${fit},
        offset=${offset},
        shift=${shift},
        coefficients=${coefficients},
        weights=${weights},
        granularity=${granularity},
        quantiser=${quantiser},
        levels=${levels},
        gcl_matrix=${gcl_matrix},
        gcl_size=${gcl_size},
        gcl_row=${gcl_row},
        factors=${factors},
        roots=${roots},
        member=${member},
        delays=${delays},
        signs=${signs},
        taps=${taps},
        init=${init},
        group=${group},
        number=${number},
        lengths=${lengths},
        rule=${rule},
        cell_id=${cell_id},
        allocation=${allocation},
        threshold=${threshold},
        bank=${bank},
        max_cfo=${max_cfo},
        pfa=${pfa},
        metric_output=${metric_output},
        min_metric=${min_metric},
        cfo=${cfo},
        fft_size=${fft_size},
        null_dc=${null_dc},
        prefix=${prefix},
        spacings=${spacings},
        multipliers=${multipliers},
        delta=${delta},
        reuse=${reuse},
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
    %>try_set(**{'rate': ${rate}, 'mapping': ${mapping}, 'prbs': ${prbs}, 'start_subcarrier': ${start_subcarrier}, 'spacing': ${spacing}, 'family': ${family}, 'length': ${length}, 'root': ${root}, 'samples': ${file_or_list(samples)}, 'fit': ${fit}, 'offset': ${offset}, 'shift': ${shift}, 'coefficients': ${coefficients}, 'weights': ${weights}, 'granularity': ${granularity}, 'quantiser': ${quantiser}, 'levels': ${levels}, 'gcl_matrix': ${gcl_matrix}, 'gcl_size': ${gcl_size}, 'gcl_row': ${gcl_row}, 'factors': ${factors}, 'roots': ${roots}, 'member': ${member}, 'delays': ${delays}, 'signs': ${signs}, 'taps': ${taps}, 'init': ${init}, 'group': ${group}, 'number': ${number}, 'lengths': ${lengths}, 'rule': ${rule}, 'cell_id': ${cell_id}, 'allocation': ${allocation}, 'threshold': ${threshold}, 'bank': ${bank}, 'max_cfo': ${max_cfo}, 'pfa': ${pfa}, 'min_metric': ${min_metric}, 'cfo': ${cfo}, 'fft_size': ${fft_size}, 'null_dc': ${null_dc}, 'prefix': ${prefix}, 'spacings': ${spacings}, 'multipliers': ${multipliers}, 'delta': ${delta}, 'reuse': ${reuse}})
documentation: |
  Finds sequences anywhere in a stream, with the same result at any gain.

  Sample rate (rate): In time, one element takes one sample. Takes 1 to 250000000 S/s.
  Mapping (mapping): On sc-fdma the elements lie on subcarriers, in the fourth symbol of each LTE slot; on ofdm, in one symbol around 0 Hz. Takes time, sc-fdma or ofdm.
  Bandwidth (prbs): On sc-fdma: the carrier. Takes 6, 15, 25, 50, 75 or 100 PRB.
  First subcarrier (start_subcarrier): On sc-fdma: from the carrier's bottom. Takes 0 to 1199.
  Spacing (spacing): On sc-fdma and ofdm: 2 takes every second subcarrier. Takes 1 to 12.
  Family (family): The kind of sequence. Takes zadoff-chu, polynomial, qpsk-polynomial, gcl, product, frank, golay, m-sequence, gold, lte-base or group.
  Length (length): The number of elements. Takes 2 to 1048576.
  Root (root): For zadoff-chu, gcl and frank. Takes 1 to 1048576.
  Own samples (samples): Your own sequence, or for a detector several, instead of a family.
  Fit (fit): Make it at a prime length, and extend or truncate that. Takes none, extend or truncate.
  Offset (offset): The element to start with, before any fit. Takes 0 to 1048576.
  Cyclic shift (shift): Rotates the phase of element n by 2 pi n shift / length.
  Coefficients (coefficients): For the polynomials: u, from the highest power down to the first. Exact at any size.
  Weights (weights): For the polynomials: b.
  Granularity (granularity): For the polynomials: a.
  Quantiser (quantiser): For the polynomials: round the phase, or with sign and qam round I and Q. Takes none, nearest, down, up, sign or qam.
  Levels (levels): The points of the quantiser. Takes 2 to 65536.
  GCL matrix (gcl_matrix): A row of it, repeated, multiplies the Zadoff-Chu sequence. Takes dft or hadamard.
  GCL size (gcl_size): The size of that matrix. Takes 1 to 4096.
  GCL row (gcl_row): Its row; 0 leaves plain Zadoff-Chu. Takes 0 to 4095.
  Factors (factors): For product: two coprime lengths. Takes 2 to 1048576.
  Roots (roots): For product: their Zadoff-Chu roots. Takes 1 to 1048576.
  Member (member): For golay: which of the pair. Takes a or b.
  Delays (delays): For golay: those of its stages. Takes 1 to 524288.
  Signs (signs): For golay: bit s makes stage s negative. Takes 0 to 1048575.
  Taps (taps): For m-sequence: its polynomial's lower terms as bits; 0 takes a usual one. Takes 0 to 1048575.
  Initial state (init): For m-sequence, and as c_init for gold. Takes 0 to 2147483647.
  Group (group): For lte-base: u. Takes 0 to 29.
  Number (number): For lte-base: v. Takes 0 to 1.
  Group lengths (lengths): For group: all lengths of the plan, from the shortest. Takes 3 to 4096.
  Group rule (rule): For group: as in `cazac plan groups`. Takes nearest, linear, comb or product.
  Cell ID (cell_id): For group: whose group it is. Takes 0 to 1000000.
  Group allocation (allocation): For group: how it changes from slot to slot, on sc-fdma. Takes static, hop-cell, hop-cell-group or mixed.
  Hopping threshold (threshold): For the mixed allocation: shorter sequences hop. Takes 0 to 4096.
  Bank (bank): Several sequences, each by what it changes of the parameters: root=25; root=29; family=golay length=64.
  Max. offset (max_cfo): How far either way to search. Without, it bears a quarter of the rate over the length. Takes 0 to 125000000 Hz.
  False-alarm probability (pfa): The chance that noise of any spectrum gives any detection at one sample. Takes 1e-30 to 0.1.
  Metric output (metric_output): Give the metric as a stream of floats.
  Min. metric (min_metric): Report only what explains at least this share of the input's energy. Takes 0 to 1.
  Known offset (cfo): The frequency offset at the centre of the search. Takes -125000000 to 125000000 Hz.
  FFT size (fft_size): On ofdm: the sample rate over the subcarrier spacing. Takes 2 to 1048576.
  Null DC (null_dc): On ofdm: zero the middle element, which lies at 0 Hz.
  Cyclic prefix (prefix): On ofdm: the symbol starts with this many of its last samples. Takes 0 to 1048576 samples.
  Group spacings (spacings): For group: the spacing of each of the lengths. Takes 1 to 12.
  Group multipliers (multipliers): For the linear group rule: b of each of the lengths. Takes -2147483647 to 2147483647.
  Group delta (delta): For the linear group rule: added to the longer roots. Takes -2147483647 to 2147483647.
  Group reuse (reuse): For the linear group rule: let groups share short sequences, for more groups.

  A field is hidden while it has its default and the others give it no effect.
  Server: leave it empty, and the block starts its own.
  cmd: takes a dict of new settings, by the names in brackets.
  events: dicts with sample, fraction, index, metric, phase, cfo_hz, snr_db, power_db.
  Samples that were not searched give an event with state gap, reason, sample and samples.
  When it falls behind: wait holds the input back; drop, for a live radio, skips samples.
  Pass-through output: the input, with each event as a tag 'sequence' on its sample.
  metric: The best metric, 0 to 1, of a sequence that starts at each sample.
file_format: 1
