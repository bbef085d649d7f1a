"""Just enough of S3, on loopback: whole objects, for requests that name the right key. Signatures are not checked."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

ACCESS_KEY = "test-access-key"


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def answer(self):
        objects, sent = self.server.objects, self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.requests.append(self.headers)
        status, body = 200, b""
        if f"Credential={ACCESS_KEY}/" not in self.headers.get("Authorization", ""):
            status = 403
        elif self.server.full and self.command == "PUT":
            status = 507
        elif self.command == "PUT":
            objects[self.path] = sent
        elif prefix := parse_qs(urlsplit(self.path).query).get("prefix"):
            keys = [path.removeprefix("/catv/") for path in list(objects)]
            listed = "".join(f"<Contents><Key>{key}</Key></Contents>" for key in keys if key.startswith(prefix[0]))
            body = f"<ListBucketResult><IsTruncated>false</IsTruncated>{listed}</ListBucketResult>".encode()
        elif self.path not in objects:
            status = 404
        elif self.command == "DELETE":
            del objects[self.path]
        else:
            body = objects[self.path]
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(body)

    do_GET = do_HEAD = do_PUT = do_DELETE = answer

    def log_message(self, *words):
        pass


@contextmanager
def bucket_server():
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.objects, server.requests, server.full = {}, [], False
        server.environment = {
            "CATV_S3_BUCKET": "catv",
            "CATV_S3_ENDPOINT": f"http://127.0.0.1:{server.server_port}",
            "CATV_S3_ACCESS_KEY": ACCESS_KEY,
            "CATV_S3_SECRET_KEY": "test-secret-key",
        }
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
