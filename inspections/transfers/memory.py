"""Remembering an organisation's corrections for its next file."""

from collections import defaultdict

from forms_tables.importing.mapping import Mapper, Pick
from forms_tables.tables.registry import all_tables
from inspections.accounts.models import Organisation
from inspections.transfers.models import Mapping, Upload


def mapper_for(upload: Upload) -> Mapper:
    """What was said of this file, over what is remembered."""
    columns, tables = defaultdict[str, dict[str, Pick]](dict), dict[str, Pick]()
    for mapping in Mapping.objects.filter(organisation=upload.author.organisation) if upload.uses_memory else ():
        columns[mapping.table] = {name: Pick(key, unit, True) for name, (key, unit) in mapping.columns.items()}
        tables |= dict.fromkeys(mapping.untitled, Pick(mapping.table, remembered=True))
    for table, picks in upload.column_picks.items():
        columns[table] |= {name: Pick(key, unit) for name, (key, unit) in picks.items()}
    tables |= {name: Pick(table) for name, table in upload.table_picks.items()}
    return Mapper(columns, tables, expected=set(upload.dossier.sheets.values_list("table", flat=True)))


def remember(upload: Upload) -> None:
    """In the transaction that imports it. A file that was read without the memory clears it for its headings."""
    organisation = Organisation.objects.select_for_update(no_key=True).get(members=upload.author)
    stored = {mapping.table: mapping for mapping in Mapping.objects.filter(organisation=organisation)}
    columns, parts = upload.preview["columns"], upload.preview["untitled"]
    dropped = {part["name"] for part in parts if not upload.uses_memory} | upload.table_picks.keys()
    for table in all_tables():
        mapping = stored.get(table) or Mapping(organisation=organisation, table=table)
        forgotten = {column["name"] for column in columns if column["table"] == table and not upload.uses_memory}
        picks = {name: pick for name, pick in mapping.columns.items() if name not in forgotten}
        picks |= upload.column_picks.get(table, {})
        untitled = [name for name in mapping.untitled if name not in dropped]
        untitled += [name for name, picked in upload.table_picks.items() if picked == table]
        if (picks, untitled) != (mapping.columns, mapping.untitled):
            mapping.columns, mapping.untitled = picks, untitled
            mapping.save()
