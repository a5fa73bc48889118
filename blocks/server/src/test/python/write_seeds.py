"""Fills a folder with the sample files that the tests read and that the fuzzer starts from.

NumPy, SciPy and GNU Radio write the files of their own formats, so the readers are tested against
those programs. The inputs that are kept in src/test/fuzz are copied beside them.
"""

import shutil
import struct
import sys
import zlib
from pathlib import Path

import numpy as np
import pmt
from gnuradio import blocks, gr
from scipy.io import savemat

RATE = 1.92e6
FREQUENCY = 806e6

# The same values as Reading.SAMPLES.
PAIRS = np.array(
    [-50, -44, -13, -33, -3, 44, -20, -14, 37, 37, -34, -4, -31, 18, 46, -9, -5, -19, 18, -35, 14, 9, -17, 1]
).reshape(-1, 2)
SAMPLES = (PAIRS[:, 0] + 1j * PAIRS[:, 1]) / 128


def write_numpy(folder):
    arrays = {
        "complex64": SAMPLES.astype("<c8"),
        "complex128-big": SAMPLES.astype(">c16"),
        "fields": (PAIRS * 256).astype("<i2").view([("re", "<i2"), ("im", "<i2")]).ravel(),
        "float32-rows": np.ascontiguousarray(PAIRS.T / 128, "<f4"),
        "float64-fortran": np.asfortranarray(PAIRS / 128),
        "int16-pairs-big": (PAIRS * 256).astype(">i2"),
        "int8-pairs": PAIRS.astype("i1"),
        "real": np.array([1, 1, 1, -1, -1, 1, -1], "<i8"),
        "two-antennas": np.array([SAMPLES, -SAMPLES], "<c8"),
    }
    for name, array in arrays.items():
        np.save(folder / f"{name}.npy", array)


def write_matlab(folder):
    others = {"note": "text", "s": {"a": 1}}
    savemat(folder / "compressed.mat", {**others, "rx": SAMPLES, "Fs": RATE, "Fc": FREQUENCY}, do_compression=True)
    savemat(folder / "i-and-q.mat", {"I": SAMPLES.real.astype("f4"), "Q": SAMPLES.imag.astype("f4")})
    savemat(folder / "int16-pairs.mat", {"x": (PAIRS * 256).astype("i2")})
    savemat(folder / "several.mat", {"rx": SAMPLES.reshape(-1, 1), "tx": -SAMPLES})


def write_sdrangel(folder):
    for bits, dtype in (16, "<i2"), (24, "<i4"):
        header = struct.pack("<IQQII", int(RATE), 5_800_000_000, 0, bits, 0)
        values = (PAIRS << bits - 8).astype(dtype)
        (folder / f"{bits}-bits.sdriq").write_bytes(header + struct.pack("<I", zlib.crc32(header)) + values.tobytes())


def write_meta_sink(folder):
    def time(seconds, fraction):
        return pmt.make_tuple(pmt.from_uint64(seconds), pmt.from_double(fraction))

    marks = [
        (0, "rx_time", time(1_700_000_000, 0.5)),
        (0, "rx_freq", pmt.from_double(FREQUENCY)),
        (5, "other", pmt.PMT_T),
        (7, "rx_freq", pmt.from_double(FREQUENCY + 10e6)),
        (10, "rx_time", time(1_700_000_001, 0.5)),
    ]
    tags = [gr.tag_utils.python_to_tag((at, pmt.intern(key), value)) for at, key, value in marks]
    for name, detached in ("inline.dat", False), ("detached.dat", True):
        # A segment holds at most 3 samples, so the sink also begins some of its own accord.
        sink = blocks.file_meta_sink(
            gr.sizeof_gr_complex, str(folder / name), RATE, 1, blocks.GR_FILE_FLOAT, True, 3, pmt.make_dict(), detached
        )
        top = gr.top_block()
        top.connect(blocks.vector_source_c(SAMPLES, tags=tags), sink)
        top.run()
        sink.close()


def main(seeds):
    shutil.rmtree(seeds, ignore_errors=True)
    shutil.copytree(Path(__file__).parent.parent / "fuzz", seeds)
    writers = {"NumpyFile": write_numpy, "MatFile": write_matlab, "SdriqFile": write_sdrangel}
    for name, write in {**writers, "MetaFile": write_meta_sink}.items():
        (seeds / name).mkdir(exist_ok=True)
        write(seeds / name)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
