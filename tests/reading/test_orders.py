"""Files of several orders, and files with a row for each box."""

import pytest

import dplp
from tests.reading.helpers import RICE, TEA, boxes, notes, read, refusal

ROWS = "7;Tea;6;400;300\n7;Rice;4;575;195\n9;Tea;10;400;300\n"
ORDERS = "Order;SKU;Qty;L;W\n" + ROWS
APART = {"7": {"Tea": 6, "Rice": 4}, "9": {"Tea": 10}}


def counts(table, **options):
    orders = dplp.read_orders(table.encode(), "epal1", **options)
    return {name: {box.name: box.quantity for box in order.boxes} for name, order in orders.items()}


@pytest.mark.parametrize(
    "heading",
    [
        "order_id", "PO #", "Delivery note", "Web order no", "Auftrags-Nr.", "N° de commande",
        "Nº do pedido", "Numero d'ordine", "Ordrenr.", "Č. objednávky", "Sipariş No", "№ заказа",
        "訂單編號", "受注番号", "발주번호", "شماره سفارش", "رقم الطلب",
    ],
)  # fmt: skip
def test_orders_are_read_apart(heading):
    assert counts(f"{heading};SKU;Qty;L;W\n{ROWS}") == APART


@pytest.mark.parametrize("heading", ["Order date", "Order line", "Sort order", "Orden de carga", "订单日期"])
def test_other_columns_about_orders_divide_nothing(heading):
    assert list(counts(f"{heading};SKU;Qty;L;W\n{ROWS}")) == [""]


@pytest.mark.parametrize(
    "table",
    [
        "Order;SKU;Qty;L;W\n7;Tea;6;400;300\n;Rice;4;575;195\n9;Tea;10;400;300",
        "Order;SKU;Qty;L;W\n7;Tea;6;400;300\n7;Rice;4;575;195\n7 Total;;10\n9;Tea;10;400;300\n9 Total;;10",
        "SKU;Qty;L;W\nOrder 7\nTea;6;400;300\nRice;4;575;195\nOrder 9\nTea;10;400;300",
        "Auftrag:;7\nSKU;Qty;L;W\nTea;6;400;300\nRice;4;575;195\n\nAuftrag:;9\nSKU;Qty;L;W\nTea;10;400;300",
    ],
    ids=["named once", "subtotals", "titles", "a table each"],
)
def test_reports_that_name_each_order_once(table):
    assert counts(table) == APART


@pytest.mark.parametrize(
    "table",
    [
        "Order;SKU;L;W\n20;Tea;400;300\n10;Rice;575;195",
        "Invoice no: 18\nOrder no: 7\nSKU;L;W\nTea;400;300\nRice;575;195",
    ],
    ids=["a sequence", "a letterhead"],
)
def test_what_only_looks_like_several_orders(table):
    assert counts(table) == {"": {"Tea": None, "Rice": None}}


def test_read_pools_the_orders_and_says_so_or_takes_one():
    assert boxes(ORDERS) == [TEA | {"quantity": 16}, RICE | {"quantity": 4}]
    assert "A (Order) has 2 orders" in notes(ORDERS)
    assert boxes(ORDERS, order="9") == [TEA | {"quantity": 10}]
    assert "The orders are '7', '9'" in refusal(ORDERS, order="8")
    assert "no order column" in refusal("SKU;L;W\nTea;400;300", order="8")


def test_one_name_may_be_another_box_in_another_order():
    table = "Order;SKU;Qty;L;W\nA;Tea;6;400;300\nB;Tea;1;200;100"
    assert counts(table) == {"A": {"Tea": 6}, "B": {"Tea": 1}}
    assert [box.name for box in read(table).boxes] == ["Tea (A)", "Tea (B)"]


def test_the_limit_on_types_is_for_each_order():
    table = "Order;SKU;Qty;L;W\n" + "".join(f"A{n // 300};{n};1;400;300\n" for n in range(600))
    assert [len(order) for order in counts(table).values()] == [300, 300]
    assert "--order" in refusal(table)


def test_a_bad_order_spoils_no_other():
    table = (ORDERS + "11;Oil;1;4OO;300").encode()
    with pytest.raises(dplp.InputError, match="Order '11': Row 5, column D"):
        dplp.read_orders(table, "epal1")
    orders = dplp.read_orders(table, "epal1", keep_errors=True)
    assert [type(order) for order in orders.values()] == [dplp.Problem, dplp.Problem, dplp.InputError]
    assert len(read(table, order="7").boxes) == 2


def test_rows_are_counted_where_a_box_repeats():
    table = "ID;Description;L;W\nB1;Tea;400;300\nB2;Rice;575;195\nB3;Tea;400;300"
    assert boxes(table) == [TEA | {"quantity": 2}, RICE | {"quantity": 1}]
    assert "each of the 3 rows was counted" in notes(table)
    assert [box["quantity"] for box in boxes("L;W\n400;300\n575;195\n400;300")] == [2, 1]
    assert boxes(table, columns={"quantity": None}) == [TEA, RICE]


def test_boxes_that_were_weighed_one_by_one_keep_their_weights():
    found = boxes("SKU;L;W;Weight\nTea;400;300;5\nTea;400;300;5.2\nTea;400;300;5")
    assert [(box["name"], box["weight"], box["quantity"]) for box in found] == [
        ("Tea (1)", 5, 2),
        ("Tea (2)", 5.2, 1),
    ]


def test_a_name_shared_by_two_sizes_is_no_sign_of_a_row_for_each_box():
    assert "duplicate name" in refusal("SKU;L;W\nTea;400;300\nTea;200;100")
