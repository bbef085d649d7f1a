"""How each table's readings are taken, with a diagram of the set-up."""

from forms_tables.methods import articles, headend, plant, subscriber
from forms_tables.methods.method import Method

__all__ = ["Method", "methods_for"]

_METHODS: dict[str, tuple[Method, ...]] = {
    "2": (plant.LEAKAGE,),
    "3": (
        subscriber.LEVEL,
        subscriber.CNR,
        subscriber.COMPOSITE_BEAT,
        subscriber.CROSS_MODULATION,
        subscriber.HUM,
        subscriber.SINGLE_BEAT,
        subscriber.ISOLATION,
        subscriber.RESPONSE,
        subscriber.FORBIDDEN_BANDS,
    ),
    "4": (headend.FREQUENCY,),
    "5": (headend.MODULATOR,),
    "6": (headend.PROCESSOR,),
    "7": (headend.GAIN, headend.PHASE),
    "8": (plant.GROUNDING,),
    "10": (plant.SCRAMBLING,),
    "11": (subscriber.LEVEL, subscriber.CNR),
    "12": (articles.DIGITAL, subscriber.ISOLATION, subscriber.FORBIDDEN_BANDS),
    "13": (plant.CHANNEL_19,),
    "14": (subscriber.LEVEL, subscriber.CNR, subscriber.COMPOSITE_BEAT),
    "adverts": (articles.ADVERTS,),
    "facilities": (articles.FACILITIES,),
    "fm": (articles.FM,),
    "ingress": (articles.INGRESS,),
    "iptv": (articles.IPTV,),
    "loudness": (articles.LOUDNESS,),
    "picture": (articles.PICTURE,),
    "upstream": (headend.UPSTREAM,),
}


def methods_for(table_id: str) -> list[Method]:
    """In the order of the table's columns; none for a table that measures nothing."""
    return list(_METHODS.get(table_id, ()))
