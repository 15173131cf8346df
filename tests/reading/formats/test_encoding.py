import pytest

from tests.reading.helpers import boxes, notes, refusal


def table(names, header="name,length,width"):
    return "\r\n".join([header, *(f"{name},400,300" for name in names.split(","))])


def names_in(data, **options):
    return ",".join(box["name"] for box in boxes(data, **options))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode(encoding):
    assert names_in(table("Müsli,چای,茶 🍵").encode(encoding)) == "Müsli,چای,茶 🍵"


@pytest.mark.parametrize(
    ("page", "names", "header"),
    [
        ("cp1252", "Thé,Café", "name,length,width"),
        ("cp1252", "Öl 5×1 l,Größe ½,Œufs d’été,20 € m³", "name,length,width"),
        ("cp1252", "Piñón,AÇÚCAR", "name,length,width"),
        ("cp850", "Müsli,Öl", "name,Länge,Breite"),
        ("mac_roman", "Müsli,Café", "name,Länge,Breite"),
        ("cp1250", "Mąka,Sól,Żółty ser", "name,length,width"),
        ("cp1250", "Čaj,Rýže", "Název,Délka,Šířka"),
        ("cp1254", "Şeker,Yağ,Fındık", "name,length,width"),
        ("cp1251", "Чай,Кофе,Рис", "name,length,width"),
        ("cp1251", "Рис", "Артикул,Длина,Ширина"),
        ("cp1253", "Τσάι,Καφές,Ρύζι", "name,length,width"),
        ("cp1256", "چاي,قهوه,برنج", "نام,طول,عرض"),
        ("cp1256", "چاي,قهوه,برنج", "name,length,width"),
        ("gbk", "茶叶,咖啡", "品名,长,宽"),
        ("cp932", "お茶,コーヒー,表示", "name,length,width"),
        ("cp932", "宛鋭表アイウエ", "name,length,width"),
    ],
)
def test_code_pages(page, names, header):
    data = table(names, header).encode(page)
    assert names_in(data) == names
    assert page in notes(data)


def test_an_unclear_code_page_is_refused_until_it_is_named():
    data = table("녹차,커피").encode("cp949")
    assert "--encoding" in refusal(data) and "녹차" in refusal(data)
    assert names_in(data, encoding="cp949") == "녹차,커피"
    for wrong in ("klingon", "hex", "utf-8"):
        assert wrong in refusal(data, encoding=wrong)


def test_a_stray_byte_spoils_no_other_name():
    assert names_in(table("Müsli,Zoë").encode().replace("ë".encode(), b"\xeb")) == "Müsli,Zoë"


def test_compound_headings_tell_the_code_page():
    assert boxes("Artikel;Außenlänge;Außenbreite\nTea;400;300".encode("cp850"))[0]["length"] == 400


def test_letters_among_nonsense_are_no_headings():
    assert "--encoding" in refusal(table("목뢍듀 똔쌜").encode("cp949"))


def test_accented_letters_in_gbk_do_not_make_it_another_page():
    assert "gbk gives 'Café'" in refusal(table("Café,钉己鞠截").encode("gbk"))
