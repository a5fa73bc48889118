"""LTE's system information through flowgraphs, the command line and Wireshark."""

import json
import shutil
import subprocess

import pytest
from gnuradio import cazac

from support import FRAME, capture, cli, detect, free_port, generate


@pytest.fixture
def cell(tmp_path):
    path = tmp_path / "cell.cf32"
    generate("lte-cell", "--pci", 301, "--sfn", 8, "--sib", "--duplex", "tdd", "--special-subframe", 9,
             "--plmns", "001-01,999-070", "--band", 66, "--uplink-earfcn", 132000, "--root-sequence-index", 22,
             "--subframes", 200).tofile(path)
    return path


def test_events_carry_what_the_source_sends():
    source = cazac.lte_cell_source(sib=True, plmns=["001-01", "001-02"], tac=7, n1_pucch_an=12, bandwidth_config=7)
    event = detect(cazac.lte_cell_detector(sib=True), capture(source, 4 * FRAME)).last()
    sib1, sib2 = event["sib1"], event["sib2"]
    assert (sib1["plmns"], sib1["tac"], sib1["barred"]) == (["001-01", "001-02"], 7, True)
    assert (sib2["pucch"]["n1_pucch_an"], sib2["srs"]["bandwidth_config"]) == (12, 7)
    assert [bytes(message["bytes"]) for message in event["si_messages"]] == [bytes(sib1["bytes"]), bytes(sib2["bytes"])]


def test_without_sib_events_have_none_of_it():
    event = detect(cazac.lte_cell_detector(), capture(cazac.lte_cell_source(sib=True), 4 * FRAME)).last()
    assert not {"sib1", "sib2", "si_messages"} & set(event) and "bytes" not in event["mib"]


def test_json_has_the_fields_and_the_bytes(cell):
    event = json.loads(cli("detect", "lte-cell", "--rate", "1.92M", "--sib", "--json", cell).stdout)
    assert (event["sib1"]["band"], event["sib1"]["special_subframe"]) == (66, 9)
    assert event["sib2"]["uplink_earfcn"] == 132000
    assert bytes.fromhex(event["sib1"]["bytes"])[0] >> 6 == 1


@pytest.mark.skipif(not shutil.which("tshark"), reason="tshark is not installed")
def test_wireshark_reads_each_message_once(cell):
    pcap = cell.with_suffix(".pcap")
    assert "999-070" in cli("detect", "lte-cell", "--rate", "1.92M", "--pcap", pcap, cell).stdout
    fields = ["udp.srcport", "gsmtap.frame_nr", "_ws.expert.severity", "lte-rrc.systemFrameNumber",
              "lte-rrc.rootSequenceIndex", "lte-rrc.ul_CarrierFreq_v9e0", "lte-rrc.freqBandIndicator_v9e0",
              "lte-rrc.specialSubframePatterns_v1130"]
    command = ["tshark", "-n", "-r", pcap, "-o", "ip.check_checksum:TRUE", "-T", "fields", "-E", "separator=;"]
    lines = subprocess.run(command + [f"-e{name}" for name in fields], capture_output=True, text=True, check=True)
    assert lines.stdout.split() == ["10301;8;;02;;;;", "10301;8;;;22;132000;;", "10301;8;;;;;66;1"]


def test_a_pcap_replaces_no_recording(cell):
    before = cell.read_bytes()
    for name, words in [(cell, "would replace the recording"), ("-", "name a file"), (cell / "x", "cannot write")]:
        result = cli("detect", "lte-cell", "--rate", "1.92M", "--pcap", name, cell)
        assert result.returncode == 2 and words in result.stderr
    assert cell.read_bytes() == before


def test_a_failed_run_leaves_the_old_pcap(cell):
    pcap = cell.with_suffix(".pcap")
    pcap.write_text("old")
    no_server = f"127.0.0.1:{free_port()}"
    assert cli("detect", "lte-cell", "--rate", "1.92M", "--pcap", pcap, "--server", no_server, cell).returncode
    assert pcap.read_text() == "old" and sorted(cell.parent.iterdir()) == [cell, pcap]


@pytest.mark.parametrize("plmns, words", [("00101", "such as 001-01, got 00101"), (",".join(["001-01"] * 7), "got 7")])
def test_bad_networks_are_refused(plmns, words, tmp_path):
    result = cli("generate", "lte-cell", "--sib", "--plmns", plmns, "-o", tmp_path / "cell.cf32")
    assert result.returncode == 2 and words in result.stderr
