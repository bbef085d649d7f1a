from django.urls import reverse

from inspections.documents.booklets import seal_own_dossier
from tests.inspections.sheets.bench import leak, survey


def test_both_pages_and_the_fragment_draw_the_sheet_as_it_now_is(cast, licensed_system, client_for):
    bench, client = survey(cast, licensed_system), client_for(cast.engineer)
    sheet = bench.save("2", [leak(25, location="<b>電桿</b>", latitude="24.8", longitude="120.99")], judged=False)
    fragment = client.get(reverse("pictures", args=[sheet.pk])).text
    assert fragment.count('class="mark fail"') == 2
    assert "&lt;b&gt;電桿" in fragment
    assert 'class="land served"' in fragment
    entry = client.get(sheet.get_absolute_url()).text
    assert 'id="pictures"' in entry
    assert fragment in entry

    bench.walker.settle()
    seal_own_dossier(actor=cast.chief_engineer, dossier=bench.dossier)
    reading = client.get(sheet.get_absolute_url()).text
    assert 'id="entry"' not in reading
    assert fragment in reading
