"""The page checks can fail: each must notice a fault that is planted in a real page."""

import pytest

from .page_checks import find_faults
from .serving import SITE, serve

#: A chapter that loads MathJax.
CHAPTER = "book/noise.html"
IMAGE = "../_static/file.png"
#: The HTML to plant, the kind of fault that it is, and what the report must say.
PLANTED = [
    ("<script>console.error('logged')</script>", "console errors", "logged"),
    ("<script>throw new Error('thrown')</script>", "console errors", "thrown"),
    ("<script src='absent.js'></script>", "console errors", "absent.js"),
    (r"<span class='math'>\(\frac{1}\)</span>", "mathematics", r"failed: \frac{1}"),
    (r"<span class='math'>\(\nomacro\)</span>", "mathematics", r"failed: \nomacro"),
    (r"<span class='math'>\(\eqref{none}\)</span>", "mathematics", r"failed: \eqref"),
    (r"<span class='math'>\(x + 1</span>", "mathematics", r"not typeset: \(x + 1"),
    ("<figure><figcaption>At $f_1$</figcaption></figure>", "mathematics", "raw TeX: At $f_1$"),
    ("<a href='absent.html'>link</a>", "links", "absent.html"),
    ("<a href='#absent-here'>link</a>", "links", "#absent-here"),
    ("<a href='index.html#absent-there'>link</a>", "links", "#absent-there"),
    ("<a href='/book/index.html'>link</a>", "links", "/book/index.html"),
    ("<img src='absent.png' alt='A picture that is missing'>", "images", "absent.png"),
    (f"<img src='{IMAGE}'>", "alt text", 'alt text ""'),
    (f"<img src='{IMAGE}' alt='_images/4f2a.png'>", "alt text", "4f2a.png"),
    ("<details><p style='width: 500px'>Folded</p></details>", "sideways scrolling", "too wide"),
    ("<style>.bd-sidebar-primary { display: none !important }</style>", "menu", "viewport"),
]


def faults_with(tab, planted):
    text = (SITE / CHAPTER).read_text(encoding="utf-8")
    body = text.replace("</article>", f"{planted}</article>")
    tab.page.route(
        f"**/{CHAPTER}", lambda route: route.fulfill(body=body, content_type="text/html")
    )
    return find_faults(tab, CHAPTER)


def test_each_planted_fault_is_reported(new_tab):
    faults = faults_with(new_tab(phone=True), "".join(planted for planted, _, _ in PLANTED))
    missed = [
        planted
        for planted, kind, words in PLANTED
        if not any(words in fault for fault in faults.get(kind, []))
    ]
    assert not missed, faults


@pytest.fixture
def other_server(tmp_path):
    """Stands for the outside world: it is on loopback too, but is not the site's origin."""
    with serve(tmp_path) as server:
        yield server


def test_an_external_request_is_reported_and_never_sent(new_tab, other_server):
    address = f"{other_server.origin}/library.js"
    faults = faults_with(new_tab(phone=True), f"<script src='{address}'></script>")
    assert faults["external requests"] == [address]
    assert other_server.requested == []
