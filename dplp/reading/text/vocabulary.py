"""The words that headers are made of. To teach the reader a word, add it to its role here.

Case, accents and spacing don't matter, and words combine: "Brutto" and "Gewicht" also give "Bruttogewicht".
Write a phrase without its spaces. A word only ever matches whole: Largo is a length, and Largeur a width.
"""

from .spelling import fold

_WORDS = {
    # What a column measures.
    "length": "length lenght len lng lg lgth long l länge laenge laeng lang longueur largo longitud "
    "lunghezza comprimento lengte längd lengde længde długość délka uzunluk длина 长 长度 長さ 길이 "
    "طول درازا الطول",
    "width": "width widht wid wdth wide breadth w b breite breit largeur larg ancho anchura larghezza "
    "largura breedte bredd bredde szerokość šířka genişlik ширина 宽 宽度 幅 너비 عرض پهنا العرض",
    "height": "height heigth hight hgt ht high tall h höhe hoehe hauteur haut alto altura altezza hoogte "
    "höjd høyde højde wysokość výška yükseklik высота 高 高度 高さ 높이 ارتفاع بلندی الارتفاع",
    "depth": "depth deep d t p tiefe profondeur prof profundidad fondo profondità profundidade diepte "
    "głębokość глубина 奥行 عمق",
    "size": "size sizes dimensions dimension dims dim measurements measurement meas abmessung abmessungen "
    "größe groesse taille dimensiones medidas medida tamaño dimensioni misure dimensões "
    "afmetingen wymiary размер размеры габариты 尺寸 寸法 サイズ ابعاد اندازه",
    "weight": "weight wieght wt wgt mass gewicht gew masse poids pds peso vikt vekt vægt waga hmotnost "
    "ağırlık вес масса 重量 重さ 무게 وزن الوزن gw brgew 毛重 nw ntgew 净重",
    "value": "value worth wert warenwert valeur valor valore waarde wartość стоимость 价值 ارزش",
    "price": "pu price preis prix precio prezzo preço prijs pris cena fiyat цена 价格 单价 価格 単価 قیمت "
    "بها السعر",
    "cost": "cost kosten coût costo coste profit",
    "quantity": "quantity quantities qty qnty quant count menge anzahl anz stückzahl quantité qté qte "
    "cantidad cant quantità qtà quantidade qtd aantal antal antall ilość množství miktar adet количество "
    "колво 数量 수량 تعداد الكمية",
    "stock": "stock onhand available inventory bestand lagerbestand verfügbar disponible existencias موجودی",
    "minimum": "minimum mustship mindestmenge mindestanzahl mínimo mínima minimale حداقل",
    "rotate": "rotate rotation rotatable canrotate allowrotation rotationallowed drehbar drehen pivotable "
    "rotación girar rotar چرخش",
    "max_layers_above": "maxlayersabove layersabove maximumlayersabove",
    # What a column of names is called.
    "key": "sku msku matnr artnr itemid partno référence referencia ref reference артикул 货号 品番 کدکالا",
    "name": "name label title bezeichnung benennung désignation libellé nom nombre denominación nome naam "
    "nazwa název наименование название 名称 品名 商品名 نام عنوان الاسم اسم",
    "description": "description desc descr beschreibung kurztext maktx descripción descrizione descrição "
    "omschrijving opis описание شرح",
    "number": "number num no nr nbr nb # nummer numéro n nº id code código codice kod код کد شماره",
    "barcode": "ean gtin upc barcode asin fnsku",
    "kind": "type typ tipo material model",
    # Which thing is measured, from the outermost in.
    "master": "master outer shipper umkarton 外箱",
    "case": "case carton ctn cs karton colis caja cartone collo doos короб 箱 کارتن",
    "box": "box kiste schachtel boîte caisse bulto scatola caixa коробка коробки جعبه",
    "pack": "pack package packaging packed pkg parcel shipping verpackung packstück paket ve vpe emballage "
    "paquete embalaje упаковки 包装 بسته",
    "item": "item product part article artikel art produkt produit producto artículo articolo prodotto "
    "produto товар товара 商品 产品 کالا محصول",
    "each": "unit each ea single einzel einheit unité unitaire unidad unitario unitaria واحد",
    "pieces": "pcs pc pieces piece units items eaches stück stk pièces unités piezas unidades uds pezzi шт",
    "inner": "inner inside internal interior innen intérieur intérieure intérieures interna interno داخلی",
    "boxes": "boxes cartons cases ctns packages parcels kartons kisten colli cajas bultos boîtes caisses "
    "packstücke 箱数",
    # What else can be said of it.
    "outside": "outside external exterior ext außen extérieur extérieure extérieures externa externo خارجی",
    "gross": "gross brutto brut bruto lordo брутто ناخالص gw brgew 毛重",
    "net": "net netto neto líquido нетто خالص nw ntgew 净重",
    "total": "total totals ttl sum extended line gesamt summe totale totaal итого общий 总 کل جمع مجموع",
    "least": "min mindest",
    "most": "max maximum maximal máximo máxima حداکثر",
    "elsewhere": "pallet pallets plt palette palet paleta tarima pal layer layers tier lage couche capa "
    "stack stacking stapel load container truck shelf tare tara volumetric volume vol dimensional "
    "chargeable limit capacity tolerance پالت",
    "uom": "uom um me mengeneinheit maßeinheit measure meabm gewei unitofmeasure unitédemesure "
    "unidaddemedida",
    "order": "order bestell",
    "per": "per pro je par por / هر",
    "filler": "alternate incl including inkl with mit full filled requested needed liefer ttc vat excl "
    "of the a in an de du des d la le del el en der und and x std standard merchant seller "
    "ordered commandée pedida shipped ship to toload topack required optional approx actual sales "
    "selling list retail vk vente venta mara marm makt به بر حسب",
    # A quantity or a value with one of these is read only if there is no other: Delivery quantity.
    "qualifier": "delivery planned confirmed ord regular declared purchase wholesale auftrag verkauf "
    "einkauf expédier livrée solicitada فروش سفارش",
    # Units of sale, which a column named Unit may hold.
    "sale": "bottle bag sack roll dozen bundle drum pair tray tube sheet barrel crate flasche beutel rolle "
    "paar satz bouteille rouleau botella bolsa rollo عدد",
    # Never read, but worth a note.
    "related": "ti hi moq amount betrag importe montant stackable stapelbar fragile orientation upright "
    "thissideup demand lfimg kwmeng pvp مقدار فی",
}

