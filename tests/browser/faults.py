"""What fails a test on whichever page it happens."""


class Faults:
    def __init__(self):
        self.seen = []

    def watch(self, context):
        context.on("weberror", lambda event: self.seen.append(f"JavaScript error: {event.error.stack or event.error}"))
        context.on("console", self._on_console)
        context.on("response", self._on_response)

    def _on_console(self, message):
        # Chromium logs each refusal and each request made offline in this way, and tests cause those on purpose.
        if message.type == "error" and not message.text.startswith("Failed to load resource"):
            self.seen.append(f"JavaScript error: {message.text} ({message.location['url']})")

    def _on_response(self, response):
        if response.status >= 500 or (response.status == 404 and "/static/" in response.url):
            self.seen.append(f"HTTP {response.status}: {response.request.method} {response.url}")

    def check(self):
        seen, self.seen = self.seen, []
        assert not seen, "\n".join(seen)
