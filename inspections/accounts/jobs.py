from datetime import timedelta

from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.utils import translation

from inspections.accounts.models import User
from inspections.accounts.signing_in.passwords import password_link
from inspections.common.queue import job


@job("mail_password_link", retry_after=[timedelta(minutes=4**turn) for turn in range(5)])
def mail_password_link(user_id: int, asked_for: int) -> None:
    """The link is made here, so that it is never stored. One that its owner `asked_for` is brief."""
    user = User.objects.filter(pk=user_id, is_active=True).exclude(email="").first()
    if user is None:
        return
    context = {"person": user, "link": password_link(user, brief=bool(asked_for)), "asked_for": asked_for}
    with translation.override(user.language):
        subject, body = render_to_string("accounts/password_mail.txt", context).strip().split("\n", 1)
    send_mail(subject, f"{body.strip()}\n", None, [user.email])