ROLES: dict[str, frozenset[str]] = {}
for _role, _words in _WORDS.items():
    for _word in map(fold, _words.split()):
        ROLES[_word] = ROLES.get(_word, frozenset()) | {_role}

#: The label of a row of totals.
TOTALS = frozenset(
    fold(phrase).replace("_", " ")
    for phrase in [
        "total",
        "totals",
        "subtotal",
        "sub_total",
        "grand_total",
        "sum",
        "average",
        "summe",
        "gesamt",
        "gesamtsumme",
        "insgesamt",
        "zwischensumme",
        "ergebnis",
        "gesamtergebnis",
        "somme",
        "totaux",
        "sous_total",
        "total_général",
        "total_general",
        "totales",
        "suma",
        "totale",
        "totaal",
        "razem",
        "celkem",
        "toplam",
        "итого",
        "всего",
        "合计",
        "总计",
        "合計",
        "جمع",
        "جمع_کل",
        "مجموع",
        "المجموع",
    ]
)
#: Words that tell a remark or a footer from the name of a box without sizes.
REMARKS = frozenset(
    fold(
        "page end report exported export generated printed created note notes source rows records "
        "confidential seite ende stand erstellt gedruckt hinweis fin página nota"
    ).split()
)
#: Sheets with such a name hold someone else's boxes.
SAMPLE_SHEETS = ("example", "sample", "instruction", "beispiel", "exemple", "ejemplo", "pallets", "paletten")

YES = frozenset(fold("true yes y x 1 ✓ ✔ ja j wahr oui o vrai sí s verdadero sim да بله بلی").split())
NO = frozenset(fold("false no n 0 nein falsch non faux falso não nee нет خیر نه").split())
#: What exports write for a value that they don't have.
NOTHING = frozenset(["-", "--", "–", "—", "null", "\\n", "none"])
