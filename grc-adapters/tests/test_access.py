"""TLS, tokens and client certificates, in the server, the adapter and the command line."""

import os
import subprocess

import grpc
import pytest
from cazac import _endpoint, _private
from gnuradio import cazac

from support import Server, capture, cli, detect, generate

TOKEN = "0123456789abcdef"


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")
    for name in "server", "client", "stranger":
        request = "openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=lab".split()
        files = "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", f"{name}.key", "-out", f"{name}.crt"
        subprocess.run([*request, *files], cwd=folder, check=True, capture_output=True)
    (folder / "token").write_bytes(f"\ufeff{TOKEN}\r\n".encode())
    (folder / "wrong").write_text("fedcba")
    generate("lte-cell", "--pci", 9).tofile(folder / "cell.cf32")
    return folder


def tls_server(keys, *options):
    return Server("--tls-cert", keys / "server.crt", "--tls-key", keys / "server.key", *options)


@pytest.fixture(scope="module")
def guarded(keys):
    with tls_server(keys, "--token-file", keys / "token") as running:
        yield running


def test_blocks_work_under_tls_with_a_token_from_files(keys, guarded):
    access = dict(server=guarded.address, tls_ca=keys / "server.crt", token_file=keys / "token")
    samples = capture(cazac.lte_cell_source(pci=9, **access), 19200)
    assert detect(cazac.lte_cell_detector(**access), samples).all(pci=9)


def test_the_environment_can_name_the_server_and_hold_the_secrets(keys, guarded, monkeypatch):
    monkeypatch.setenv("CAZAC_SERVER", guarded.address)
    monkeypatch.setenv("CAZAC_TLS_CA_FILE", str(keys / "server.crt"))
    with pytest.raises(cazac.ServerError, match="the token is missing or wrong"):
        cazac.lte_cell_detector()
    monkeypatch.setenv("CAZAC_TOKEN", TOKEN)
    assert detect(cazac.lte_cell_detector(), generate("lte-cell", "--pci", 9)).all(pci=9)


@pytest.mark.parametrize(
    "files, cause",
    [
        (dict(tls_ca="server.crt", token_file="wrong"), "the token is missing or wrong"),
        (dict(tls_ca="stranger.crt", token_file="token"), "does not answer.*TLS"),
        (dict(token_file="token"), "does not answer.*TLS"),
    ],
)
def test_wrong_credentials_are_refused(keys, guarded, files, cause):
    with pytest.raises(cazac.ServerError, match=cause):
        cazac.lte_cell_detector(server=guarded.address, **{name: keys / file for name, file in files.items()})


def test_only_a_client_with_the_right_certificate_is_admitted(keys):
    def client(name):
        return dict(client_cert=keys / f"{name}.crt", client_key=keys / f"{name}.key")

    with tls_server(keys, "--client-ca", keys / "client.crt") as server:
        access = dict(server=server.address, tls_ca=keys / "server.crt")
        assert len(capture(cazac.lte_cell_source(**access, **client("client")), 100)) == 100
        for other in {}, client("stranger"):
            with pytest.raises(cazac.ServerError):
                cazac.lte_cell_source(**access, **other)


def test_a_token_pasted_for_its_file_is_not_repeated():
    with pytest.raises(ValueError, match="token_file must name a file") as refusal:
        cazac.lte_cell_detector(server="127.0.0.1:1", token_file=TOKEN)
    assert TOKEN not in str(refusal.value)


def test_a_token_does_not_leave_the_machine_unencrypted(keys):
    with pytest.raises(ValueError, match="unencrypted"):
        _endpoint.Endpoint(server="lab.invalid", token_file=keys / "token")


def test_the_private_server_serves_no_other_process():
    with grpc.insecure_channel(_private.address(), [("grpc.enable_http_proxy", 0)]) as channel:
        with pytest.raises(grpc.RpcError, match="UNAUTHENTICATED"):
            channel.unary_unary("/cazac.v1.BlockServer/ListBlocks")(b"", 10)


def test_the_command_line_gives_the_same_results_through_a_server(keys, guarded, tmp_path):
    remote = "--server", guarded.address, "--tls-ca", keys / "server.crt"
    environment = {**os.environ, "CAZAC_TOKEN": TOKEN}
    for name, options in ("here.cf32", ()), ("there.cf32", remote):
        assert cli("generate", "lte-cell", "-o", tmp_path / name, *options, env=environment).returncode == 0
    assert (tmp_path / "here.cf32").read_bytes() == (tmp_path / "there.cf32").read_bytes()
    search = "detect", "lte-cell", "--rate", "1.92M", "--json", keys / "cell.cf32"
    assert cli(*search, *remote, env=environment).stdout == cli(*search, env=environment).stdout != ""
    refused = cli(*search, *remote)
    assert refused.returncode == 1 and "the token is missing or wrong" in refused.stderr


def test_listening_beyond_loopback_takes_protection_or_a_flag(keys):
    # The address is one for documentation, which no machine can listen on.
    refused = cli("serve", "--host", "192.0.2.1", "--token-file", keys / "token")
    assert refused.returncode == 2 and "--insecure" in refused.stderr and TOKEN not in refused.stderr
