"""Who may talk to the server."""

import hashlib
import hmac
import ipaddress
import re
from dataclasses import dataclass

from starlette.datastructures import Headers
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ifccheck.errors import CheckError

# At 16 random letters and digits, guessing is hopeless even with no limit on tries.
_TOKEN = re.compile(r"[!-~]{16,}")
_HOST = re.compile(r"(?:\[(?P<six>[0-9a-f:.]+)\]|(?P<name>[^:\[\]]+))(?::\d{1,5})?")
_HEADERS = [
    (b"x-content-type-options", b"nosniff"),
    (b"x-frame-options", b"DENY"),
    (b"referrer-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


def is_loopback(host: str) -> bool:
    """By its spelling alone. Any other name could be made to point anywhere."""
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


@dataclass(frozen=True)
class Access:
    host: str
    token: str | None

    def __post_init__(self) -> None:
        make = 'Make one with: python -c "import secrets; print(secrets.token_urlsafe())"'
        if self.token is None and not is_loopback(self.host):
            raise CheckError(
                f'Other machines could reach "{self.host}", so the server needs a token. '
                f"Set IFCCHECK_TOKEN, or give --token. {make}"
            )
        if self.token is not None and not _TOKEN.fullmatch(self.token):
            raise CheckError(f"The token must be 16 or more ASCII characters, with no spaces. {make}")

    @property
    def cookie(self) -> str:
        """Lets a browser follow links to reports. It does not give the token away."""
        return hmac.new((self.token or "").encode(), b"read", hashlib.sha256).hexdigest()

    def has_token(self, given: str | None) -> bool:
        return self.token is None or hmac.compare_digest((given or "").encode(), self.token.encode())

    def has_cookie(self, given: str | None) -> bool:
        return hmac.compare_digest((given or "").encode(), self.cookie.encode())

    def refusal(self, headers: Headers) -> str | None:
        """On loopback, any web page that the user visits can send requests, and can rebind its name."""
        if not is_loopback(self.host):
            return None
        host = ",".join(headers.getlist("host")).lower()
        match = _HOST.fullmatch(host)
        if not match or not is_loopback(match["six"] or match["name"]):
            return "This server answers only as localhost."
        if any(origin.lower() != f"http://{host}" for origin in headers.getlist("origin")):
            return "This server answers only its own page."
        return None


class Guard:
    """Refuses foreign requests before any route sees them."""

    def __init__(self, app: ASGIApp, access: Access) -> None:
        self.app, self.access = app, access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        refusal = self.access.refusal(Headers(scope=scope)) if scope["type"] == "http" else None
        answer = JSONResponse({"detail": refusal}, 403) if refusal else self.app
        await answer(scope, receive, send_guarded)
