import pytest

from simulated_radio import Air
from support import FLOWGRAPHS, Server, grcc


@pytest.fixture(params=["zmq", "grpc"])
def transport(request):
    return request.param


@pytest.fixture
def server():
    with Server() as running:
        yield running


@pytest.fixture(scope="session")
def compiled(tmp_path_factory):
    """The folder of the example flowgraphs, as GRC compiles them."""
    folder = tmp_path_factory.mktemp("flowgraphs")
    done = grcc(folder, *FLOWGRAPHS)
    assert done.returncode == 0, done.stdout + done.stderr
    return folder


@pytest.fixture(scope="module")
def shared_server():
    with Server() as running:
        yield running


@pytest.fixture
def air(tmp_path, shared_server):
    return Air(tmp_path, shared_server.address)
