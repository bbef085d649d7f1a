from tests.inspections.documents.signing import booklet, sealed_survey


class Signer:
    """A booklet that awaits the engineer's signature."""

    def __init__(self, cast, system):
        self.bench = sealed_survey(cast, system)
        self.url, self.seen = booklet(self.bench).get_absolute_url(), booklet(self.bench).file.sha256

    def signs(self, client, **typed):
        client.post(self.url, {"seen": self.seen, **typed})
        return booklet(self.bench).file.sha256 != self.seen
