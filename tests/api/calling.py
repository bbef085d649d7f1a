from django.test import Client

from inspections.accounts.tokens import issue_token


class Caller:
    """A program that holds someone's token, speaks JSON and reads English."""

    def __init__(self, user):
        headers = {"Authorization": f"Bearer {issue_token(user=user)}", "Accept-Language": "en"}
        self.client = Client(headers=headers, raise_request_exception=False)

    def __call__(self, method, address, body="", **headers):
        send = getattr(self.client, method)
        if method == "get":
            return send(f"/api/v1/{address}", headers=headers)
        return send(f"/api/v1/{address}", body, headers.pop("content_type", "application/json"), headers=headers)

    def get(self, address):
        response = self("get", address)
        assert response.status_code == 200, response.content
        return response.json()

    def rows(self, address, field):
        return [row[field] for row in self.get(address)["results"]]

    def post(self, address, body="", status=200):
        response = self("post", address, body)
        assert response.status_code == status, response.content.decode()
        return response.json() if response.content else None
