"""An OpenID Connect provider on loopback, which vouches for whomever the test names."""

import base64
import hashlib
import json
import secrets
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import jwt

CLIENT_ID, SECRET = "catv", "a fictional client secret of some length"


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer = self.server.issuer
        places = {name: f"{issuer}/{name}" for name in ("authorization_endpoint", "token_endpoint", "jwks_uri")}
        self._answer(200, {"issuer": issuer, **places})

    def do_POST(self):
        sent = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        challenge, claims = self.server.codes.pop(sent["code"], (None, None))
        digest = hashlib.sha256(sent["code_verifier"].encode()).digest()
        if sent["client_secret"] != SECRET or challenge != base64.urlsafe_b64encode(digest).decode().rstrip("="):
            return self._answer(400, {"error": "invalid_grant"})
        self._answer(200, {"access_token": "unused", "id_token": jwt.encode(claims, SECRET)})

    def _answer(self, status, body):
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *_arguments):
        pass


class Provider(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.issuer, self.codes = f"http://127.0.0.1:{self.server_port}", {}

    def visit(self, client, start, subject, **claims):
        """Follows the link `start`, signs in at the provider as `subject`, and comes back."""
        asked, now = dict(parse_qsl(urlsplit(client.get(start).url).query)), int(time.time())
        assert (asked["prompt"], asked["scope"]) == ("login", "openid")
        usual = {"iss": self.issuer, "aud": CLIENT_ID, "sub": subject, "exp": now + 60, "auth_time": now}
        self.codes[code := secrets.token_hex(8)] = (asked["code_challenge"], usual | claims)
        return client.get(asked["redirect_uri"], {"code": code, "state": asked["state"]})
