"""What proves a server and a client to each other. It comes from files or the environment, never from a flowgraph."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Optional

import grpc

_CERTIFICATE = b"-----BEGIN CERTIFICATE-----"


@dataclass(frozen=True)
class Access:
    authority: Optional[bytes] = field(default=None, repr=False)
    certificate: Optional[bytes] = field(default=None, repr=False)
    key: Optional[bytes] = field(default=None, repr=False)
    token: Optional[bytes] = field(default=None, repr=False)

    @classmethod
    def read(cls, tls_ca: str, client_cert: str, client_key: str, token_file: str) -> "Access":
        access = cls(
            _find("tls_ca", tls_ca, "CAZAC_TLS_CA", _CERTIFICATE, "a certificate in PEM"),
            _find("client_cert", client_cert, "CAZAC_CLIENT_CERT", _CERTIFICATE, "a certificate in PEM"),
            _find("client_key", client_key, "CAZAC_CLIENT_KEY", b"PRIVATE KEY-----", "a key in PEM"),
            _find("token_file", token_file, "CAZAC_TOKEN", rb"\A[!-~]+\Z", "one word of ASCII"),
        )
        if bool(access.certificate) != bool(access.key):
            raise ValueError("a client certificate needs its key: give both client_cert and client_key")
        return access

    def credentials(self) -> Any:
        return grpc.ssl_channel_credentials(self.authority, self.key, self.certificate)

    def metadata(self) -> list[tuple[str, str]]:
        return [("authorization", "Bearer " + self.token.decode())] if self.token else []


def _find(parameter: str, path: str, variable: str, pattern: bytes, what: str) -> Optional[bytes]:
    data, origin = os.environ.get(variable, "").encode(), variable
    if path or not data.strip():
        origin = parameter if path else variable + "_FILE"
        path = str(path or os.environ.get(origin, ""))
        if not path:
            return None
        # What is no file may be the secret itself, pasted in by mistake.
        shown = f" ({path})" if os.path.exists(path) or pattern == _CERTIFICATE else ""
        try:
            data = Path(path).expanduser().read_bytes()
        except OSError as error:
            raise ValueError(f"{origin}{shown} must name a file that holds {what}: {error.strerror}") from None
        origin += shown
    data = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace").strip().encode()
    if not re.search(pattern, data):
        raise ValueError(f"{origin} must hold {what}")
    return data
