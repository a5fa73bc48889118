"""Draws the pictures of the README and of docs/patents.md that neither `tools/curves` nor a screenshot gives.

Run it as `tools/in-checkout python tools/pictures.py [NAME]...`. It needs Matplotlib. All values come from `cazac`.
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from gnuradio import blocks, cazac, gr

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs/images"


def run(command: str, *more: Any) -> str:
    return subprocess.check_output(["cazac", *command.split(), *map(str, more)], text=True)


def table(command: str) -> list[dict[str, str]]:
    return list(csv.DictReader(run(command).splitlines()))


def column(rows: list[dict[str, str]], name: str) -> list[float]:
    return [float(row[name]) for row in rows]


def record(name: str) -> None:
    subprocess.run([sys.executable, ROOT / "examples/record.py", name], check=True)


def panels(rows: int, columns: int, **options: Any) -> Any:
    plt.rcParams.update({"axes.grid": True, "grid.alpha": 0.3, "axes.axisbelow": True})
    return plt.subplots(rows, columns, figsize=(10, 3.8), layout="constrained", **options)[1]


def save(name: str) -> None:
    plt.savefig(IMAGES / f"{name}.png", dpi=100)


def scan() -> None:
    record("band")
    run("scan --rate 19.2M --center-freq 1842.5M band.cs8 --plot", IMAGES / "scan.png")


def preamble() -> None:
    record("bursts")
    top, file = gr.top_block(), cazac.recording("bursts.cs8")
    detector = cazac.sequence_detector(rate=1e6, samples="preamble.csv", max_cfo=25e3, metric_output=True)
    samples, metric = blocks.vector_sink_c(), blocks.vector_sink_f()
    top.connect(file, detector, metric)
    top.connect(file, samples)
    top.run()
    above, below = panels(2, 1, sharex=True)
    above.plot(np.abs(samples.data()), linewidth=0.3)
    above.set(title="The recording", ylabel="Magnitude")
    below.plot(metric.data(), linewidth=0.8)
    below.set(title="The correlator's metric", xlabel="Sample", ylabel="Metric", xlim=(0, len(samples.data())))
    save("preamble")


def roots() -> None:
    left, right = panels(1, 2)
    reports = table("plan report --start 40 --radius 5")[::-1]
    left.bar_label(left.barh([row["encoding"] for row in reports], column(reports, "bit_count")), padding=3)
    left.set(title="The roots of a cell of 5 km", xlabel="Bits to broadcast", xlim=(0, 700))
    offsets = range(0, 1751, 125)
    cells = {"Pairs of roots, every shift": "pairs", "Doppler order, high-speed shifts": "doppler --high-speed"}
    for label, order in cells.items():
        curves = " ".join(f"--curve cfo={offset}" for offset in offsets)
        cell = f"--root-order {order} --report 0001100011000111 --report-encoding start-count"
        rows = table(f"simulate lte-prach {cell} --snr -10 --trials 400 --noise-trials 0 {curves}")
        right.plot(offsets, 100 * np.array(column(rows, "detection")), "o-", label=label)
    right.set(title="Eight roots, at -10 dB", xlabel="Frequency offset (Hz)", ylabel="Right preamble and delay (%)")
    right.legend()
    save("roots")


def base_sequences() -> None:
    def sequences(command: str, values: range) -> str:
        return "".join(run(f"sequence {command} {value} --json") for value in values)

    sets = {
        "Zadoff-Chu, extended (10)": sequences("zadoff-chu --length 12 --fit extend --root", range(1, 11)),
        "LTE (30)": sequences("lte-base --group", range(30)),
        "Designed (30)": run("design search --length 12 --qpsk --max-cm 1.09 --max-shifted-cm 1.37 --json"),
    }
    left, right = panels(1, 2)
    for label, lines in sets.items():
        Path("set.jsonl").write_text(lines)
        metrics = sorted(json.loads(line)["cubic_metric_db"] for line in lines.splitlines())
        left.plot(range(1, len(metrics) + 1), metrics, "o-", markersize=4, label=label)
        pairs = sorted(column(table("design select set.jsonl --count 2 --top 435"), "cross_correlation"))
        right.step(pairs, np.linspace(100 / len(pairs), 100, len(pairs)), where="post")
    left.axhline(1.2, color="grey", linestyle="--", label="QPSK data")
    left.set(title="Sequences of length 12", xlabel="Sequence, in rising order", ylabel="Cubic metric (dB)")
    left.legend()
    right.set(title="All pairs of each set", xlabel="Cross-correlation", ylabel="Pairs up to that value (%)")
    save("base-sequences")


def groups() -> None:
    rows, axes = table("plan groups --lengths 36,72,144"), panels(1, 1)
    numbers = column(rows, "group")
    axes.plot(numbers, column(rows, "within"), "o", label="Worst pair within the group, which stays in one cell")
    axes.plot(numbers, column(rows, "between"), "s", label="Worst pair with another group, which a neighbour may have")
    axes.set(title="Sequences of 3, 6 and 12 resource blocks", xlabel="Group", ylabel="Cross-correlation")
    axes.set_ylim(0, 1.05)
    axes.legend(loc="lower right")
    save("groups")


if __name__ == "__main__":
    pictures = {draw.__name__: draw for draw in (scan, preamble, roots, base_sequences, groups)}
    if unknown := set(sys.argv[1:]) - set(pictures):
        sys.exit(f"There is no picture {unknown.pop()}: use {', '.join(pictures)}.")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for chosen in sys.argv[1:] or pictures:
            pictures[chosen]()
