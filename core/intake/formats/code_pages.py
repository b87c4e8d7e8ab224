"""Which code page a file is in: the one in which its text is least surprising in some language.

Costs are rough negative logarithms of a chance. They only have to rank the pages.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from functools import partial

_WESTERN = ("éèàêçôîâûëïœù", "üäöß", "óíáéñúü", "ãçáéíóêõúâôà", "àèòùìé", "äåöøæé", "àéóíèçòúï")
# For each page, its cost before any text is seen, and each language's letters beyond ASCII, the commonest first.
_LATIN = {
    "cp1252": (0, _WESTERN),
    "cp1250": (2, ("łóęążśćńź", "íáéěřčžýšůúňťď", "áíéčýžšúľťňôóäď", "éáóöőíüúű", "čšžćđ", "ăţşîâ")),
    "cp1254": (1.2, ("ıüşçğöİâî",)),
    "cp1257": (3.5, ("ėšųįžąūčę", "āēīšūņļžķģč", "äõüöšž")),
    "cp1258": (5, ("\u0323\u0301\u0300\u0309ôêđưâàơá\u0303ăóíùúéè",)),
    "cp850": (5, _WESTERN),
    "mac_roman": (5, _WESTERN),
}
_OTHER_SCRIPTS = {
    "cp1251": (
        2,
        ("оаеинтрсвлкмдпуяыьзбгйчхжшюцщфэъё", "оаніивретсклудмпязьбгйчхцжшюїєщфґ", "аиоенрсткјвдлупмзгбчшцњжљћхфђџ"),
    ),
    "cp1253": (3, ("αοιετνρσκπμςυλίηάόέδγήωύχθφώβξζψϊ",)),
    "cp1255": (3.5, ("יוהלרתבאמנשםעקדחפסכןגטצזךףץ",)),
    "cp1256": (2.5, ("اليمرونتدبةعسفهكقحأجشطصخإزىضغذثئءظآؤ", "ايرندوهمتبسلکشزفگعخقجپآحطچصغضذظثژ")),
    "cp874": (3.5, ("านรอกเ่ง้มัยีลวิดทสตะบปคหแพขจไใชุู็ื์โำผถึศซธษณญภฟฐฉฝฮ",)),
}
# Its cost, the two-byte codes of its everyday characters with the cost of one, and the commonest in tables of places.
_DOUBLE_BYTE = {
    "cp932": (2, ((0x8140, 0x8396, 5), (0x889F, 0x9872, 8)), "緯度経市町村区県山川田中大小学校所避難本東西南北名"),
    "gb18030": (
        2,
        ((0xA1A1, 0xA3FE, 6), (0xB0A1, 0xD7F9, 8.5)),
        "纬度经市县区镇村乡路街山河中大小学校医院东西南北名人的国",
    ),
    "cp950": (
        3,
        ((0xA140, 0xA1FE, 6), (0xA440, 0xC67E, 8.7)),
        "緯度經市縣區鎮村鄉路街山河中大小學校醫院東西南北名人的國",
    ),
    "cp949": (
        3,
        ((0xB0A1, 0xC8FE, 8),),
        "이다의는에을하가고지시도로리사서기대동구군교학원산주위경아스마라트부소수전정자인",
    ),
}
_FOLLOWED_BY = {"ã": "oe", "õ": "e", "ñ": "aeiouáéíóú"}  # else rather ă, ő and ń, which have the same bytes
_SIGNS = "\xa0°’‘“”„–—…€£«»·²³½×±ºª´№،"
_SAMPLE_BYTES = 4000


def likeliest_page(data: bytes) -> str:
    """Among those in which all of it is valid. Two of them take any byte."""
    words = dict.fromkeys(word for word in re.split(rb'[\s,;"]+', data) if not word.isascii())
    sample = b" ".join(words)[:_SAMPLE_BYTES]
    costs = []
    for page, prior, cost_of in _models():
        try:
            data.decode(page)
        except UnicodeDecodeError:
            continue
        text = f" {sample.decode(page, 'ignore')} "
        costs.append((prior + sum(cost_of(*three) for three in zip(text, text[1:], text[2:])), page))
    return min(costs, key=lambda pair: pair[0])[1]


def _models() -> Iterator[tuple[str, float, Callable[[str, str, str], float]]]:
    for pages in (_LATIN, _OTHER_SCRIPTS):
        for page, (prior, alphabets) in pages.items():
            for alphabet in alphabets:
                total = sum(1 / (rank + 3) for rank in range(len(alphabet)))
                costs = {letter: math.log((rank + 3) * total) for rank, letter in enumerate(alphabet)}
                yield page, prior, partial(_letter_cost, costs, pages is _LATIN)
    for page, (prior, _, _) in _DOUBLE_BYTE.items():
        yield page, prior, partial(_character_cost, page)


def _is_ascii_letter(character: str) -> bool:
    return character.isascii() and character.isalpha()


def _letter_cost(costs: dict[str, float], is_latin: bool, before: str, letter: str, after: str) -> float:
    if letter.isascii():
        return 3
    if letter in _SIGNS:
        return 10 if before.isalpha() and after.isalpha() and letter not in "’´\xa0–" else 5
    cost = costs.get(letter) or costs.get(letter.lower()) or (7 if letter.isalpha() else 12)
    if after.lower() not in _FOLLOWED_BY.get(letter, after.lower()):
        cost += 3
    if letter.isupper():
        cost += 5 if before.islower() else 0.7 if before.isupper() else 1
    if is_latin:  # accents are scattered among plain letters, and other scripts keep apart from them
        return cost + 1 + 2.5 * (not before.isascii()) + 1.5 * (not any(map(_is_ascii_letter, (before, after))))
    return cost + 4 * sum(map(_is_ascii_letter, (before, after)))


def _character_cost(page: str, before: str, character: str, after: str) -> float:
    if character.isascii():
        return 3
    _, ranges, commonest = _DOUBLE_BYTE[page]
    code = int.from_bytes(character.encode(page, "replace"), "big")
    is_extension = page in ("gb18030", "cp949") and code & 0xFF < 0xA1
    cost = next((cost for low, high, cost in ranges if low <= code <= high and not is_extension), 14)
    return (4.5 if character in commonest else cost) + 3 * sum(map(_is_ascii_letter, (before, after)))
