"""A script's view of the API."""

from django.db import connection
from django.test.utils import CaptureQueriesContext
from rest_framework.test import APIClient

from inspections.accounts.tokens import issue_token


class Script:
    """Each call states the status that it expects, and gives the JSON. `etag` is that of the last answer."""

    def __init__(self, user):
        self.client = APIClient(headers={"Authorization": f"Bearer {issue_token(user=user)}", "Accept-Language": "en"})

    def __call__(self, method, path, body=None, status=200, match=None, form="json"):
        url, headers = path if "://" in path else f"/api/v1/{path}", {"If-Match": match} if match else {}
        response = getattr(self.client, method)(url, body, format=form, headers=headers)
        content, self.etag = response.getvalue(), response.get("ETag")
        assert response.status_code == status, content.decode(errors="replace")
        return response.json() if response.get("Content-Type") == "application/json" else content

    def get(self, path, status=200):
        return self("get", path, status=status)

    def queries(self, *paths):
        self.get(paths[0])  # the token's first use is noted
        with CaptureQueriesContext(connection) as made:
            for path in paths:
                self.get(path)
        return len(made)
