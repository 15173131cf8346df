"""A browser that is too old for Python must still run enough of the page to say so, where it is seen."""

import re

import pytest
from playwright.sync_api import expect

# What the page might use of all that came after Safari 15.0 and Chrome 90, the oldest that it is built for.
LATER_FEATURES = """
    for (const name of ['structuredClone', 'CompressionStream', 'DecompressionStream', 'requestIdleCallback'])
        delete window[name];
    for (const name of ['at', 'findLast', 'findLastIndex', 'toSorted', 'toReversed', 'toSpliced', 'with'])
        delete Array.prototype[name];
    for (const name of ['union', 'intersection', 'difference']) delete Set.prototype[name];
    delete String.prototype.at; delete Object.hasOwn; delete Object.groupBy; delete Map.groupBy;
    delete Promise.withResolvers; delete AbortSignal.any; delete AbortSignal.timeout;
    delete Crypto.prototype.randomUUID; delete Navigator.prototype.locks; delete Intl.Segmenter;
"""
OLD_CHROMIUM = LATER_FEATURES + "delete WebAssembly.Tag;"

# The bundler turns each regular expression that Safari 15 can't parse into a call of RegExp.
OLD_SAFARI = (
    LATER_FEATURES
    + r"""window.RegExp = new Proxy(RegExp, {
        apply: (original, _, words) => new window.RegExp(...words),
        construct(original, words) {
            if (/\(\?<[=!]/.test(words[0])) throw new SyntaxError('invalid group specifier name');
            return new original(...words);
        },
    });"""
)


@pytest.mark.parametrize(
    ("ageing", "feature"),
    [
        ("delete window.WebAssembly", "WebAssembly"),
        (OLD_CHROMIUM, "WebAssembly exceptions"),
        ("window.Worker = class { terminate() {} }", "Module workers"),
        (OLD_SAFARI, "Lookbehind"),
    ],
    ids=["no WebAssembly", "Chrome 90", "Firefox 113", "Safari 15"],
)
def test_an_old_browser_is_told_what_it_lacks_without_scrolling(page, site_url, ageing, feature):
    page.add_init_script(ageing)
    page.goto(site_url)
    alert = page.get_by_role("alert").filter(has_text="too old")
    expect(alert).to_contain_text(feature)
    expect(alert).to_be_in_viewport(ratio=1)
    page.set_viewport_size({"width": 390, "height": 664})
    expect(alert).to_be_in_viewport(ratio=1)


def test_no_script_of_the_page_has_a_lookbehind_that_old_safari_could_not_parse(site):
    scripts = [site / "embed.js", *site.glob("assets/*.js")]
    found = [match for script in scripts for match in re.findall(r"\(\?<[=!].{4}", script.read_text("utf-8"))]
    assert len(scripts) > 3
    assert [match for match in found if not match.startswith("(?<=a)b")] == [], "Only the probe may have one"
