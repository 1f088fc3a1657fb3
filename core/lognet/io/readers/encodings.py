"""From bytes to text, where a file may not say how.

General detectors need far more text than the few names in a table of sites. So each encoding that
we expect is tried, and judged by whether it gives the characters that people really write.
"""

import codecs
import math
import re
from collections.abc import Callable

from lognet.io.common.gazetteer import place_characters
from lognet.io.common.synonyms import KNOWN_CHARACTERS
from lognet.study.findings import InputError
from lognet.study.messages import msg

_MARKS = (
    *((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32")),
    *((codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16")),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WIDER = {"gbk": "gb18030", "gb2312": "gb18030", "big5": "cp950", "utf-8": "utf-8-sig"}
_LIKELY, _CLEAR_LEAD, _SAMPLE = 0.7, 0.15, 20_000
_DOUBT, _FAMILIAR_LEAD = 0.45, 1.0
_FOREIGN = re.compile(r"[^\0-\x7f]")
_LETTER = "[À-ÖØ-öø-ÿŒœŠšŽžŸ]"
_WESTERN = re.compile(
    rf"(?<=[A-Za-z]){_LETTER}{{1,3}}(?![^\0-\x7f\xa0’–])"
    rf"|(?<![^\0-\x7f\xa0’“«]){_LETTER}{{1,2}}(?=[A-Za-z])"
    r"|(?<![^\0-\x7f])[àéÀÉÅØåø°ºª²³µ×·§½¼©®™€£¥«»‘’“”„–—…•´\xa0](?![^\0-\x7f\xa0€])"
    r"|(?<=\xa0)[€£]"
)
_REMEDY = msg('save it as UTF-8, or state its encoding, such as encoding = "gbk"')


def decode(content: bytes, name: str, stated: str | None = None) -> tuple[str, str]:
    """The text, and the encoding if that was a guess."""
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    known = marked or stated or _unmarked_unicode(content)
    encoding = known or _guess(content, name)
    try:
        text = content.decode(codec(encoding))
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(
            msg(
                "{name}, line {line} is not {encoding} text; {remedy}.",
                name=name,
                line=line,
                encoding=encoding,
                remedy=_REMEDY,
            )
        ) from None
    if "\0" in text:
        raise InputError(msg("{name} is not a text file; save it as CSV in UTF-8.", name=name))
    return text, "" if known else encoding


def declared_xml(content: bytes, name: str, stated: str | None) -> str:
    """The text of an XML file, in the encoding that it declares, and without that declaration."""
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)", content)
    text, _ = decode(content, name, stated or (declared[1].decode() if declared else None))
    return re.sub(r"^\s*<\?xml[^>]*>", "", text)


def codec(encoding: str) -> str:
    """Python's name for it, or for the larger set that programs write under its name."""
    try:
        name = codecs.lookup(encoding).name
        b"text".decode(name, "ignore")
    except (LookupError, ValueError):
        raise InputError(
            msg(
                "The encoding '{encoding}' is unknown; enter UTF-8, GBK, Big5 or Windows-1252.",
                encoding=encoding,
            )
        ) from None
    return _WIDER.get(name, name)


def _unmarked_unicode(content: bytes) -> str | None:
    even, odd = content[:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > min(len(content), 2000) / 8:
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    text = content.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    # Other encodings pass for UTF-8 only here and there, so this is UTF-8, even if damaged.
    return "UTF-8" if not faults or len(_FOREIGN.findall(text)) > 5 * faults else None


def _guess(content: bytes, name: str) -> str:
    if _likelihood(content, "Windows-1252", _western_share) > 0.85:
        return "Windows-1252"
    simplified = _likelihood(content, "GBK", lambda text: _share(text, _usual_simplified))
    traditional = _likelihood(content, "Big5", lambda text: _share(text, _usual_traditional))
    if (
        max(simplified, traditional) > 0.3
        and abs(simplified - traditional) < _DOUBT
        and not _is_korean(content)
    ):
        # A few names are too little text, so see which reading looks like the names of places.
        lead = _likelihood(content, "GBK", _familiarity) - _likelihood(
            content, "Big5", _familiarity
        )
        if abs(lead) > _FAMILIAR_LEAD:
            return "GBK" if lead > 0 else "Big5"
    if max(simplified, traditional) < _LIKELY or _is_korean(content):
        raise InputError(
            msg(
                "{name} is not in UTF-8, GBK, Big5 or Windows-1252; {remedy}.",
                name=name,
                remedy=_REMEDY,
            )
        )
    if abs(simplified - traditional) < _CLEAR_LEAD:
        one, other = (_example(content, encoding) for encoding in ("GBK", "Big5"))
        raise InputError(
            msg(
                "{name} may be in GBK ({one}) or in Big5 ({other}); {remedy}.",
                name=name,
                one=one,
                other=other,
                remedy=_REMEDY,
            )
        )
    return "GBK" if simplified > traditional else "Big5"


def _likelihood(content: bytes, encoding: str, judge: Callable[[str], float]) -> float:
    try:
        text = content.decode(codec(encoding))
    except UnicodeError:
        return 0.0
    first = _FOREIGN.search(text)
    start = max(0, first.start() - 1) if first else 0
    return judge(text[start : start + _SAMPLE])


def _western_share(text: str) -> float:
    return len("".join(_WESTERN.findall(text))) / max(1, len(_FOREIGN.findall(text)))


def _share(text: str, weight: Callable[[str], float]) -> float:
    foreign = _FOREIGN.findall(text)
    return sum(map(weight, foreign)) / max(1, len(foreign))


def _familiarity(text: str) -> float:
    """The mean logarithm of how often its characters occur in place names and in our headings."""
    counts = place_characters()
    return _share(text, lambda own: math.log1p(counts[own] + 100 * (own in KNOWN_CHARACTERS)))


def _usual_simplified(character: str) -> float:
    """GB 2312 lists punctuation, then the common characters, then the rarer ones."""
    row = character.encode("gb2312", "ignore")[:1]
    return 1.0 if row in (b"\xa1", b"\xa3") or b"\xb0" <= row <= b"\xd7" else 0.4 * (row > b"\xd7")


def _usual_traditional(character: str) -> float:
    """So does Big5."""
    code = character.encode("cp950", "ignore")
    return 1.0 if code[:1] == b"\xa1" or b"\xa4\x40" <= code <= b"\xc6\x7e" else 0.0


def _is_korean(content: bytes) -> bool:
    """Its syllables fill the first rows of the common Chinese characters, and no others."""
    import charset_normalizer  # Slow to load.

    leads = [pair[0] for pair in re.findall(rb"[\x81-\xfe].", content[:_SAMPLE], re.DOTALL)]
    if len(leads) < 12 or not all(0xB0 <= lead <= 0xC8 for lead in leads):
        return False
    return bool(charset_normalizer.from_bytes(content[:_SAMPLE], cp_isolation=["cp949"]))


def _example(content: bytes, encoding: str) -> str:
    return "".join(_FOREIGN.findall(content.decode(codec(encoding)))[:6])
