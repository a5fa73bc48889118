"""Runs a compiled `_uhd` flowgraph on a simulated radio: usrp.py PROGRAM [ARGUMENT...].

UHD has no simulated device, and looks for real ones on the network. So its two blocks are replaced by these, which
do what gr-uhd's source says: they take commands on `command`, and tag every retune. The radio's option
`master_clock` has them round the rate.
"""

import runpy
import sys

import pmt
from gnuradio import gr, soapy, uhd


class Usrp(gr.hier_block2):
    def __init__(self, real, make, inputs, outputs):
        signatures = (gr.io_signature(count, count, gr.sizeof_gr_complex) for count in (inputs, outputs))
        gr.hier_block2.__init__(self, "usrp", *signatures)
        self._radio = make("driver=simulated", "fc32", 1, "", "", [""], [""])
        self.connect(*((self, self._radio) if inputs else (self._radio, self)))
        self._commands = gr.basic_block("commands", [], [])
        self._commands.message_port_register_in(pmt.intern("command"))
        self._commands.obey = lambda command: self.set_center_freq(pmt.to_python(command)["freq"], 0)
        self._commands.obey.__name__ = "obey"
        self._commands.set_msg_handler(pmt.intern("command"), self._commands.obey)
        self.message_port_register_hier_in("command")
        self.msg_connect(self, "command", self._commands, "command")
        assert all(hasattr(real, name) for name in vars(Usrp) if name.startswith(("set_", "get_")))

    def set_samp_rate(self, rate):
        self._radio.set_sample_rate(0, rate)

    def get_samp_rate(self):
        return self._radio.get_sample_rate(0)

    def set_center_freq(self, hz, channel):
        self._radio.set_frequency(channel, "RF", hz)

    def set_antenna(self, name, channel):
        assert name in ("RX2", "TX/RX")

    def set_gain(self, db, channel):
        self._radio.set_gain(channel, db)


def replace():
    source, sink = uhd.usrp_source, uhd.usrp_sink
    uhd.usrp_source = lambda device, stream: Usrp(source, soapy.source, 0, 1)
    uhd.usrp_sink = lambda device, stream, length_tag: Usrp(sink, soapy.sink, 1, 0)


if __name__ == "__main__":
    replace()
    del sys.argv[0]
    runpy.run_path(sys.argv[0], run_name="__main__")
