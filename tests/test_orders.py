from concurrent.futures import ThreadPoolExecutor

import pytest

import dplp

PALLET = dplp.Pallet(1200, 800, max_height=500)
FILE = b"""order,name,l,w,h,qty
A,Tea,400,300,250,20
B,Oil,4OO,300,250,1
C,Sofa,2000,900,400,1
D,Tea,400,300,250,1
"""


def test_each_order_of_a_file_has_its_shipment_or_its_error_in_sequence():
    with ThreadPoolExecutor(2) as executor:
        orders = list(dplp.pack_each(FILE, PALLET, time_limit=0, executor=executor, unit="mm"))
    assert [
        (order.name, order.shipment and order.shipment.pallets, type(order.error)) for order in orders
    ] == [
        ("A", 2, type(None)),
        ("B", None, dplp.InputError),
        ("C", None, dplp.NoAnswer),
        ("D", 1, type(None)),
    ]


def test_the_options_are_for_each_order():
    problems = {"A": dplp.read(FILE, PALLET, order="A")}
    [order] = dplp.pack_each(problems, time_limit=0, max_pallets=1)
    assert order.shipment.left_over == {"Tea": 4}


def test_a_bad_call_raises_at_once():
    problem = dplp.read(FILE, PALLET, order="A")
    for arguments, options, words in (
        ([FILE, PALLET], {"max_pallets": 0}, "max_pallets"),
        ([{"A": problem}, PALLET], {}, "go with a file"),
        ([[problem]], {}, "mapping"),
    ):
        with pytest.raises(dplp.InputError, match=words):
            dplp.pack_each(*arguments, **options)
