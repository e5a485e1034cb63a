"""The built site, served on loopback, and a Chromium that can reach nothing else."""

import os
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest

from .serving import SITE, Tab, built_pages, serve

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "device_scale_factor": 2}
DESKTOP = {"viewport": {"width": 1366, "height": 900}}


def unavailable(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def origin():
    if not built_pages():
        pytest.fail(f"{SITE} holds no pages: run make book, or set ANISOBOOK_SITE", pytrace=False)
    with serve(SITE) as server:
        yield server.origin


@pytest.fixture(scope="session")
def chromium(origin):
    """It asks for `origin`, so that a missing site fails even where the browser would skip."""
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        unavailable("Playwright is not installed")
    with sync_playwright() as playwright:
        path = shutil.which("chromium") or shutil.which("chromium-browser")
        path = path or playwright.chromium.executable_path
        if not Path(path).exists():
            unavailable("no Chromium: put one on PATH, or run playwright install chromium")
        # Name look-ups fail too, which stops the requests that belong to no page.
        offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=path, args=[offline, "--disable-quic"])
        yield browser
        browser.close()


@pytest.fixture
def new_tab(chromium, origin):
    """Opens tabs with nothing stored, as on a first visit, and closes them after the test."""
    with ExitStack() as stack:

        def open_tab(*, phone=False, **options):
            context = chromium.new_context(**{**(PHONE if phone else DESKTOP), **options})
            stack.callback(context.close)
            return Tab(context, origin)

        yield open_tab
