import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from inspections.common.errors import Refused
from inspections.documents.booklets import seal_own_dossier
from inspections.sheets.photos import MOST_PHOTO_BYTES, remove_photo
from tests.inspections.sheets.bench import leak, photograph, picture, survey


def upload(client, sheet, content, uid="0123456789ab"):
    sent = {"uid": uid, "row": sheet.row_ids[0], "file": SimpleUploadedFile("電桿.jpg", content)}
    return client.post(reverse("add_photo", args=[sheet.pk]), sent).json()


def test_a_photo_sent_twice_is_kept_once_whole_and_shown_upright(cast, licensed_system, client_for):
    sheet, client = survey(cast, licensed_system).save("2", [leak(5)]), client_for(cast.engineer)
    held_sideways = Image.Exif()
    held_sideways[0x0112] = 6
    content = picture(size=(4000, 3000), exif=held_sideways)
    upload(client, sheet, content)
    [photo] = upload(client, sheet, content)["state"]["photos"]
    assert photo["caption"].startswith("望溪路9號")
    assert client.get(photo["url"]).getvalue() == content
    assert Image.open(io.BytesIO(client.get(photo["url"] + "small/").content)).size == (360, 480)
    assert client.post(photo["url"] + "remove/").json()["state"]["photos"] == []
    assert client.get(photo["url"]).status_code == 404


def test_what_is_no_photo_is_refused_with_its_cause(cast, licensed_system, client_for):
    sheet, client = survey(cast, licensed_system).save("2", [leak(5)]), client_for(cast.engineer)
    huge = io.BytesIO()
    Image.new("1", (7000, 7000)).save(huge, "PNG")
    for content, cause in [
        (b"<svg onload='alert(1)'/>", "cannot be opened"),
        (picture()[:100], "cannot be opened"),
        (picture("GIF"), "cannot be opened"),
        (huge.getvalue(), "too many pixels"),
        (picture() + bytes(MOST_PHOTO_BYTES), "up to 20 MB"),
        (b"", "empty"),
    ]:
        assert cause in upload(client, sheet, content)["unusable"]
    assert not sheet.photos.exists()


def test_a_photo_stays_with_its_leak_when_the_rows_are_reordered(cast, licensed_system):
    bench, rows = survey(cast, licensed_system), [leak(5, location="甲"), leak(6, location="乙")]
    sheet = bench.save("2", rows)
    photograph(cast.engineer, sheet, row_id=sheet.row_ids[0])
    sheet = bench.save("2", rows[::-1])
    assert sheet.photos.get().row_id == sheet.row_ids[1]


def test_sealing_freezes_the_photos_too(cast, licensed_system, client_for, english):
    bench = survey(cast, licensed_system)
    sheet = bench.save("2", [leak(5)])
    photo = photograph(cast.engineer, sheet)
    seal_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    with pytest.raises(Refused, match="sealed"):
        photograph(cast.engineer, sheet, uid="another")
    with pytest.raises(Refused, match="sealed"):
        remove_photo(actor=cast.engineer, photo=photo)
    assert f"{photo.get_absolute_url()}small/" in client_for(cast.engineer).get(sheet.get_absolute_url()).text
