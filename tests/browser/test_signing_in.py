from playwright.sync_api import expect

from catv_inspect.demo.cast import PASSWORD
from catv_inspect.settings.browser import content_policy
from inspections.accounts.services import save_organisation
from inspections.common.models import AuditEntry
from tests.inspections.accounts.test_oidc import provider as provider

DEVICE = {
    "protocol": "ctap2",
    "transport": "internal",
    "hasResidentKey": True,
    "hasUserVerification": True,
    "isUserVerified": True,
}


def test_a_passkey_is_enrolled_and_then_serves_alone_as_a_second_factor_and_as_proof(browser_for, cast):
    save_organisation(actor=cast.admin, organisation=cast.officer.organisation, requires_second_factor=True)
    person = browser_for()
    site = person.site.replace("127.0.0.1", "localhost")  # a passkey belongs to a host name
    person.page.context.add_cookies([{"name": "django_language", "value": "en", "url": site}])
    devtools = person.page.context.new_cdp_session(person.page)
    devtools.send("WebAuthn.enable")
    device = devtools.send("WebAuthn.addVirtualAuthenticator", {"options": DEVICE})

    def give_password():
        person.fill({"Account name": "officer", "Password": PASSWORD})
        person.press("Sign in")

    def sign_out_and_ask_for(path):
        person.page.context.clear_cookies(name="sessionid")
        person.go(site + path)

    person.go(site)
    give_password()
    expect(person.heading).to_contain_text("My account")
    person.follow("Add a passkey")
    person.fill({"Name of the device": "Work phone"})
    person.press("Add a passkey")
    expect(person.main.locator(".secret li")).to_have_count(10)
    person.follow("Done")
    expect(person.section("Second factor")).to_contain_text("Work phone")

    sign_out_and_ask_for("/cases/")
    person.press("Use a passkey")
    expect(person.heading).to_have_text("Cases")

    sign_out_and_ask_for("/")
    give_password()
    expect(person.heading).to_have_text("Second factor")
    person.press("Use a passkey")
    expect(person.heading).to_have_text("Inbox")

    person.go(f"{site}/accounts/me/confirm/")
    person.press("Use a passkey")
    assert AuditEntry.objects.get(action="account.prove").details == {"how": "passkey"}
    person.follow("Remove")
    person.press("Remove the passkey")
    expect(person.main).to_contain_text("needs a second factor")

    sign_out_and_ask_for("/")
    person.click_through(person.main.get_by_role("button", name="Use a passkey"))
    expect(person.main.get_by_role("alert")).to_have_text("That passkey was not accepted.")
    devtools.send("WebAuthn.clearCredentials", device)
    person.main.get_by_role("button", name="Use a passkey").click()
    expect(person.main.get_by_text("The browser gave no passkey")).to_be_visible()


def test_a_form_can_lead_on_to_the_identity_provider(browser_for, cast, provider, settings):
    settings.CONTENT_SECURITY_POLICY = content_policy(provider.issuer)
    person = browser_for(cast.officer)
    person.go("/accounts/oidc/")
    person.main.get_by_label("Password").fill(PASSWORD)
    person.page.keyboard.press("Enter")
    person.page.wait_for_url(f"{provider.issuer}/authorization_endpoint?*")
    assert "code_challenge=" in person.page.url
