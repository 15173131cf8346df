"""IndexedDB that answers late, fails for a while, or drops its connection. No stored work may be lost."""

import pytest
from playwright.sync_api import expect

from tests.browser.samples import link, solved, two_layers
from tests.browser.using import button, cell

# Each of these lasts until the test calls `recover()`.
LATE = """{
    const open = indexedDB.open.bind(indexedDB), recovered = new Promise(done => window.recover = done);
    indexedDB.open = name => {
        const request = open(name);
        request.addEventListener('success', event => {
            event.stopImmediatePropagation();
            recovered.then(() => request.dispatchEvent(new Event('success')));
        }, {once: true});
        return request;
    };
}"""
FAILING_READS = """{
    const get = IDBObjectStore.prototype.get;
    IDBObjectStore.prototype.get = () => { throw new DOMException('Connection lost', 'UnknownError'); };
    window.recover = () => void (IDBObjectStore.prototype.get = get);
}"""

# `close()` fires no event, and nor does iOS when it closes a connection in the background.
DROPPABLE = """{
    const transaction = IDBDatabase.prototype.transaction, connections = new Set();
    IDBDatabase.prototype.transaction = function (...words) {
        connections.add(this);
        return transaction.apply(this, words);
    };
    window.dropConnections = () => connections.forEach(connection => connection.close());
}"""

STORED = """() => new Promise(done => {
    const opening = IDBFactory.prototype.open.call(indexedDB, 'dplp-state');
    opening.onsuccess = () => {
        const reading = opening.result.transaction('records').objectStore('records').getAll();
        reading.onsuccess = () => done(JSON.stringify(reading.result));
    };
})"""


def wait_until_stored(page, text):
    for _ in range(600):
        if text in page.evaluate(STORED):
            return
        page.wait_for_timeout(50)
    raise AssertionError(f"{text} was never stored")


def new_tab(page, script, fragment=""):
    """A tab that has only IndexedDB to go by."""
    tab = page.context.new_page()
    tab.add_init_script(script)
    tab.goto(page.url.partition("#")[0] + fragment)
    return tab


@pytest.fixture
def earlier(visit):
    """A tab in which the user has typed a list of their own."""
    page = visit()
    cell(page, "Name", 1).fill("Mine")
    wait_until_stored(page, "Mine")
    return page


def test_work_that_is_read_late_replaces_the_example_or_waits_behind_a_link(earlier):
    page, linked = new_tab(earlier, LATE), new_tab(earlier, LATE, link(solved(two_layers())))
    expect(cell(linked, "Name", 1)).to_have_value("Tea")
    linked.evaluate("recover()")
    button(linked, "Back to my work").click()
    expect(cell(linked, "Name", 1)).to_have_value("Mine")

    notice = page.get_by_text("still being read")
    expect(notice).to_be_visible()
    page.evaluate("recover()")
    expect(cell(page, "Name", 1)).to_have_value("Mine")
    expect(notice).to_have_count(0)


@pytest.mark.parametrize("fault", [LATE, FAILING_READS], ids=["late", "failing"])
def test_an_edit_before_the_read_has_answered_overwrites_nothing(earlier, fault):
    page = new_tab(earlier, fault)
    cell(page, "Name", 1).fill("Early")
    page.reload()
    cell(page, "Name", 2).fill("Earlier")
    page.evaluate("recover()")
    assert "Mine" in page.evaluate(STORED)
    expect(page.get_by_text("Your earlier work is here now")).to_be_visible()
    expect(cell(page, "Name", 1)).to_have_value("Early")
    assert "Mine" in page.evaluate(STORED)

    button(page, "Back to my work").click()
    expect(cell(page, "Name", 1)).to_have_value("Mine")
    expect(page.get_by_role("alert").filter(has_text="storage")).to_have_count(0)
    button(page, "Undo").click()
    expect(cell(page, "Name", 2)).to_have_value("Earlier")
    wait_until_stored(earlier, "Earlier")


def test_an_early_edit_is_stored_once_it_is_known_that_nothing_else_was(visit):
    other = visit()
    page = new_tab(other, LATE)
    cell(page, "Name", 1).fill("Early")
    page.evaluate("recover()")
    wait_until_stored(other, "Early")


def test_the_floor_finds_its_place_however_late_it_is_read(visit):
    first = visit(link(solved(two_layers())))
    button(first, "Floor view").click()
    for _ in range(3):
        button(first, "Next").click()
    place = first.get_by_text("box 4 of").first
    expect(place).to_be_visible()

    page = new_tab(first, LATE)
    expect(cell(page, "Name", 1)).to_be_visible()
    page.evaluate("recover()")
    expect(page.get_by_text(place.inner_text()).first).to_be_visible()


def test_saving_goes_on_after_the_connection_was_dropped(visit):
    page = visit(script=DROPPABLE)
    for name in ("Before", "After"):
        button(page, "Plans").click()
        page.get_by_label("Name for the plan on screen").fill(name)
        button(page, "Save").click()
        expect(page.get_by_text(f"Saved “{name}”.")).to_be_visible()
        button(page, "Close").click()
        page.evaluate("dropConnections()")
    cell(page, "Name", 1).fill("Typed after")
    wait_until_stored(page, "Typed after")
